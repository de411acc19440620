// The cases that no compiler can confirm: those of 0.7, which has no build on conda-forge or npm, and one of 0.15.
// Their strings and values are derived from Typst's source.

function line(source, string, value, { as, repr, releases = ['0.7'] } = {}) {
  const tagged = repr ? { ...value, repr: string } : value;
  return { source, releases, string, as, value: tagged, provenance: 'source' };
}

/** A value that prints as it is written. */
const same = (source, value) => line(source, source, value);

const length = (pt, em = 0) => ({ type: 'length', pt, em });
const relative = (percent, pt, em) => ({ type: 'relative', percent, pt, em });
const rgb = (hex) => ({ type: 'rgb', hex });
const luma = (lightness) => ({ type: 'luma', lightness, alpha: 100 });
const cmyk = (cyan, magenta, yellow, key) => ({ type: 'cmyk', cyan, magenta, yellow, key });
const red = rgb('#ff4136');

const dimension = [
  same('0pt', length(0)),
  line('1cm', '28.35pt', length(28.35)),
  same('1pt + 1em', length(1, 1)),
  line('1em / 3', '0.3333333333333333em', length(0, 1 / 3)),
  line('-1pt - 1em', '-1pt + -1em', length(-1, -1)),
  line('-0.001pt', '-0pt', length(0), { repr: true }),
  line('1e308 * 1pt * 10', 'infpt', length('Infinity')),
  line('-calc.inf * 1%', '-inf%', { type: 'ratio', percent: '-Infinity' }),
  line('1rad', '57.3deg', { type: 'angle', deg: 57.3 }),
  line('100% / 3', '33.33%', { type: 'ratio', percent: 33.33 }),
  same('1fr', { type: 'fraction', fr: 1 }),
  line('float("nan") * 1deg', 'NaNdeg', { type: 'angle', deg: 'NaN' }),
  line('float("nan") * 1%', 'NaN%', { type: 'ratio', percent: 'NaN' }),
  line('float("nan") * 1fr', 'NaNfr', { type: 'fraction', fr: 'NaN' }),
  same('50% + 1pt + 2em', relative(50, 1, 2)),
  line('50% - 2pt + 1em', '50% + -2pt + 1em', relative(50, -2, 1)),
  line('50% + 0pt', '50%', relative(50, 0, 0), { as: 'relative' }),
  line('0% + 1pt', '1pt', relative(0, 1, 0), { as: 'relative' }),
];

const color = [
  line('red', 'rgb("#ff4136")', red),
  line('rgb(1, 2, 3, 4)', 'rgb("#01020304")', rgb('#01020304')),
  line('black', 'rgb("#000000")', rgb('#000000')),
  same('luma(0)', luma(0)),
  same('luma(128)', luma(50.2)),
  same('luma(255)', luma(100)),
  line('cmyk(10%, 20%, 0%, 100%)', 'cmyk(10.2%, 20.0%, 0.0%, 100.0%)', cmyk(10.2, 20, 0, 100)),
];

const strokeOf = (members) => ({ type: 'stroke', ...members });
const lineWith = (members) => `line(stroke: ${members}).stroke`;

const stroke = [
  line(lineWith('1pt'), '1pt', strokeOf({ thickness: length(1) }), { as: 'stroke' }),
  line(lineWith('red'), 'rgb("#ff4136")', strokeOf({ paint: red }), { as: 'stroke' }),
  line('2pt + red', '2pt + rgb("#ff4136")', strokeOf({ paint: red, thickness: length(2) })),
  line(lineWith('(:)'), '1pt + black', strokeOf({})),
  same('1pt + luma(128)', strokeOf({ paint: luma(50.2), thickness: length(1) })),
  line(
    lineWith('(cap: "round", dash: "dashed")'),
    '(cap: "round", dash: (array: (3pt, 3pt), phase: 0pt))',
    strokeOf({ cap: 'round', dash: { array: [length(3), length(3)], phase: length(0) } }),
  ),
  line(lineWith('(dash: none)'), '(dash: none)', strokeOf({ dash: null })),
  line(lineWith('(miter-limit: 2)'), '(miter-limit: 2.0)', strokeOf({ 'miter-limit': 2 })),
];

const keyword = [
  same('auto', { type: 'auto' }),
  same('left', { type: 'alignment', horizontal: 'left' }),
  same('horizon', { type: 'alignment', vertical: 'horizon' }),
  line('top + right', 'right + top', { type: 'alignment', horizontal: 'right', vertical: 'top' }),
  same('rtl', { type: 'direction', value: 'rtl' }),
];

const time = [
  same('datetime(year: 2024, month: 3, day: 8)', { type: 'datetime', year: 2024, month: 3, day: 8 }),
  same('datetime(hour: 1, minute: 2, second: 3)', { type: 'datetime', hour: 1, minute: 2, second: 3 }),
  same('datetime(year: -44, month: 3, day: 15)', { type: 'datetime', year: -44, month: 3, day: 15 }),
  line(
    'datetime(year: 1, month: 2, day: 3, hour: 4, minute: 5, second: 6)',
    'datetime(\n  year: 1,\n  month: 2,\n  day: 3,\n  hour: 4,\n  minute: 5,\n  second: 6,\n)',
    { type: 'datetime', year: 1, month: 2, day: 3, hour: 4, minute: 5, second: 6 },
  ),
];

const text = [
  same('regex("a\\\\d")', { type: 'regex', pattern: 'a\\d' }),
  line('regex("\\u{0}")', 'regex("\\0")', { type: 'regex', pattern: '\0' }),
  same('<intro>', { type: 'label', name: 'intro' }),
  line('label("a b")', '<a b>', { type: 'label', name: 'a b' }),
  line('bytes("abc")', 'bytes(3)', { type: 'bytes', length: 3 }),
];

const name = [
  same('heading', { type: 'function', name: 'heading' }),
  line('list.item', 'listitem', { type: 'function', name: 'listitem' }),
  line('calc.pow', 'pow', { type: 'function', name: 'pow' }, { as: 'function' }),
  line('x => x', '(..) => ..', { type: 'function' }),
  line('calc', '<module calc>', { type: 'module', name: 'calc' }),
];

const placeholder = [line('here()', '..', { type: 'location' }, { as: 'location' })];

const selectorOf = (kind, members) => ({ type: 'selector', kind, ...members });
const heading = selectorOf('element', { element: 'heading' });
const labelled = selectorOf('label', { name: 'a' });

const selector = [
  line('selector(heading)', 'heading', heading, { as: 'selector' }),
  same('heading.where(level: 1)', { ...heading, where: { level: 1 } }),
  line('selector(heading).or(<a>)', 'or(<a>, heading)', selectorOf('or', { selectors: [labelled, heading] })),
  line(
    'selector(<a>).after(heading, inclusive: false)',
    '<a>.after(heading, inclusive: false)',
    selectorOf('after', { selector: labelled, start: heading, inclusive: false }),
  ),
  same('counter(page)', { type: 'counter', key: selectorOf('element', { element: 'page' }) }),
  same('counter("a")', { type: 'counter', key: 'a' }),
  line(
    '/* an internal selector, which no known document exports */',
    'selector(..)',
    selectorOf('internal'),
    {
      releases: ['0.15'],
    },
  ),
];

const held = (source, string, init, options) =>
  line(`state("s", ${source})`, `state("s", ${string})`, { type: 'state', key: 's', init }, options);
const textOf = (characters) => ({ func: 'text', text: characters });
const strong = { func: 'strong', body: textOf('b') };
const long = 'x'.repeat(45);

const nested = [
  held('none', 'none', null),
  held('(a: (1,), "b c": true)', '(a: (1,), "b c": true)', {
    type: 'dictionary',
    entries: { a: [1], 'b c': true },
  }),
  held('-1', '-1', -1),
  held('2.0', '2.0', 2, { repr: true }),
  held('1e-7', '1e-7', 1e-7),
  held('calc.inf', 'inf', { type: 'float', value: 'Infinity' }),
  held('"\\u{0}\\n"', '"\\u{0}\\n"', '\0\n'),
  held('bytes("abc")', 'bytes(3)', { type: 'bytes', length: 3 }),
  held('sym.arrow.r', '→', { type: 'symbol', variants: [{ text: '→' }] }),
  held('sym.alpha', 'α', { type: 'function', name: 'α' }),
  held('[*b*]', 'strong(body: [b])', strong),
  held('[]', 'sequence(children: ())', { func: 'sequence', children: [] }),
  held('[#"a"*b*]', 'sequence(children: ([a], strong(body: [b])))', {
    func: 'sequence',
    children: [textOf('a'), strong],
  }),
  held('text(red)[b]', 'styled(child: [b], ..)', { func: 'styled', child: textOf('b') }),
  held(`text(red)[${long}]`, `styled(\n  child: [${long}],\n  ..,\n)`, {
    func: 'styled',
    child: textOf(long),
  }),
  held('[*b*<a>]', 'strong(body: [b], label: <a>)', { ...strong, label: { type: 'label', name: 'a' } }),
  line('((..all) => all)(a: 1, 2)', '(a: 1, 2)', {
    type: 'arguments',
    items: [{ name: 'a', value: 1 }, { value: 2 }],
  }),
];

export const derived = { dimension, color, stroke, keyword, time, text, name, placeholder, selector, nested };

// Cases for 0.7 to 0.9, of which no compiler is on npm. Strings and values are derived from their sources.
import { between, only, since, until } from '../ranges.mjs';

const [all, early, later, nine] = [until('0.9'), until('0.8'), between('0.8', '0.9'), only('0.9')];

function line(releases, source, string, value, { as, repr, needsRelease } = {}) {
  const tagged = repr ? { ...value, repr: string } : value;
  return { source, releases, string, as, value: tagged, needsRelease, provenance: 'source' };
}

/** A value that prints as it is written. */
const same = (releases, source, value, options) => line(releases, source, source, value, options);

/** A negative value: 0.9 writes its minus signs as U+2212. */
const signed = (releases, source, string, value, options) => [
  line(
    releases.filter((release) => !since('0.9').includes(release)),
    source,
    string,
    value,
    options,
  ),
  line(nine, source, string.replace(/-(?=\d|inf)/g, '−'), value, options),
];

const length = (pt, em = 0) => ({ type: 'length', pt, em });
const relative = (percent, pt, em) => ({ type: 'relative', percent, pt, em });
const rgb = (hex) => ({ type: 'rgb', hex });
const luma = (lightness) => ({ type: 'luma', lightness, alpha: 100 });
const cmyk = (cyan, magenta, yellow, key) => ({ type: 'cmyk', cyan, magenta, yellow, key });
const [red, blue] = [rgb('#ff4136'), rgb('#0074d9')];

const dimension = [
  same(all, '0pt', length(0)),
  line(all, '1cm', '28.35pt', length(28.35)),
  same(all, '1pt + 1em', length(1, 1)),
  line(all, '1em / 3', '0.3333333333333333em', length(0, 1 / 3)),
  ...signed(all, '-1pt - 1em', '-1pt + -1em', length(-1, -1)),
  ...signed(all, '-0.001pt', '-0pt', length(0), { repr: true }),
  line(all, 'calc.inf * 1pt', 'infpt', length('Infinity')),
  ...signed(all, '-calc.inf * 1%', '-inf%', { type: 'ratio', percent: '-Infinity' }),
  line(all, '1rad', '57.3deg', { type: 'angle', deg: 57.3 }),
  line(all, '100% / 3', '33.33%', { type: 'ratio', percent: 33.33 }),
  same(all, '1fr', { type: 'fraction', fr: 1 }),
  line(early, 'float("nan") * 1deg', 'NaNdeg', { type: 'angle', deg: 'NaN' }),
  line(early, 'float("nan") * 1%', 'NaN%', { type: 'ratio', percent: 'NaN' }),
  line(early, 'float("nan") * 1fr', 'NaNfr', { type: 'fraction', fr: 'NaN' }),
  same(all, '50% + 1pt + 2em', relative(50, 1, 2)),
  ...signed(all, '50% - 2pt + 1em', '50% + -2pt + 1em', relative(50, -2, 1)),
  line(all, '50% + 0pt', '50%', relative(50, 0, 0), { as: 'relative' }),
  line(all, '0% + 1pt', '1pt', relative(0, 1, 0), { as: 'relative' }),
];

const color = [
  line(all, 'red', 'rgb("#ff4136")', red),
  line(all, 'rgb(1, 2, 3, 4)', 'rgb("#01020304")', rgb('#01020304')),
  line(early, 'black', 'rgb("#000000")', rgb('#000000')),
  line(nine, 'black', 'luma(0%)', luma(0)),
  same(early, 'luma(0)', luma(0)),
  same(early, 'luma(128)', luma(50.2)),
  same(early, 'luma(255)', luma(100)),
  line(nine, 'luma(128)', 'luma(50.2%)', luma(50.2)),
  line(early, 'cmyk(10%, 20%, 0%, 100%)', 'cmyk(10.2%, 20.0%, 0.0%, 100.0%)', cmyk(10.2, 20, 0, 100)),
  line(nine, 'cmyk(10%, 20%, 30%, 40%)', 'rgb(10%, 20%, 30%, 40%)', cmyk(10, 20, 30, 40)),
  same(nine, 'color.linear-rgb(10%, 20%, 30%)', {
    type: 'linear-rgb',
    red: 10,
    green: 20,
    blue: 30,
    alpha: 100,
  }),
  line(nine, 'oklab(50%, 0.1, -0.1)', 'oklab(50%, 0.1, −0.1)', {
    type: 'oklab',
    lightness: 50,
    a: 0.1,
    b: -0.1,
    alpha: 100,
  }),
  same(nine, 'color.hsl(30deg, 50%, 50%, 10%)', {
    type: 'hsl',
    hue: 30,
    saturation: 50,
    lightness: 50,
    alpha: 10,
  }),
  same(nine, 'color.hsv(40deg, 50%, 50%)', { type: 'hsv', hue: 40, saturation: 50, value: 50, alpha: 100 }),
];

function fade(kind, written, printed, members) {
  const [start, end] = kind === 'conic' ? ['0deg', '360deg'] : ['0%', '100%'];
  const stops = [
    { color: red, offset: 0 },
    { color: blue, offset: 100 },
  ];
  return line(
    nine,
    `gradient.${kind}(${written}red, blue)`,
    `gradient.${kind}(${printed}(rgb("#ff4136"), ${start}), (rgb("#0074d9"), ${end}))`,
    { type: 'gradient', kind, ...members, space: members.space ?? 'oklab', stops },
  );
}

const gradient = [
  fade('linear', '', '', { angle: 0 }),
  fade('linear', 'dir: ttb, ', 'dir: rtl, ', { angle: 90 }),
  fade('linear', 'angle: -45deg, space: rgb, ', 'angle: −45deg, space: rgb, ', { angle: -45, space: 'rgb' }),
  fade('radial', 'radius: 60%, ', 'radius: 60%, ', {
    center: [50, 50],
    radius: 60,
    'focal-center': [50, 50],
    'focal-radius': 0,
  }),
  fade('conic', 'center: (10%, 20%), ', 'center: (10%, 20%), ', { angle: 0, center: [10, 20] }),
];

const strokeOf = (members) => ({ type: 'stroke', ...members });
const lineWith = (members) => `line(stroke: ${members}).stroke`;
const dashed = strokeOf({ cap: 'round', dash: { array: [length(3), length(3)], phase: length(0) } });
const dashSource = lineWith('(cap: "round", dash: "dashed")');

const stroke = [
  line(all, lineWith('1pt'), '1pt', strokeOf({ thickness: length(1) }), { as: 'stroke' }),
  line(all, lineWith('red'), 'rgb("#ff4136")', strokeOf({ paint: red }), { as: 'stroke' }),
  line(all, '2pt + red', '2pt + rgb("#ff4136")', strokeOf({ paint: red, thickness: length(2) })),
  line(all, lineWith('(:)'), '1pt + black', strokeOf({})),
  line(early, '1pt + luma(128)', '1pt + luma(128)', strokeOf({ paint: luma(50.2), thickness: length(1) })),
  line(early, dashSource, '(cap: "round", dash: (array: (3pt, 3pt), phase: 0pt))', dashed),
  line(nine, dashSource, '(cap: "round", cap: (array: (3pt, 3pt), phase: 0pt))', dashed),
  line(early, lineWith('(dash: none)'), '(dash: none)', strokeOf({ dash: null })),
  line(nine, lineWith('(dash: none)'), '(cap: none)', strokeOf({ dash: null })),
  line(early, lineWith('(miter-limit: 2)'), '(miter-limit: 2.0)', strokeOf({ 'miter-limit': 2 })),
  line(nine, lineWith('(miter-limit: 2)'), '(miter-limit: 2)', strokeOf({ 'miter-limit': 2 })),
];

const keyword = [
  same(all, 'auto', { type: 'auto' }),
  same(all, 'left', { type: 'alignment', horizontal: 'left' }),
  same(all, 'horizon', { type: 'alignment', vertical: 'horizon' }),
  line(all, 'top + right', 'right + top', { type: 'alignment', horizontal: 'right', vertical: 'top' }),
  same(all, 'rtl', { type: 'direction', value: 'rtl' }),
];

const duration = (members) => ({
  type: 'duration',
  weeks: 0,
  days: 0,
  hours: 0,
  minutes: 0,
  seconds: 0,
  ...members,
});
const ides = 'datetime(year: -44, month: 3, day: 15)';

const time = [
  same(all, 'datetime(year: 2024, month: 3, day: 8)', { type: 'datetime', year: 2024, month: 3, day: 8 }),
  same(all, 'datetime(hour: 1, minute: 2, second: 3)', { type: 'datetime', hour: 1, minute: 2, second: 3 }),
  ...signed(all, ides, ides, { type: 'datetime', year: -44, month: 3, day: 15 }),
  line(
    all,
    'datetime(year: 1, month: 2, day: 3, hour: 4, minute: 5, second: 6)',
    'datetime(\n  year: 1,\n  month: 2,\n  day: 3,\n  hour: 4,\n  minute: 5,\n  second: 6,\n)',
    { type: 'datetime', year: 1, month: 2, day: 3, hour: 4, minute: 5, second: 6 },
  ),
  same(later, 'duration()', duration({})),
  line(later, 'duration(days: 10)', 'duration(weeks: 1, days: 3)', duration({ weeks: 1, days: 3 })),
  ...signed(
    later,
    'duration(hours: -25)',
    'duration(days: -1, hours: -1)',
    duration({ days: -1, hours: -1 }),
  ),
];

const version = [same(nine, 'version(1, 0, 0)', { type: 'version', components: [1, 0, 0] })];

const text = [
  same(all, 'regex("a\\\\d")', { type: 'regex', pattern: 'a\\d' }),
  line(early, 'regex("\\u{0}")', 'regex("\\0")', { type: 'regex', pattern: '\0' }),
  same(nine, 'regex("\\u{0}")', { type: 'regex', pattern: '\0' }),
  same(all, '<intro>', { type: 'label', name: 'intro' }),
  line(all, 'label("a b")', '<a b>', { type: 'label', name: 'a b' }),
  line(early, 'bytes("abc")', 'bytes(3)', { type: 'bytes', length: 3 }),
  line(nine, 'bytes("abc")', 'Bytes([97, 98, 99])', { type: 'bytes', length: 3, data: [97, 98, 99] }),
  line(nine, 'bytes("")', 'Bytes([])', { type: 'bytes', length: 0, data: [] }),
];

const typeNames = {
  none: 'none',
  bool: 'boolean',
  int: 'integer',
  str: 'string',
  relative: 'relative length',
  length: 'length',
};

const name = [
  same(all, 'heading', { type: 'function', name: 'heading' }),
  line(only('0.7'), 'list.item', 'listitem', { type: 'function', name: 'listitem' }),
  line(later, 'list.item', 'item', { type: 'function', name: 'item' }),
  line(all, 'calc.pow', 'pow', { type: 'function', name: 'pow' }, { as: 'function' }),
  line(all, 'x => x', '(..) => ..', { type: 'function' }),
  line(all, 'calc', '<module calc>', { type: 'module', name: 'calc' }),
  ...Object.entries(typeNames).map(([name, printed]) =>
    line(later, name === 'none' ? 'type(none)' : name, printed, { type: 'type', name }),
  ),
];

const placeholder = [
  line(all, 'here()', '..', { type: 'location' }, { as: 'location' }),
  line(later, 'plugin("empty.wasm")', 'plugin(..)', { type: 'plugin' }),
  line(nine, 'cite(<a>, style: "apa").style', '"apa"', { type: 'csl-style', name: 'apa' }),
];

const selectorOf = (kind, members) => ({ type: 'selector', kind, ...members });
const heading = selectorOf('element', { element: 'heading' });
const labelled = selectorOf('label', { name: 'a' });

const selector = [
  line(all, 'selector(heading)', 'heading', heading, { as: 'selector' }),
  same(all, 'heading.where(level: 1)', { ...heading, where: { level: 1 } }),
  line(
    all,
    'selector(heading).or(<a>)',
    'or(<a>, heading)',
    selectorOf('or', { selectors: [labelled, heading] }),
  ),
  line(
    all,
    'selector(<a>).after(heading, inclusive: false)',
    '<a>.after(heading, inclusive: false)',
    selectorOf('after', { selector: labelled, start: heading, inclusive: false }),
  ),
  same(all, 'counter(page)', { type: 'counter', key: selectorOf('element', { element: 'page' }) }),
  same(all, 'counter("a")', { type: 'counter', key: 'a' }),
  line(
    only('0.15'),
    '/* an internal selector, which no known document exports */',
    'selector(..)',
    selectorOf('internal'),
  ),
];

const held = (releases, source, string, init, options) =>
  line(
    releases,
    `state("s", ${source})`,
    `state("s", ${string})`,
    { type: 'state', key: 's', init },
    options,
  );
const textOf = (characters) => ({ func: 'text', text: characters });
const strong = { func: 'strong', body: textOf('b') };
const symbol = (character) => ({ type: 'symbol', variants: [{ text: character }] });
const long = 'x'.repeat(45);

const nested = [
  held(all, 'none', 'none', null),
  held(all, '(a: (1,), "b c": true)', '(a: (1,), "b c": true)', {
    type: 'dictionary',
    entries: { a: [1], 'b c': true },
  }),
  held(early, '-1', '-1', -1),
  held(nine, '-1', '−1', -1),
  held(early, '2.0', '2.0', 2, { repr: true }),
  held(nine, '2.0', '2', 2),
  held(early, '1e-7', '1e-7', 1e-7),
  held(nine, '1e-7', '0.0000001', 1e-7),
  held(all, 'calc.inf', 'inf', { type: 'float', value: 'Infinity' }),
  held(all, '"\\u{0}\\n"', '"\\u{0}\\n"', '\0\n'),
  held(all, 'bytes("abc")', 'bytes(3)', { type: 'bytes', length: 3 }),
  held(early, 'sym.arrow.r', '→', symbol('→')),
  held(early, 'sym.alpha', 'α', { type: 'function', name: 'α' }),
  held(nine, 'sym.alpha', '"α"', 'α'),
  held(nine, 'sym.backslash', '"\\"', symbol('\\')),
  held(all, '[*b*]', 'strong(body: [b])', strong),
  held(all, '[]', 'sequence(children: ())', { func: 'sequence', children: [] }),
  held(all, '[#"a"*b*]', 'sequence(children: ([a], strong(body: [b])))', {
    func: 'sequence',
    children: [textOf('a'), strong],
  }),
  held(all, 'text(red)[b]', 'styled(child: [b], ..)', { func: 'styled', child: textOf('b') }),
  held(all, `text(red)[${long}]`, `styled(\n  child: [${long}],\n  ..,\n)`, {
    func: 'styled',
    child: textOf(long),
  }),
  held(early, '[*b*<a>]', 'strong(body: [b], label: <a>)', {
    ...strong,
    label: { type: 'label', name: 'a' },
  }),
  line(all, '((..all) => all)(a: 1, 2)', '(a: 1, 2)', {
    type: 'arguments',
    items: [{ name: 'a', value: 1 }, { value: 2 }],
  }),
];

export const derived = {
  dimension,
  color,
  gradient,
  stroke,
  keyword,
  time,
  version,
  text,
  name,
  placeholder,
  selector,
  nested,
};

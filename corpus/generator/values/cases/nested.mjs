import { between, only, since, until } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import * as term from '../terms.mjs';

const { args, array, built, dictionary, func, label, select, state, string, symbol, text } = term;

/** A state holds any value, and neither wraps nor indents it. */
const held = (cases) => allWith({}, cases).map(([init, options]) => [state('s', init), options]);
const filler = (bytes) => string('x'.repeat(bytes - 2));
const pairs = (count) => `range(${count}).fold((:), (all, n) => all + ("k" + str(n): n))`;
const opaque = (repr) => ({ type: 'opaque', repr });
const fullDatetime = 'datetime(year: 2024, month: 1, day: 2, hour: 3, minute: 4, second: 5)';

const numbers = [
  ...[
    '0',
    '1',
    '-1',
    '9007199254740991',
    '1.5',
    '-0.25',
    '0.1 + 0.2',
    '0.0001',
    '0.00001',
    '1e-7',
    '1e16',
    '1e21',
  ],
  ...['1.5e300', 'calc.inf', '-calc.inf', 'float("nan")'],
  // A number cannot say that it is a float. 0.10 does not say so either.
  ...allWith({ repr: [...until('0.8'), ...since('0.11')] }, ['2.0', '1e15']),
  ['-0.0', { repr: true }],
  [built('9223372036854775807', 2 ** 63), { repr: true }],
  [built('-9223372036854775807 - 1', -(2 ** 63)), { repr: true }],
];

const strings = [
  ...[
    '',
    'a',
    '1pt',
    'a"b\\c',
    '\n\r\t',
    '\0',
    '\0\n',
    '\x01\x7f',
    '\u00a0',
    'e\u0301',
    '\u2764\ufe0f',
    "'é😀",
    '\u2028',
  ],
  ...['a", "b', '), (', '[a], [b]', '\\u{41}', 'a: b', '\u200b\u00ad\ue000'],
].map(string);

const collections = [
  ...['()', '(1,)', '(1, 2)', '((),)', '((1,), (2, 3))', 'range(40)', '(:)', '(a: 1)', '(a: (b: (c: 1pt)))'],
  ...allWith({ repr: true }, ['range(41)', 'range(42)', pairs(41), pairs(45)]),
  pairs(40),
  dictionary(['a-b', '2'], ['a b', '1'], ['é', '3'], ['', '4']),
  dictionary(['a', '(1,)'], ['b c', 'true']),
  dictionary(['none', '1'], ['_', '2'], ['a"b', '3']),
  dictionary(['__proto__', '1'], ['type', string('length')], ['func', string('text')]),
  // An object in JavaScript cannot keep this order.
  [dictionary(['b', '1'], ['2', '2'], ['1', '3']), { repr: true }],
  dictionary(['1', '1'], ['b', '2']),
  '(thickness: 1pt, paint: red)',
  array(filler(50)),
  array(filler(51)),
];

const symbols = [
  ...['α', '→', '"', '\\'].map((character) => symbol(character)),
  symbol('a', ['b', 'c'], ['b.d', 'e']),
  symbol(['b', 'c']),
  symbol('a', ['first', 'b'], ['second', 'c'], ['third', 'd'], ['fourth', 'e']),
  [symbol('\u2764\ufe0f'), { in: since('0.14') }],
];

const content = [
  ...['[a]', '[a b]', '[ ]', '[]', '[*b*]', '[_*b*_]', 'linebreak()', 'h(1fr)', 'text(red)[a]', '$x$'],
  ...[
    '[a *b*]',
    '[#strong[a]b]',
    '[*a* _b_]',
    '[#linebreak()#parbreak()]',
    '[#sym.alpha]',
    '`a`',
    '[#[*a*] <a>]',
  ],
  ...['heading(level: 2)[Title]', 'link("https://example.com")[a]', 'list([a], [b])', 'text(red)[*a* b]'],
  ...['[#"a"*b*]', '[*b*<a>]', 'text(red)[b]', `text(red)[${'x'.repeat(45)}]`],
  'rect(width: 50% + 1pt, height: 2em, fill: red, stroke: 2pt + blue)[a]',
  'strong(emph(underline(strike(overline[deep]))))',
  ...[']', '[', '\\', 'a\nb', '"', '(a', 'a, b', 'a]b', '1pt', 'é😀'].map(text),
  [built('context 1', { func: 'context' }), { in: since('0.11') }],
  '([a], [b])',
  '([a], 1, [b])',
];

const values = [
  ...['1pt', '1pt - 1em', '50%', '50% + 1pt', '50% + 0pt', '0% + 1pt', '90deg', '1fr', 'calc.inf * 1pt'],
  ...['red', 'luma(50%)', 'oklab(50%, -0.1, 0.1)', 'color.hsl(10deg, 20%, 30%)', 'stroke(1pt)', '2pt + red'],
  ...['stroke((:))', 'stroke((cap: "round", dash: "dotted"))', 'left', 'right + top', '<a>', 'bytes("abc")'],
  ...['datetime(year: 2024, month: 1, day: 2)', fullDatetime, 'duration(days: -1)', 'version(1, 2)'],
  ['-0.001pt', { repr: true }],
  term.gradient('linear', 'red, blue', { space: 'rgb' }),
  [term.tiling('pattern', [1, 2]), { in: until('0.12') }],
  [term.tiling('tiling', [1, 2], { spacing: [3, 4] }), { in: since('0.13') }],
  term.auto,
  term.direction('rtl'),
  term.regex('a\\d'),
  label('a b'),
  term.module('calc', 'calc'),
  ...['int', 'relative', 'length'].map((name) => term.type(name)),
  [term.type('none', 'type(none)'), { in: since('0.12') }],
  func('heading', 'heading'),
  func('calc.pow', 'pow'),
  func('x => x'),
  term.location,
  term.styles,
  [built('plugin("empty.wasm")', { type: 'plugin' }), { in: until('0.12') }],
  [term.module('plugin("empty.wasm")'), { in: since('0.13') }],
  [term.decimal('1.50'), { in: since('0.12') }],
  ...allWith({ in: only('0.15') }, [
    term.path('/a'),
    term.spot('a', 'red'),
    term.tint(term.spot('a', 'red'), 5),
  ]),
  select.element('heading'),
  select.where('heading', ['level', '1']),
  select.bounded('before', select.label('a'), select.label('b')),
  select.combined('or', select.element('heading'), select.label('a')),
  term.pageCounter,
  state('inner', '1'),
  args('1'),
  args(['a', '1'], '2'),
  [args('1', '2'), { in: since('0.13') }],
  [{ ...args('1', '2'), value: [1, 2] }, { in: until('0.12') }],
];

const argumentLists = [
  args(),
  args('1'),
  args('1', '2'),
  args(['a', '1']),
  args(['a', '1'], '2'),
  args(['a', '1'], '2', ['b', 'none']),
  [term.orderedArgs('1', ['a', '2'], '3', ['b', '4']), { in: since('0.11') }],
  args(['a b', '1']),
  args(['a-b', 'true'], 'false'),
  args('(1,)', '(a: 1)', '()', '(:)'),
  args('<a>', '<b>'),
  args('[a]', '[b]'),
  args(['a', '[a]'], ['b', '[b]']),
  args(...Array.from({ length: 45 }, (_, index) => String(index))),
  [args(['thickness', '1pt'], ['cap', string('round')]), { as: 'arguments', asIn: until('0.12') }],
];

const wrapping = [
  args(filler(50)),
  args(filler(51)),
  args(filler(24), filler(24)),
  args(filler(24), filler(25)),
  args(['name', filler(44)]),
  args(['name', filler(45)]),
  // Bytes count, not characters.
  args(string('é'.repeat(24))),
  args(string(`${'é'.repeat(24)}x`)),
  args(string('😀'.repeat(12)), '1'),
  // Short, but with a raw line break.
  args(text('a\nb')),
  args(text('a\nb'), '1'),
  args(text('a\n  b\n')),
  args(array(text('a\nb'), '1')),
  args(array(text('a\nb'))),
  [args(label('a\nb'), '1'), { in: until('0.13') }],
  args(text('a\nb'), filler(50)),
  args({ ...text('a\r\nb'), value: text('a\nb').value }),
  args(fullDatetime, '1'),
  args(array(array(array(filler(51))))),
  args(state('s', fullDatetime)),
  args(select.bounded('before', select.where('figure', ['kind', filler(51)]), select.label('a'))),
  args(`text(red)[#strong[${'x'.repeat(40)}]]`),
  // The opaque part does not say where its line broke.
  [args('[a]', '[b]', filler(50)), { repr: true }],
];

// Unescaped text that reads as something else.
const misleading = [
  args({ ...text('a], [b'), value: opaque('[a], [b]') }),
  [state('s', { ...text('a])b'), value: opaque('[a])b]') }), { repr: true }],
  [state('s', symbol('\n')), { in: between('0.10', '0.13') }],
];

export const nested = [
  ...held([
    'none',
    'true',
    'false',
    ...numbers,
    ...strings,
    ...collections,
    ...symbols,
    ...content,
    ...values,
  ]),
  state('', 'none'),
  state('a "b", c', '(b: 1pt, c: [x])'),
  ...argumentLists,
  ...wrapping,
  ...misleading,
];

// Writes corpus/collisions.jsonl: strings that several values print. The compilers confirm each reading.
import { writeJsonLines } from './json-lines.mjs';
import { between, only, since, until } from './ranges.mjs';
import { confirmEach } from './values/confirm.mjs';
import * as term from './values/terms.mjs';

const { args, array, built, dictionary, func, label, module, select, state, string, symbol, text, type } =
  term;

const defined = (name) => func(`{ let ${name}() = none; ${name} }`, name);
const fade = term.gradient('linear', 'red, blue', { space: 'rgb' });
const spaced = term.tiling('pattern', [10, 20], { spacing: [1, 2] });
const rounded = 'thickness: 1pt, cap: "round"';
const fadeString = 'gradient.linear(space: rgb, (rgb("#ff4136"), 0%), (rgb("#0074d9"), 100%))';

// Each reading is its type, its term and, unless they are all, the releases in which the term prints the string.
const told = [
  ['α', ['function', defined('α')]],
  ['1pt', ['length', '1pt'], ['stroke', 'stroke(1pt)'], ['relative', '0% + 1pt', until('0.11')]],
  [
    '1pt + 1em',
    ['length', '1pt + 1em'],
    ['stroke', 'stroke(1pt + 1em)'],
    ['relative', '0% + 1pt + 1em', until('0.11')],
  ],
  ['50%', ['ratio', '50%'], ['relative', '50% + 0pt', until('0.11')]],
  ['rgb(10%, 20%, 30%, 40%)', ['color', 'cmyk(10%, 20%, 30%, 40%)', only('0.9')]],
  ['rgb("#ff4136")', ['color', 'red'], ['stroke', 'stroke(red)']],
  [fadeString, ['gradient', fade], ['stroke', term.strokeWith(fade)]],
  [
    'pattern((10pt, 20pt), ..)',
    ['tiling', spaced, until('0.12')],
    ['stroke', term.strokeWith(spaced), until('0.12')],
  ],
  [
    'tiling((10pt, 20pt), ..)',
    ['tiling', term.tiling('tiling', [10, 20], { spacing: [1, 2] }), between('0.13', '0.14')],
    ['tiling', term.tiling('tiling', [10, 20]), only('0.15')],
  ],
  ['1pt + 1em + rgb("#ff4136")', ['stroke', '1pt + 1em + red']],
  ...['heading', 'table'].map((name) => [
    name,
    ['function', func(name, name)],
    ['selector', select.element(name)],
  ]),
  ['int', ['type', type('int'), since('0.13')], ['function', defined('int')]],
  ...['label', 'color'].map((name) => [name, ['type', type(name)], ['function', defined(name)]]),
  ['left', ['alignment', 'left'], ['function', defined('left')]],
  ['ltr', ['direction', term.direction('ltr')], ['function', defined('ltr')]],
  ['path', ['type', type('path'), only('0.15')], ['function', func('path', 'path'), until('0.14')]],
  ['plugin', ['type', type('plugin'), until('0.12')], ['function', func('plugin', 'plugin'), since('0.13')]],
  ['symbol', ['type', type('symbol')], ['function', func('[#sym.alpha].func()', 'symbol'), since('0.13')]],
  ['none', ['type', type('none', 'type(none)'), until('0.11')]],
  ['auto', ['auto', term.auto], ['type', type('auto', 'type(auto)'), until('0.11')]],
  ['<a>', ['label', '<a>'], ['selector', select.label('a')]],
  ['regex("a")', ['regex', term.regex('a')], ['selector', select.regex('a')]],
  ['<module calc>', ['module', module('calc', 'calc')], ['label', label('module calc'), until('0.13')]],
  ['<module>', ['module', module('plugin("empty.wasm")'), since('0.13')], ['label', '<module>']],
  [
    '..',
    ['opaque', built('counter("a").step().update', { type: 'opaque', repr: '..' }), until('0.10')],
    ['location', term.location, until('0.14')],
    ['styles', term.styles, until('0.14')],
    ['selector', select.location, until('0.14')],
    ['csl-style', built('cite(<a>, style: "plain.csl").style', { type: 'csl-style' }), until('0.12')],
  ],
  ['location(..)', ['location', term.location, only('0.15')], ['selector', select.location, only('0.15')]],
  [
    `(${rounded})`,
    ['stroke', `stroke((${rounded}))`],
    ['arguments', args(['thickness', '1pt'], ['cap', string('round')]), until('0.12')],
  ],
];

// Inside a state nothing can name a type. Every source then has the value of the first, the plainest.
const untold = [
  [
    `(${rounded})`,
    [`stroke((${rounded}))`],
    [`(${rounded})`],
    [args(['thickness', '1pt'], ['cap', string('round')]), until('0.12')],
  ],
  ['()', ['()'], [args(), until('0.12')]],
  ['(1, 2)', ['(1, 2)'], [args('1', '2'), until('0.12')]],
  ['(a: 1)', [dictionary(['a', '1'])], [args(['a', '1']), until('0.12')]],
  ['(<a>, <b>)', ['(<a>, <b>)'], [args(label('a>, <b')), until('0.12')]],
  ['1', ['1'], ['1.0', between('0.9', '0.10')]],
  ['"α"', [string('α')], [symbol('α'), between('0.9', '0.12')]],
  ['inf', ['calc.inf', until('0.11')], [defined('inf'), until('0.11')]],
  ['NaN', ['float("nan")', until('0.11')], [defined('NaN'), until('0.11')]],
  ['([a], [b])', [array('[a]', '[b]')], [args(text('a], [b')), until('0.12')]],
  ['[ ]', ['[ ]'], [text(' ')]],
  ['[]', ['[]', since('0.10')], [text(''), since('0.10')]],
  ['[([a], [b])]', ['[#"a"#"b"]', between('0.10', '0.11')], [text('([a], [b])'), between('0.10', '0.11')]],
];

export async function generateCollisions() {
  const collisions = [
    ...told.map(([string, ...readings]) => ({ string, readings })),
    ...untold.map(([init, ...readings]) => ({
      string: `state("s", ${init})`,
      sharesValue: true,
      readings: readings.map(([held, releases]) => ['state', state('s', held), releases]),
    })),
  ];
  const confirmed = await confirmEach(
    collisions.flatMap(({ readings }) => readings.map(([, one, releases]) => [one, { in: releases }])),
  );
  const lines = collisions.map(({ string, sharesValue, readings }) => {
    const found = readings.flatMap(([as]) => confirmed.shift().map((line) => ({ ...line, as })));
    const stray = found.find((line) => line.string !== string);
    if (stray) throw new Error(`${stray.source} prints ${stray.string} in ${stray.releases}, not ${string}`);
    return {
      string,
      readings: found.map(({ as, releases, value, source }) => ({
        as,
        releases,
        value: sharesValue ? found[0].value : value,
        source,
      })),
    };
  });
  writeJsonLines('collisions.jsonl', lines);
}

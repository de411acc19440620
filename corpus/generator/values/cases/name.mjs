import { only, since, until } from '../../ranges.mjs';
import { allWith } from '../confirm.mjs';
import { func, module, type } from '../terms.mjs';

// prettier-ignore
const steadyTypes = [
  'bool', 'int', 'str', 'relative', 'float', 'length', 'angle', 'ratio', 'fraction', 'color', 'gradient', 'symbol',
  'version', 'bytes', 'label', 'datetime', 'duration', 'content', 'array', 'dictionary', 'function', 'arguments',
  'type', 'module', 'regex', 'alignment', 'direction', 'stroke', 'selector', 'counter', 'state', 'location',
];

const builtIn = (source) => func(source, source.split('.').at(-1));
const defined = (name) => func(`{ let ${name}() = none; ${name} }`, name);
const imported = (file) => `{ import "${file}" as found; found }`;

export const name = [
  ...['text', 'heading', 'table', 'figure', 'image', 'list.item', 'math.equation', 'raw.line'].map(builtIn),
  ...allWith({ as: 'function' }, [
    ...['calc.pow', 'color.hsl', 'gradient.linear', 'rgb', 'numbering'].map(builtIn),
    ...['é-1', '_private', 'I', 'inf', 'left', 'int', '__proto__'].map(defined),
  ]),
  func('x => x'),
  [func('text.with(red)', 'text'), { in: until('0.13') }],
  [func('text.with(red)'), { in: since('0.14') }],
  [builtIn('path'), { in: until('0.14'), needsRelease: true }],
  [builtIn('plugin'), { in: since('0.13'), needsRelease: true }],

  ...steadyTypes.map((word) => type(word)),
  type('none', 'type(none)'),
  [type('auto', 'type(auto)'), { as: 'type', asIn: until('0.11') }],
  type('styles', 'type(text(red)[a].styles)'),
  [type('tiling', 'pattern'), { in: until('0.12') }],
  [type('tiling'), { in: since('0.13') }],
  [type('plugin'), { in: until('0.12') }],
  [type('decimal'), { in: since('0.12') }],
  [type('path'), { in: only('0.15') }],
  [type('spot', 'color.spot'), { in: only('0.15') }],
  [type('csl-style', 'type(cite(<a>, style: "apa").style)'), { in: until('0.12') }],
  [
    type('bibliography', 'type(bibliography("works.bib").fields().bibliography)'),
    { in: only('0.10'), as: 'type' },
  ],
  [type('counter-update', 'type(counter("a").step().update)'), { in: only('0.10') }],
  [type('state-update', 'type(state("a").update(1).update)'), { in: only('0.10') }],

  ...['calc', 'sys', 'math', 'sym'].map((word) => module(word, word)),
  [module('std', 'global'), { in: since('0.12') }],
  module(imported('my file.typ'), 'my file'),
  module(imported('a>b.typ'), 'a>b'),
  [module('plugin("empty.wasm")'), { in: since('0.13') }],
];

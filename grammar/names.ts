// The words that Typst itself gives a meaning.
import { between, since, type ReleaseSet } from './releases.js';

export const horizontalAlignments = ['start', 'left', 'center', 'right', 'end'] as const;
export const verticalAlignments = ['top', 'horizon', 'bottom'] as const;
export const directions = ['ltr', 'rtl', 'ttb', 'btt'] as const;
export const lineCaps = ['butt', 'round', 'square'] as const;
export const lineJoins = ['miter', 'round', 'bevel'] as const;
/** What a gradient can be `relative` to. */
export const relativeTargets = ['self', 'parent'] as const;

export const maxVersionComponent = 2 ** 32 - 1;

/** The types whose values an export writes as strings. `opaque` is an internal value that prints as `..`. */
// prettier-ignore
export const valueTypes = [
  'auto', 'alignment', 'direction', 'length', 'ratio', 'relative', 'angle', 'fraction',
  'color', 'spot', 'gradient', 'tiling', 'stroke', 'datetime', 'duration', 'version',
  'regex', 'module', 'label', 'decimal', 'bytes', 'path', 'plugin', 'location', 'styles', 'csl-style',
  'type', 'function', 'selector', 'counter', 'state', 'arguments', 'opaque',
] as const;

export type ValueType = (typeof valueTypes)[number];

/** What to read a string as: a value of one type, or anything that can be nested, which is what `repr()` prints. */
export type Goal = ValueType | 'nested';

/** Every name that `func` has held, in any release. */
// prettier-ignore
export const elementNames = [
  'accent', 'align', 'align-point', 'alignpoint', 'artifact', 'asset', 'attach', 'bibliography', 'binom',
  'block', 'box', 'cancel', 'caption', 'cases', 'cell', 'circle', 'cite', 'cite-group', 'class', 'close',
  'colbreak', 'columns', 'context', 'counter-display', 'counter-update', 'csl-indent', 'csl-light', 'cubic',
  'curve', 'direct-link', 'display', 'divider', 'document', 'elem', 'ellipse', 'embed', 'emph', 'entry',
  'enum', 'enumitem', 'equation', 'figure', 'flow', 'flush', 'footer', 'footnote', 'footnote-container',
  'footnote-marker', 'footnoteentry', 'frac', 'frame', 'grid', 'h', 'header', 'heading', 'hide', 'highlight',
  'hline', 'image', 'inline', 'item', 'layout', 'limits', 'line', 'linebreak', 'link', 'link-marker', 'list',
  'listitem', 'locate', 'lr', 'mat', 'math-style', 'mathstyle', 'meta', 'metadata', 'mid', 'move', 'op',
  'outline', 'outlineentry', 'overbrace', 'overbracket', 'overline', 'overparen', 'overshell', 'pad', 'page',
  'pagebreak', 'par', 'par-line-marker', 'parbreak', 'path', 'pdf-marker-tag', 'place', 'polygon',
  'prefix-info', 'primes', 'quad', 'quote', 'raw', 'rect', 'ref', 'repeat', 'root', 'rotate', 'scale',
  'scripts', 'sequence', 'skew', 'smallcaps', 'smartquote', 'space', 'square', 'stack', 'state-display',
  'state-update', 'stretch', 'strike', 'strong', 'style', 'styled', 'sub', 'super', 'symbol', 'table', 'tag',
  'termitem', 'terms', 'text', 'title', 'underbrace', 'underbracket', 'underline', 'underparen',
  'undershell', 'update', 'v', 'vec', 'vline',
] as const;

export type ElementName = (typeof elementNames)[number];

/** Where the tagged format puts a field that is itself called `func`. */
export const callbackKey = 'callback';

const elements: ReadonlySet<string> = new Set(elementNames);

export const isElementName = (name: string): name is ElementName => elements.has(name);

/** How a type prints, where that is not simply its name from 0.8 on. */
const typeSpellings = {
  none: { none: between('0.8', '0.11'), 'type(none)': since('0.12') },
  auto: { auto: between('0.8', '0.11'), 'type(auto)': since('0.12') },
  bool: { boolean: between('0.8', '0.12'), bool: since('0.13') },
  int: { integer: between('0.8', '0.12'), int: since('0.13') },
  str: { string: between('0.8', '0.12'), str: since('0.13') },
  relative: { 'relative length': between('0.8', '0.12'), relative: since('0.13') },
  tiling: { pattern: between('0.10', '0.12'), tiling: since('0.13') },
  gradient: { gradient: since('0.9') },
  version: { version: since('0.9') },
  plugin: { plugin: between('0.8', '0.12') },
  decimal: { decimal: since('0.12') },
  path: { path: since('0.15') },
  spot: { spot: since('0.15') },
  'csl-style': { 'csl style': between('0.9', '0.12') },
  'counter-update': { 'counter update': between('0.8', '0.10') },
  'state-update': { 'state update': between('0.8', '0.10') },
  bibliography: { bibliography: between('0.9', '0.10') },
} as const;

// prettier-ignore
const steadyTypes = [
  'float', 'length', 'angle', 'ratio', 'fraction', 'color', 'symbol', 'bytes', 'label', 'datetime', 'duration',
  'content', 'array', 'dictionary', 'function', 'arguments', 'type', 'module', 'regex', 'alignment', 'direction',
  'stroke', 'selector', 'counter', 'state', 'location', 'styles',
] as const;

/** A type's name in the newest release that has it. */
export type TypeName = keyof typeof typeSpellings | (typeof steadyTypes)[number];

export interface TypeWord {
  name: TypeName;
  printed: string;
  releases: ReleaseSet;
}

/** Every spelling of every type, each type's oldest first. */
export const typeWords: readonly TypeWord[] = [
  ...steadyTypes.map((name) => ({ name, printed: name, releases: since('0.8') })),
  ...Object.entries(typeSpellings).flatMap(([name, words]) =>
    Object.entries(words).map(([printed, releases]) => ({ name: name as TypeName, printed, releases })),
  ),
];

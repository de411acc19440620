// How an element is called. The element table knows its fields; this adds what only a call needs to know.
import type { ElementName } from '../../grammar/names.js';
import type { ReleaseSet } from '../../grammar/releases.js';
import { rowsOf, type Row } from '../model/rows.js';

type ByName<T> = Partial<Record<ElementName, T>>;

// prettier-ignore
const scopes: Record<string, readonly ElementName[]> = {
  math: [
    'accent', 'binom', 'cancel', 'cases', 'class', 'equation', 'frac', 'limits', 'lr', 'mat', 'mid', 'op',
    'overbrace', 'overbracket', 'overparen', 'overshell', 'primes', 'root', 'scripts', 'stretch', 'underbrace',
    'underbracket', 'underparen', 'undershell', 'vec',
  ],
  curve: ['close', 'cubic', 'quad'],
  figure: ['caption'],
  html: ['elem', 'frame'],
  pdf: ['artifact', 'embed'],
  place: ['flush'],
};

/** The functions behind the names that only 0.7 exports. */
const oldNames: ByName<string> = {
  alignpoint: 'align-point',
  enumitem: 'enum.item',
  footnoteentry: 'footnote.entry',
  listitem: 'list.item',
  outlineentry: 'outline.entry',
  termitem: 'terms.item',
};

/** Elements that no function makes, or whose export lacks what it would need. */
// prettier-ignore
export const uncallable: readonly ElementName[] = [
  'cite-group', 'context', 'counter-display', 'counter-update', 'csl-indent', 'csl-light', 'direct-link', 'display',
  'flow', 'footnote-container', 'footnote-marker', 'inline', 'link-marker', 'math-style', 'mathstyle', 'meta',
  'par-line-marker', 'pdf-marker-tag', 'prefix-info', 'state-display', 'state-update', 'styled', 'tag', 'update',
];

/** Elements that only markup makes, so that no code can name their function. */
export const markupOnly: readonly string[] = ['align-point', 'sequence', 'space', 'symbol'];

/** Fields that Typst works out by itself, and that a call cannot set. */
export const computedFields: ByName<readonly string[]> = {
  attach: ['data'],
  bibliography: ['data', 'bibliography', 'lang', 'region'],
  caption: ['kind', 'supplement', 'numbering', 'counter', 'location'],
  cite: ['lang', 'region'],
  embed: ['data'],
  figure: ['counter'],
  image: ['data'],
  raw: ['lines', 'syntaxes-data', 'theme-data'],
  ref: ['citation', 'element'],
};

/** The fields that come first in a call, where that is not the order of the table's required fields. */
const leadingFields: Record<string, readonly string[]> = {
  align: ['alignment'],
  columns: ['count'],
  'enum.item': ['number'],
  'math.class': ['class'],
  'math.root': ['index'],
  place: ['alignment'],
  rotate: ['angle'],
};

/** The fields whose items are each an argument. */
export const variadicFields: readonly string[] = ['children', 'components', 'keys', 'lower', 'vertices'];

/** `math.frac`, `list.item`, `strong` */
export function functionOf(name: ElementName, row: Row): string {
  const scope = Object.keys(scopes).find((key) => scopes[key]!.includes(name));
  return row.fullName ?? oldNames[name] ?? (scope ? `${scope}.${name}` : name);
}

export function releasesOf(name: ElementName, row: Row): ReleaseSet {
  const func = functionOf(name, row);
  const oldName = (Object.keys(oldNames) as ElementName[]).find((key) => oldNames[key] === func);
  // What 0.7 has under another name, every release has.
  return oldName ? ~0 : row.releases;
}

export function positionalFields(func: string, row: Row, release: ReleaseSet): string[] {
  const view = { releases: release };
  // An outline's entry took its fill by position while it had a body.
  if (func === 'outline.entry')
    return ['level', 'element', ...(row.required.body!(view) ? ['body', 'fill', 'page'] : [])];
  return [...new Set([...(leadingFields[func] ?? []), ...Object.keys(row.required), 'body', 'annotation'])];
}

/**
 * The element that is meant, of those that share a name. It has all of these fields, and is in the scope of the
 * function around it if it can be: a `cell` in a `grid` is a `grid.cell`.
 */
export function rowFor(name: ElementName, fields: readonly string[], parent = ''): Row | undefined {
  const fitting = rowsOf(name).filter((row) =>
    fields.every((field) => Object.hasOwn(row.required, field) || Object.hasOwn(row.optional, field)),
  );
  const inScope = (scope: string): Row | undefined =>
    fitting.find((row) => row.fullName === `${scope}.${name}`);
  return inScope(parent.split('.')[0]!) ?? inScope('table') ?? fitting[0];
}

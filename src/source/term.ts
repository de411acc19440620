// Data as the writers see it. `read.ts` has checked every term, so writing one cannot fail.
import type { ReleaseSet } from '../../grammar/releases.js';
import type { Row } from '../model/rows.js';

/** A term that is already written: a number, a string, or a tagged value. */
export interface Atom {
  kind: 'atom';
  code: string;
  /** What a native atom holds, or a label's name. */
  data?: unknown;
}

export interface Element {
  kind: 'element';
  /** The function that makes it, such as `list.item`. Typst's own `text`, `space` and `sequence` keep their names. */
  name: string;
  fields: Map<string, Term>;
  /** The fields that its function takes by position, in order. */
  positional: readonly string[];
  label?: string;
  /** Absent on what the writers make up, and on a `styled`, whose other fields are its settings. */
  row?: Row;
  /** Set on an item that may have been typed with `+` or with `-`. */
  isKindLost?: boolean;
}

export type Term =
  Atom | Element | { kind: 'array'; items: Term[] } | { kind: 'dictionary'; entries: Map<string, Term> };

/** The release that the source is for. */
export interface Target {
  release: ReleaseSet;
  /** No release is named and the data holds no `symbol`, so it may come from before 0.13, which had none. */
  mayBeOld: boolean;
}

export const atom = (code: string, data?: unknown): Atom => ({ kind: 'atom', code, data });

export const element = (name: string, fields: Record<string, Term> = {}): Element => ({
  kind: 'element',
  name,
  fields: new Map(Object.entries(fields)),
  positional: [],
});

export const sequence = (items: Term[]): Element =>
  element('sequence', { children: { kind: 'array', items } });

export function dataOf({ fields }: Element, field: string): unknown {
  const term = fields.get(field);
  return term?.kind === 'atom' ? term.data : undefined;
}

export const textOf = (text: Element): string => dataOf(text, 'text') as string;

export function contentOf({ fields }: Element, field: string): Element | undefined {
  const term = fields.get(field);
  return term?.kind === 'element' ? term : undefined;
}

/** Whether an element has no field but these. */
export const hasOnly = ({ fields }: Element, ...names: string[]): boolean =>
  [...fields.keys()].every((name) => names.includes(name));

/** Whether an element has this name and no label. */
export const isPlain = (item: Element | undefined, name: string): boolean =>
  item?.name === name && item.label === undefined;

/** The elements in a row that content consists of. A sequence with a label stays whole. */
export function flatten(content: Element, items: Element[] = []): Element[] {
  if (!isPlain(content, 'sequence')) items.push(content);
  else
    for (const child of (content.fields.get('children') as { items: Element[] }).items) flatten(child, items);
  return items;
}

/** The one element that content consists of, if it is one. */
export function soleElement(content: Element): Element | undefined {
  const items = flatten(content);
  return items.length === 1 ? items[0] : undefined;
}

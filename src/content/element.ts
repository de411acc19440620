// What the fields of content hold, read the same whichever release exported it.
import type { NestedContent } from '../../grammar/types.js';
import { isRecord } from '../base/plain-data.js';
import type { Tagged } from '../model/content.generated.js';
import type { Fields } from './reader.js';

/** Upgraded data, with wrapped or plain dictionaries. A renderer checks when it runs that this is content. */
export type Renderable =
  Tagged | NestedContent | readonly Renderable[] | { readonly [key: string]: Renderable };

export const listOf = (field: unknown): unknown[] =>
  Array.isArray(field) ? field : field === undefined || field === null ? [] : [field];

export const joined = (items: unknown, separator: unknown): unknown[] =>
  listOf(items).map((item, index) => (index === 0 ? item : [separator, item]));

/** The name in a label, also in one that was left as a string. */
export function labelOf(field: unknown): string | undefined {
  if (typeof field === 'string') return /^<(.+)>$/s.exec(field)?.[1];
  return isRecord(field) && field.type === 'label' && typeof field.name === 'string' ? field.name : undefined;
}

/** A field that holds a whole number of at least `least`, and not `auto` or a misfit. */
export function countOf(field: unknown, least: number): number | undefined {
  const count = typeof field === 'bigint' ? Number(field) : field;
  return typeof count === 'number' && Number.isInteger(count) && count >= least ? count : undefined;
}

/** Whether the amount of an `h` leaves room. A misfit string is taken to. */
export const isPositive = (amount: unknown): boolean =>
  isRecord(amount)
    ? [amount.pt, amount.em, amount.percent, amount.fr].some((part) => Number(part) > 0)
    : typeof amount === 'string';

/** The children of a `stack` without its spacing. An export holds no text as a bare string. */
export const stackedOf = ({ children }: Fields): unknown[] =>
  listOf(children).filter((child) => typeof child !== 'string');

/** Printed texts, `[a], [b]`, are opaque only because one text could hold `], [`. Several are far likelier. */
export const opaqueTexts = ({ type, repr }: Record<string, unknown>): string[] =>
  type === 'opaque' && typeof repr === 'string' && /^\[.*\]$/s.test(repr)
    ? repr.slice(1, -1).split(/\],\s+\[/)
    : [];

export const tagOf = ({ tag }: Fields): string => (typeof tag === 'string' ? tag.toLowerCase() : '');

/** HTML elements that start a new line. */
export const blockTags =
  /^(address|article|aside|blockquote|body|caption|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|html|legend|li|main|menu|nav|[ou]l|p|pre|search|section|summary|table|tbody|tfoot|thead|tr)$/;

/** HTML elements whose text a browser does not show. */
export const unseenTags = /^(datalist|head|noscript|script|style|template|title)$/;

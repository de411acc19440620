// The one reader of an element. In tagged data an object with a `func` is content, whether or not the table knows
// it and all its fields. A wrapped dictionary is not.
import { callbackKey } from '../../grammar/names.js';
import type { ElementName } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import { isRecord } from '../base/plain-data.js';
import type { Dictionary } from '../model/content.generated.js';
import { requiredFields } from '../model/required.js';
import { resolvedKey, resolvedKinds, type Resolved } from '../model/resolved.js';
import { rowsNamed, type Row } from '../model/rows.js';

/** An element as it stands in the data. */
export interface Fields {
  func: string;
  [field: string]: unknown;
}

export interface Element {
  /** The object in the data, which a path and an override know it by. */
  readonly data: Fields;
  /** The same, and in a rendering also the fields that set rules give it. */
  readonly fields: Fields;
  /** Its row of the table, or `unknownRow`. */
  readonly row: Row;
  readonly resolved: Resolved;
}

export const unknownRow: Row = {
  shows: 'inline',
  role: 'unknown',
  shown: ['body', 'child', 'children'],
  fullName: '',
  releases: everyRelease,
  required: {},
  optional: {},
};

export const isElement = (data: unknown): data is Fields => isRecord(data) && typeof data.func === 'string';

/** Whether `data` is `{ type: 'dictionary', entries }`. What the entries hold is not checked. */
export const isDictionary = (data: unknown): data is Dictionary =>
  isRecord(data) && data.type === 'dictionary' && isRecord(data.entries) && Object.keys(data).length === 2;

/** The entries of a dictionary, wrapped or plain. */
export const entriesOf = (data: Record<string, unknown>): Record<string, unknown> =>
  isDictionary(data) ? data.entries : data;

export function hasField({ required, optional }: Row, key: string): boolean {
  const field = key === callbackKey ? 'func' : key;
  return key !== 'func' && (Object.hasOwn(required, field) || Object.hasOwn(optional, field));
}

/** The keys that are neither fields of the row nor open to every element. */
export const unknownFields = ({ data, row }: Element): string[] =>
  Object.keys(data).filter(
    (key) => key !== 'func' && key !== 'label' && key !== resolvedKey && !hasField(row, key),
  );

/**
 * Of the elements that share a name, the one that has all of these fields. Where several do, it is the one in
 * `module` if there is one: a `cell` in a `grid` is a `grid.cell`.
 */
function rowOf(data: Fields, module: string | undefined): Row {
  const rows = rowsNamed(data.func);
  if (!rows) return unknownRow;
  if (rows.length === 1) return rows[0]!;
  const keys = Object.keys(data).filter(
    (key) => data[key] !== undefined && rows.some((row) => hasField(row, key)),
  );
  const fitting = rows.filter((row) => keys.every((key) => hasField(row, key)));
  const inModule = (name: string | undefined): Row | undefined =>
    fitting.find(({ fullName }) => fullName === `${name}.${data.func}`);
  return inModule(module) ?? inModule('table') ?? fitting[0] ?? unknownRow;
}

const nothingResolved: Resolved = {};

/** The members that renderers use, each only if it has its type. */
function resolvedOf(data: Fields): Resolved {
  const resolved = data[resolvedKey];
  if (!isRecord(resolved)) return nothingResolved;
  const { number, text, supplement, kind, set } = resolved;
  return {
    ...resolved,
    number: typeof number === 'string' ? number : undefined,
    text: typeof text === 'string' ? text : undefined,
    supplement: typeof supplement === 'string' ? supplement : undefined,
    kind: resolvedKinds.find((known) => known === kind),
    set: isRecord(set) ? set : undefined,
  };
}

function read(data: Fields, module: string | undefined): Element {
  const resolved = resolvedOf(data);
  return { data, fields: data, row: rowOf(data, resolved.kind ?? module), resolved };
}

/**
 * The element at a place that holds content, if any. There, and only there, a wrapped dictionary is read too if it
 * is what `upgrade` makes of an element or a field that the table lacks.
 */
export function readElement(part: unknown, module?: string): Element | undefined {
  if (isElement(part)) return read(part, module);
  if (!isDictionary(part) || !isElement(part.entries)) return undefined;
  const element = read(part.entries, module);
  return element.row === unknownRow || unknownFields(element).length > 0 ? element : undefined;
}

/** Whether the table has the element and all its fields. */
export const isKnown = (element: Element): boolean =>
  element.row !== unknownRow && unknownFields(element).length === 0;

/** Whether it is an element of the table, perhaps with a newer field beside those that it must have. */
export function isFamiliar(element: Element): boolean {
  const { data, row } = element;
  const keys = Object.keys(data);
  return (
    isKnown(element) ||
    (keys.some((key) => hasField(row, key)) &&
      requiredFields(data.func as ElementName).every((key) => key in data))
  );
}

export const roleOf = (part: unknown): Row['role'] | undefined => readElement(part)?.row.role;

/** What the element shows, if it has no handler of its own. */
export const shownOf = ({ fields, row }: Element): unknown =>
  row === unknownRow ? (fields.body ?? fields.child ?? fields.children) : row.shown.map((key) => fields[key]);

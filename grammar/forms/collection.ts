// Arrays, dictionaries and arguments. Older releases print all three as a bare list, so one rule reads the
// items and their shape then tells which it is.
import {
  after,
  deeper,
  failure,
  form,
  lazy,
  refine,
  rule,
  spelled,
  success,
  type Reply,
  type Rule,
} from '../combinators.js';
import { isIdentifier, scanArgumentName, scanString } from '../lexical.js';
import { noteUnusual, reading, spelledBy, violate, type Span } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import { setEntry } from '../set-entry.js';
import type { Argument, Arguments, Nested, NestedDictionary, Opaque } from '../types.js';
import { checkWrapping, looseList, printList, unindented, type List } from './list.js';
import { natural } from './number.js';
import { printString, string } from './string.js';
import { printNested } from './print-value.js';
import { nested } from './value.js';

/** Arrays and dictionaries print this many items, and then how many they left out. */
export const maxItems = 40;

export interface Item extends Span {
  name: string | undefined;
  isQuoted: boolean;
  valueStart: number;
  value: Nested;
  /** Set for `.. (2 items omitted)`. */
  omits: 'items' | 'pairs' | undefined;
}

const omitted = (what: 'items' | 'pairs'): Rule<number> =>
  form(['.. (', ` ${what} omitted)`], natural())((count) => count);
const omissions = { items: omitted('items'), pairs: omitted('pairs') };

function readOmission(input: string, start: number): Reply<Item> {
  for (const omits of ['items', 'pairs'] as const) {
    const reply = omissions[omits]._(input, start);
    if (!reply.status) continue;
    if (reply.value === 0)
      violate('range', start, reply.index, `expected at least one of the ${omits} to be omitted`);
    noteUnusual();
    return success(reply.index, {
      name: undefined,
      isQuoted: false,
      start,
      valueStart: start,
      end: reply.index,
      value: { type: 'opaque', repr: input.slice(start, reply.index) },
      omits,
    });
  }
  return failure(start, 'a value');
}

/** `1`, `a: 1`, `"a b": 1`, `a b: 1`, `.. (2 items omitted)` */
export const item: Rule<Item> = rule((input, start) => {
  if (input.startsWith('.. (', start)) return readOmission(input, start);
  const isQuoted = input[start] === '"';
  const nameEnd = isQuoted ? scanString(input, start) : scanArgumentName(input, start);
  let name: string | undefined;
  if (nameEnd >= 0 && input.startsWith(': ', nameEnd)) {
    const key = isQuoted ? string._(input, start) : undefined;
    name = key?.status ? key.value : input.slice(start, nameEnd);
  }
  const valueStart = name === undefined ? start : nameEnd + 2;
  const reply = nested._(input, valueStart);
  if (!reply.status) return reply;
  return success(reply.index, {
    name,
    isQuoted,
    start,
    valueStart,
    end: reply.index,
    value: reply.value,
    omits: undefined,
  });
});

export const items: Rule<List<Item>> = deeper(looseList(item));

const isOpaque = (value: Nested | undefined): boolean =>
  typeof value === 'object' && value !== null && 'type' in value && value.type === 'opaque';

/** Joins each run of texts into one opaque part: `[a], [b]` is also how the one text `a], [b` prints. */
export function joinTexts({ items: all, isOpen }: List<Item>, input: string): Item[] {
  const isText = (one: Item | undefined): one is Item =>
    one !== undefined &&
    input[one.valueStart] === '[' &&
    !(one.value as { children?: unknown[] }).children?.length;
  if (!all.some((one, index) => isText(one) && one.name === undefined && isText(all[index - 1]))) return all;

  noteUnusual();
  const indent = isOpen ? reading.indent + 2 : reading.indent;
  const textOf = (one: Item): string => unindented(input, one.valueStart, one.end, indent);
  const runs: Item[][] = [];
  for (const [index, one] of all.entries()) {
    if (isText(one) && one.name === undefined && isText(all[index - 1])) runs.at(-1)!.push(one);
    else runs.push([one]);
  }
  return runs.map((run) =>
    run.length === 1 ? run[0]! : { ...run[0]!, value: { type: 'opaque', repr: run.map(textOf).join(', ') } },
  );
}

export { setEntry };

/** The items before `.. (2 items omitted)`, if there are as many as Typst prints. */
function shownItems(all: Item[], omits: 'items' | 'pairs'): Item[] | undefined {
  const shown = all.length === maxItems + 1 && all[maxItems]!.omits === omits ? all.slice(0, maxItems) : all;
  return shown.length <= maxItems && shown.every((one) => !one.omits) ? shown : undefined;
}

function toEntries(all: Item[]): Record<string, Nested> | undefined {
  const shown = shownItems(all, 'pairs');
  if (!shown?.length) return undefined;
  const entries: Record<string, Nested> = {};
  for (const { name, isQuoted, value } of shown) {
    if (name === undefined || isIdentifier(name) === isQuoted || Object.hasOwn(entries, name))
      return undefined;
    // JavaScript moves keys that look like indices to the front.
    if (isQuoted) noteUnusual();
    setEntry(entries, name, value);
  }
  return entries;
}

function toArguments(found: List<Item>, start: number, end: number, input: string): Arguments {
  checkWrapping(found, start, end);
  const toArgument = (one: Item): Argument => {
    if (one.omits)
      violate(
        'range',
        one.start,
        one.end,
        `expected \`..\` only after ${maxItems} ${one.omits} of an array or dictionary`,
      );
    if (one.name === undefined) return { value: one.value };
    return { name: input.slice(one.start, one.valueStart - 2), value: one.value };
  };
  return { type: 'arguments', items: joinTexts(found, input).map(toArgument) };
}

const bareArguments = except(spellings.argumentsConstructor);

function toCollection(found: List<Item>, start: number, end: number, input: string): Nested {
  const omission = reading.marksOmissions && (found.items[maxItems]?.value as Opaque | undefined);
  const entries = toEntries(found.items);
  if (entries) {
    checkWrapping(found, start, end);
    if (omission) entries[omission.repr] = omission;
    return { type: 'dictionary', entries };
  }
  const shown = shownItems(found.items, 'items');
  // An opaque part can stand for several items, so it needs no comma.
  const isLone = found.items.length === 1 && (found.endsInComma || !reading.opaque);
  if (shown?.every(({ name }) => name === undefined) && (!isLone || found.endsInComma)) {
    checkWrapping(found, start, end, isLone);
    const array = joinTexts({ ...found, items: shown }, input).map(({ value }) => value);
    return omission ? [...array, omission] : array;
  }
  spelledBy(bareArguments, start, end);
  return toArguments(found, start, end, input);
}

export const emptyDictionary = form`(:)`((): NestedDictionary => ({ type: 'dictionary', entries: {} }));

/** `(1,)`, `(a: 1)`, `(a: 1, 2)` */
export const collection: Rule<Nested> = refine(items, toCollection);

/** `(a: 1, b: 2)`, where every name is an identifier and none repeats. */
export function toFields(found: List<Item>): Record<string, Nested> {
  const fields: Record<string, Nested> = {};
  for (const { name, isQuoted, omits, value, start, end } of found.items) {
    if (omits || name === undefined || isQuoted || !isIdentifier(name) || Object.hasOwn(fields, name))
      violate('name', start, end, 'expected a field, such as `level: 1`, with a name of its own');
    else setEntry(fields, name, value);
  }
  return fields;
}

const argumentList = lazy(() => refine(items, toArguments));
/** `arguments(a: 1, 2)` */
export const namedArguments = spelled(spellings.argumentsConstructor, after('arguments', argumentList));
/** `(a: 1, 2)` */
export const unnamedArguments = spelled(bareArguments, argumentList);

export function printArguments(value: Arguments, release: ReleaseSet): string {
  const printed = value.items.map(
    ({ name, value }) => (name === undefined ? '' : `${name}: `) + printNested(value, release),
  );
  return (release & spellings.argumentsConstructor ? 'arguments' : '') + printList(printed);
}

function truncated<T>(all: readonly T[], what: string, print: (one: T) => string): string[] {
  const printed = all.slice(0, maxItems).map(print);
  return all.length > maxItems ? [...printed, `.. (${all.length - maxItems} ${what} omitted)`] : printed;
}

export function printArray(array: readonly Nested[], release: ReleaseSet): string {
  const [first] = array;
  const isSeveral = isOpaque(first) && (first as { repr: string }).repr.includes('], [');
  return printList(
    truncated(array, 'items', (value) => printNested(value, release)),
    array.length === 1 && !isSeveral,
  );
}

export function printEntries(entries: Record<string, Nested>, release: ReleaseSet): string {
  const pairs = truncated(
    Object.entries(entries),
    'pairs',
    ([key, value]) => `${isIdentifier(key) ? key : printString(key)}: ${printNested(value, release)}`,
  );
  return pairs.length === 0 ? '(:)' : printList(pairs);
}

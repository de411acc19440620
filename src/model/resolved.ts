// What `--resolve` adds to an element: what Typst shows, and its export does not say.
import type { ValueOf } from '../../grammar/types.js';
import { anything, array, dictionaryOf, keywords, native, value, type Shape } from './notation.js';

export const resolvedKey = 'resolved';

export const resolvedKinds = ['list', 'enum', 'terms', 'cite'] as const;

/** Set rules by name: `{ 'text.weight': 'bold', 'math.variant': 'bb', 'enum.start': 3 }`. */
export type Settings = Readonly<Record<string, unknown>>;

/** Each member is absent unless the compiler told it. */
export type Resolved<SettingsType = Settings> = {
  /** The physical page, from 1. */
  page?: number;
  x?: ValueOf<'length'>;
  y?: ValueOf<'length'>;
  /** The page's number as printed: `"iv"`. */
  'page-label'?: string;
  /** The element's number as printed: `"2.a"`. */
  number?: string;
  /** The same as ints: `[2, 1]`. */
  counter?: number[];
  /** What a reference, a citation or a `context` shows. */
  text?: string;
  /** The word before the number of a figure that exports none: `"Abbildung"`. */
  supplement?: string;
  /** The kind of list that an item is for. On a `ref`, `cite` says that its label is a bibliography's key. */
  kind?: (typeof resolvedKinds)[number];
  /** What a `styled` sets. On an outermost element, what is in force where it stands. */
  set?: SettingsType;
};

/** The same members in the notation of the element table. `set` is a plain object, never a wrapped dictionary. */
export const resolvedMembers: Readonly<Record<keyof Resolved, Shape>> = {
  page: native('int'),
  x: value('length'),
  y: value('length'),
  'page-label': native('str'),
  number: native('str'),
  counter: array(native('int')),
  text: native('str'),
  supplement: native('str'),
  kind: keywords(...resolvedKinds),
  set: dictionaryOf(anything),
};

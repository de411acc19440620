// Plain arrays and objects, as a tree. Edits change them in place.
import { setEntry } from '../../grammar/set-entry.js';
import { copyData } from '../base/data.js';
import type { Kind, Replacement, Tree } from './tree.js';

type Container = Record<string | number, unknown>;

/** One place in the data, and what it holds. */
export class Cursor {
  /** The walks pass over an object's members several times, so these are made once and linked. */
  firstMember: Cursor | undefined = undefined;
  nextMember: Cursor | undefined = undefined;

  constructor(
    public value: unknown,
    readonly parent: Container,
    public step: string | number,
  ) {}
}

function itemAt(array: unknown[], index: number): Cursor | undefined {
  return index < array.length ? new Cursor(array[index], array as unknown as Container, index) : undefined;
}

function linkMembers(object: Container): Cursor | undefined {
  let first: Cursor | undefined;
  let last: Cursor | undefined;
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    const member = new Cursor(object[key], object, key);
    if (last) last.nextMember = member;
    else first = member;
    last = member;
  }
  return first;
}

function put(cursor: Cursor, value: unknown): void {
  cursor.value = value;
  setEntry(cursor.parent, cursor.step as string, value);
}

/** The cursor of a root. After the edits, its `value` is the result. */
export const rootCursor = (data: unknown): Cursor => new Cursor(data, {}, 'root');

export class DataTree implements Tree<Cursor> {
  kind({ value }: Cursor): Kind {
    if (typeof value === 'string') return 'string';
    if (typeof value !== 'object' || value === null) return 'scalar';
    return Array.isArray(value) ? 'array' : 'object';
  }

  first(parent: Cursor): Cursor | undefined {
    const { value } = parent;
    return Array.isArray(value) ? itemAt(value, 0) : (parent.firstMember ??= linkMembers(value as Container));
  }

  next(parent: Cursor, { step, nextMember }: Cursor): Cursor | undefined {
    return typeof step === 'number' ? itemAt(parent.value as unknown[], step + 1) : nextMember;
  }

  key(member: Cursor): string {
    return member.step as string;
  }

  text(cursor: Cursor): string {
    return cursor.value as string;
  }

  toData(cursor: Cursor): unknown {
    return cursor.value;
  }

  blame(): void {}

  /** Equal strings share one decision, and must not share one object. */
  replace(cursor: Cursor, replacement: Replacement): void {
    put(cursor, copyData(replacement));
  }

  /** Where the key is there already, the one that is written last stays, as in `JSON.parse`. */
  rename(member: Cursor, key: string): void {
    delete member.parent[member.step];
    member.step = key;
    put(member, member.value);
  }

  append(object: Cursor, key: string, data: Replacement): void {
    setEntry(object.value as Container, key, copyData(data));
  }

  drop(_: Cursor, member: Cursor): void {
    delete member.parent[member.step];
  }

  beginWrap(): void {}

  endWrap(cursor: Cursor): void {
    put(cursor, { type: 'dictionary', entries: cursor.value });
  }

  beginUnwrap(): void {}

  endUnwrap(wrapper: Cursor, entries: Cursor): void {
    put(wrapper, entries.value);
  }
}

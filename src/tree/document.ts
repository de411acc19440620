// Data in memory that keeps what plain objects lose: the order and repetition of keys, and how numbers were written.
import { setEntry } from '../../grammar/forms/collection.js';
import { nestingError, ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Kind, Replacement, Tree } from './tree.js';

/** An array, or with `keys` an object. */
export class Branch {
  constructor(
    readonly values: DocumentNode[],
    readonly keys?: string[],
    /** Where each value starts in its source. */
    readonly offsets?: number[],
  ) {}
}

/** A finite number, as JSON text. */
export class Digits {
  constructor(readonly text: string) {}
}

/** A string that YAML had in single quotes, which is all that sets a symbol apart. */
export class SingleQuoted {
  constructor(readonly text: string) {}
}

export type DocumentNode = Branch | Digits | SingleQuoted | string | number | bigint | boolean | null;

/** Copies data. In a tagged value that is bound for a file, non-finite numbers become their names. */
export function fromData(
  data: unknown,
  maxNesting: number,
  namesNonFinite = false,
  steps: (string | number)[] = [],
): DocumentNode {
  if (typeof data === 'number' && namesNonFinite && !Number.isFinite(data)) return String(data);
  if (data === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof data))
    return data as DocumentNode;
  const className = Object.prototype.toString.call(data).slice('[object '.length, -1);
  if (className !== 'Array' && className !== 'Object')
    throw new ReprDataError('unsupported', steps, `expected JSON data, found ${className}`);
  if (steps.length >= maxNesting) throw nestingError(steps, maxNesting);

  const members = data as Record<string | number, unknown>;
  const keys = Array.isArray(data)
    ? undefined
    : Object.keys(members).filter((key) => members[key] !== undefined);
  const values: DocumentNode[] = [];
  for (const step of keys ?? (data as unknown[]).keys()) {
    steps.push(step);
    values.push(fromData(members[step], maxNesting, namesNonFinite, steps));
    steps.pop();
  }
  return new Branch(values, keys);
}

/** Plain data. Of a repeated key the last one stays, as in `JSON.parse`. */
export function toData(node: DocumentNode): unknown {
  if (node instanceof Digits) return Number(node.text);
  if (node instanceof SingleQuoted) return node.text;
  if (!(node instanceof Branch)) return node;
  if (!node.keys) return node.values.map(toData);
  const data: Record<string, unknown> = {};
  for (const [index, key] of node.keys.entries()) setEntry(data, key, toData(node.values[index]!));
  return data;
}

/** One value of a branch. */
export interface Cursor {
  parent: Branch;
  index: number;
}

export const nodeAt = ({ parent, index }: Cursor): DocumentNode => parent.values[index]!;

export const rootCursor = (node: DocumentNode, offset = 0): Cursor => ({
  parent: new Branch([node], undefined, [offset]),
  index: 0,
});

const cursorAt = (parent: Branch, index: number): Cursor | undefined =>
  index < parent.values.length ? { parent, index } : undefined;

const countNodes = (node: DocumentNode): number =>
  node instanceof Branch ? node.values.reduce<number>((sum, value) => sum + countNodes(value), 1) : 1;

export const itemTooLarge = `expected one top-level item of YAML to take at most ${limits.yamlItemNodes} nodes`;

export class DocumentTree implements Tree<Cursor> {
  /** The source offset of the node that the last error was about. */
  blamed: number | undefined;

  private addedNodes = 0;

  /** A tree for a file names its non-finite numbers, and holds only so much. */
  constructor(private readonly isForFile: boolean) {}

  kind(cursor: Cursor): Kind {
    const node = nodeAt(cursor);
    if (node instanceof Branch) return node.keys ? 'object' : 'array';
    return typeof node === 'string' || node instanceof SingleQuoted ? 'string' : 'scalar';
  }

  first(cursor: Cursor): Cursor | undefined {
    return cursorAt(nodeAt(cursor) as Branch, 0);
  }

  next(_: Cursor, { parent, index }: Cursor): Cursor | undefined {
    return cursorAt(parent, index + 1);
  }

  key({ parent, index }: Cursor): string {
    return parent.keys![index]!;
  }

  text(cursor: Cursor): string {
    return this.toData(cursor) as string;
  }

  toData(cursor: Cursor): unknown {
    return toData(nodeAt(cursor));
  }

  blame({ parent, index }: Cursor): void {
    this.blamed = parent.offsets?.[index];
  }

  replace(cursor: Cursor, replacement: Replacement): void {
    const node = fromData(replacement, Infinity, this.isForFile && typeof replacement === 'object');
    cursor.parent.values[cursor.index] = node;
    if (!this.isForFile || (this.addedNodes += countNodes(node)) <= limits.yamlItemNodes) return;
    this.blame(cursor);
    throw new ReprDataError('unsupported', [], itemTooLarge, 'JSON to JSON has no such limit');
  }

  rename({ parent, index }: Cursor, key: string): void {
    parent.keys![index] = key;
  }

  beginWrap(): void {}

  endWrap(cursor: Cursor): void {
    cursor.parent.values[cursor.index] = new Branch(['dictionary', nodeAt(cursor)], ['type', 'entries']);
  }

  beginUnwrap(): void {}

  endUnwrap({ parent, index }: Cursor, entries: Cursor): void {
    parent.values[index] = nodeAt(entries);
  }
}

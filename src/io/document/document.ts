// One top-level item on its way to or from YAML. It keeps what plain objects lose: the order and repetition of
// keys, and how numbers were written. Nodes are rows of one typed array, so a large item takes no room on the heap.
import { ReprDataError } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import { numberOf } from '../../base/plain-data.js';
import type { Kind, Replacement, Tree } from '../../tree/tree.js';
import { ValueSize } from '../value-size.js';
import { dataOf } from '../node-data.js';
import { Texts } from './texts.js';

/** Single quotes are all that sets a symbol apart from a string in Typst's YAML. */
export type Shape = Kind | 'single-quoted';

const shapes: readonly Shape[] = ['array', 'object', 'scalar', 'string', 'single-quoted'];

/** A row holds its shape, its next sibling, its first child or its text, its key, and its offset in the source. */
const [shapeColumn, nextColumn, contentColumn, keyColumn, offsetColumn, rowLength] = [0, 1, 2, 3, 4, 5];

/** The first node. It is no node's child or sibling, so in those columns 0 means that there is none. */
export const rootNode = 0;

/** The text of a scalar is JSON, or the name that YAML has for a float that JSON lacks. */
export const nonFiniteFloats: ReadonlyMap<string, number> = new Map([
  ['.nan', NaN],
  ['.inf', Infinity],
  ['-.inf', -Infinity],
]);

const scalarText = (scalar: unknown): string =>
  typeof scalar !== 'number' || Number.isFinite(scalar)
    ? String(scalar)
    : [...nonFiniteFloats].find(([, float]) => Object.is(float, scalar))![0];

const scalarData = (text: string): unknown =>
  nonFiniteFloats.get(text) ?? (/^[tfn]/.test(text) ? JSON.parse(text) : numberOf(text));

export class Document implements Tree<number> {
  /** The source offset of the node that the last error was about. */
  blamed: number | undefined;
  private rows = new Int32Array(16 * rowLength);
  private length = 0;
  private readonly texts = new Texts();

  /** `start` is the item's offset in its source. */
  constructor(readonly start: number) {}

  /** A new node, as the child of `parent` that follows `previous`. The first one is the root, and has neither. */
  add(parent?: number, previous?: number, key?: string, offset = this.start): number {
    if (this.length === this.rows.length) this.grow();
    const node = this.length;
    this.length += rowLength;
    if (previous !== undefined) this.rows[previous + nextColumn] = node;
    else if (parent !== undefined) this.rows[parent + contentColumn] = node;
    if (key !== undefined) this.rename(node, key);
    this.rows[node + offsetColumn] = offset - this.start;
    return node;
  }

  /** Makes a node a leaf with this text, or without a text an empty collection. */
  set(node: number, shape: Shape, text?: string): void {
    this.rows[node + shapeColumn] = shapes.indexOf(shape);
    this.rows[node + contentColumn] = text === undefined ? 0 : this.texts.add(text);
  }

  shape(node: number): Shape {
    return shapes[this.rows[node + shapeColumn]!]!;
  }

  kind(node: number): Kind {
    const shape = this.shape(node);
    return shape === 'single-quoted' ? 'string' : shape;
  }

  isLeaf(node: number): boolean {
    const shape = this.shape(node);
    return shape !== 'array' && shape !== 'object';
  }

  first(parent: number): number | undefined {
    return this.rows[parent + contentColumn] || undefined;
  }

  next(_: number, child: number): number | undefined {
    return this.rows[child + nextColumn] || undefined;
  }

  key(member: number): string {
    return this.texts.get(this.rows[member + keyColumn]!);
  }

  text(leaf: number): string {
    return this.texts.get(this.rows[leaf + contentColumn]!);
  }

  toData(node: number): unknown {
    return dataOf(this, node, (scalar) => scalarData(this.text(scalar)));
  }

  /** Where the node starts in the source. */
  offsetOf(node: number): number {
    return this.start + this.rows[node + offsetColumn]!;
  }

  blame(node: number): void {
    this.blamed = this.offsetOf(node);
  }

  replace(node: number, replacement: Replacement): void {
    if (typeof replacement === 'number') this.set(node, 'scalar', scalarText(replacement));
    else this.fill(node, replacement, new ValueSize());
  }

  rename(member: number, key: string): void {
    this.rows[member + keyColumn] = this.texts.add(key);
  }

  append(object: number, key: string, data: Replacement): void {
    this.replace(this.add(object, this.childBefore(object, undefined), key), data);
  }

  drop(object: number, member: number): void {
    const previous = this.childBefore(object, member);
    const link = previous === undefined ? object + contentColumn : previous + nextColumn;
    this.rows[link] = this.rows[member + nextColumn]!;
  }

  /** Without `child`, the last one. */
  private childBefore(parent: number, child: number | undefined): number | undefined {
    let previous: number | undefined;
    for (let node = this.first(parent); node !== child; node = this.next(parent, node!)) previous = node;
    return previous;
  }

  beginWrap(): void {}

  endWrap(node: number): void {
    const members = this.rows[node + contentColumn]!;
    const tag = this.add(node, undefined, 'type');
    this.set(tag, 'string', 'dictionary');
    const entries = this.add(node, tag, 'entries');
    this.set(entries, 'object');
    this.rows[entries + contentColumn] = members;
  }

  beginUnwrap(): void {}

  endUnwrap(wrapper: number, entries: number): void {
    this.rows[wrapper + contentColumn] = this.rows[entries + contentColumn]!;
  }

  /** Part of a tagged value, where a non-finite number is a string. */
  private fill(node: number, data: unknown, size: ValueSize): void {
    const isText = typeof data === 'string' || (typeof data === 'number' && !Number.isFinite(data));
    const isLeaf = typeof data !== 'object' || data === null;
    const kind = isText ? 'string' : isLeaf ? 'scalar' : Array.isArray(data) ? 'array' : 'object';
    size.count(kind);
    this.set(node, kind, !isLeaf ? undefined : Object.is(data, -0) ? '-0.0' : String(data));
    let last: number | undefined;
    if (Array.isArray(data)) for (const item of data) this.fill((last = this.add(node, last)), item, size);
    else if (!isLeaf)
      for (const [key, member] of Object.entries(data)) {
        if (member === undefined) continue;
        size.count('string');
        this.fill((last = this.add(node, last, key)), member, size);
      }
  }

  private grow(): void {
    const most = limits.yamlItemNodes * rowLength;
    if (this.length >= most)
      throw new ReprDataError(
        'unsupported',
        [],
        `expected at most ${limits.yamlItemNodes} values in one top-level item of YAML`,
        'JSON to JSON has no such limit',
      );
    const larger = new Int32Array(Math.min(2 * this.length, most));
    larger.set(this.rows);
    this.rows = larger;
  }
}

// The part on a reader's tape, as a tree. Edits are spliced in, and the bytes between them are copied as they are.
import { limits } from '../../base/limits.js';
import { isObject } from '../../base/plain-data.js';
import type { Kind, Outline, Replacement, Tree } from '../../tree/tree.js';
import { ValueSize } from '../value-size.js';
import { dataOf } from '../node-data.js';
import { JsonOutput } from './output.js';
import type { JsonReader } from './reader.js';
import { itemSizeError, requireStringSize } from './sizes.js';
import { plainText, scalarAt, simplyEscapedText } from './strings.js';
import {
  arrayKind,
  closeObject,
  comma,
  hasEscapes,
  hasNonAscii,
  kindBits,
  kindMask,
  nodeSize,
  objectKind,
  openObject,
  outlineMask,
  outlineShift,
  spaceBefore,
  stringKind,
  wholeOutlineShift,
} from './tape.js';

const largeStringBytes = 1000;

/** Typst writes `null` for a float that JSON lacks. */
const nullIfNonFinite = (data: Replacement): Replacement =>
  typeof data === 'number' && !Number.isFinite(data) ? null : data;

/** Counts part of a tagged value as `toData` will when the value is read back. */
function countWritten(data: unknown, size: ValueSize): void {
  if (Array.isArray(data)) {
    size.count('array');
    for (const item of data) countWritten(item, size);
  } else if (isObject(data)) {
    size.count('object');
    for (const member of Object.values(data)) {
      size.count('string');
      countWritten(member, size);
    }
  } else {
    const isText = typeof data === 'string' || (typeof data === 'number' && !Number.isFinite(data));
    size.count(isText ? 'string' : 'scalar');
    if (typeof data === 'string') requireStringSize(Buffer.byteLength(JSON.stringify(data)));
  }
}

export class JsonTree implements Tree<number> {
  readonly output = new JsonOutput();
  /** The input before this offset has been written or replaced. */
  private copied = 0;
  /** How many levels deeper than in the input the current line is indented. */
  private shift = 0;

  /** Where in the output the present part starts. */
  private partStart = 0;

  constructor(private readonly reader: JsonReader) {}

  kind(node: number): Kind {
    const kind = this.reader.tape.nodes[node + 2]! & kindMask;
    return kind === stringKind
      ? 'string'
      : kind === objectKind
        ? 'object'
        : kind === arrayKind
          ? 'array'
          : 'scalar';
  }

  first(parent: number): number | undefined {
    return this.childAt(parent, parent + nodeSize);
  }

  next(parent: number, child: number): number | undefined {
    const word = this.reader.tape.nodes[child + 2]!;
    return this.childAt(parent, (word & kindMask) >= arrayKind ? word >> kindBits : child + nodeSize);
  }

  private childAt(parent: number, node: number): number | undefined {
    const word = this.reader.tape.nodes[parent + 2]!;
    return node === word >> kindBits ? undefined : (word & kindMask) === objectKind ? node + nodeSize : node;
  }

  start(node: number): number {
    return this.reader.tape.nodes[node]!;
  }

  end(node: number): number {
    return this.reader.tape.nodes[node + 1]!;
  }

  key(member: number): string {
    return this.text(member - nodeSize);
  }

  outlineOf(object: number): Outline | undefined {
    const { nodes, outlines } = this.reader.tape;
    const key = object + nodeSize;
    const outline = nodes[object + 2]! >> kindBits === key ? 0 : nodes[key + 2]! >> wholeOutlineShift;
    return outline > 0 ? outlines.all[outline] : undefined;
  }

  text(node: number): string {
    const { nodes, outlines } = this.reader.tape;
    const outline = (nodes[node + 2]! >> outlineShift) & outlineMask;
    return outline > 0 ? outlines.all[outline]!.text : this.decoded(node);
  }

  private decoded(node: number): string {
    const { bytes, tape } = this.reader;
    const start = tape.nodes[node]! + 1;
    const end = tape.nodes[node + 1]! - 1;
    const flags = tape.nodes[node + 2]! & (hasEscapes | hasNonAscii);
    if (flags === 0) return plainText(bytes, start, end);
    if (flags === hasNonAscii) return bytes.toString('utf8', start, end);
    return (
      (flags === hasEscapes && simplyEscapedText(bytes, start, end)) ||
      (JSON.parse(this.source(node)) as string)
    );
  }

  source(node: number): string {
    return this.reader.bytes.toString('utf8', this.start(node), this.end(node));
  }

  sourceLength(node: number): number {
    return this.end(node) - this.start(node);
  }

  /** As `JSON.parse` reads the node, except that a 64-bit int keeps its digits. */
  toData(node: number): unknown {
    return dataOf(this, node, (scalar) => scalarAt(this.reader.bytes, this.start(scalar), this.end(scalar)));
  }

  blame(node: number): void {
    this.reader.blamed = [this.start(node), this.end(node)];
  }

  replace(node: number, replacement: Replacement, depth: number): void {
    this.skip(this.start(node), this.end(node));
    const before = this.output.written;
    const isLarge = this.sourceLength(node) > largeStringBytes && isObject(replacement);
    if (isLarge) this.output.largeValue(replacement, depth + this.shift);
    else this.output.value(nullIfNonFinite(replacement), depth + this.shift);
    // Every node takes a byte at least, so a short value needs no counting.
    const isLong =
      this.output.written - before > Math.min(limits.valueParts, limits.valueScalars, limits.stringBytes);
    if (isLong && isObject(replacement)) countWritten(replacement, new ValueSize());
    this.requireItemSize(this.copied);
  }

  beginPart(): void {
    this.partStart = this.output.written + this.start(0) - this.copied;
  }

  /** Refuses the present part if its output, up to this offset of the input, is too long to be read again. */
  requireItemSize(offset: number): void {
    if (this.output.written + offset - this.copied - this.partStart > limits.itemBytes)
      throw itemSizeError('output', this.reader.placeOf(this.start(0)));
  }

  rename(member: number, key: string): void {
    this.replace(member - nodeSize, key, 0);
  }

  append(object: number, key: string, data: Replacement, depth: number): void {
    const { output } = this;
    this.copyUpTo(Math.max(this.copied, spaceBefore(this.reader.bytes, this.end(object) - 1)));
    if (output.lastToken !== openObject) output.byte(comma);
    output.key(key, depth + this.shift + 1);
    output.value(nullIfNonFinite(data), depth + this.shift + 1);
    this.requireItemSize(this.copied);
  }

  /** A member takes the comma before it along. The first of those that are left takes the one after it. */
  drop(object: number, member: number): void {
    const { bytes } = this.reader;
    const keyStart = this.start(member - nodeSize);
    const separator = spaceBefore(bytes, keyStart) - 1;
    if (bytes[separator] === comma && this.copied <= separator)
      return this.skip(spaceBefore(bytes, separator), this.end(member));
    const next = this.next(object, member);
    if (next !== undefined) this.skip(keyStart, this.start(next - nodeSize));
    else this.skip(Math.max(this.copied, separator + 1), this.end(object) - 1);
  }

  beginWrap(node: number, depth: number): void {
    const { output } = this;
    this.copyUpTo(this.start(node));
    const inner = depth + ++this.shift;
    output.byte(openObject);
    output.key('type', inner);
    output.string('dictionary');
    output.byte(comma);
    output.key('entries', inner);
  }

  endWrap(node: number, depth: number): void {
    this.copyUpTo(this.end(node));
    this.output.line(depth + --this.shift);
    this.output.byte(closeObject);
  }

  beginUnwrap(wrapper: number, entries: number): void {
    this.skip(this.start(wrapper), this.start(entries));
    this.shift--;
  }

  endUnwrap(wrapper: number, entries: number): void {
    this.skip(this.end(entries), this.end(wrapper));
    this.shift++;
  }

  /** Writes what is left before `end`, where the reader's offsets start anew. */
  release(end: number): void {
    this.copyUpTo(end);
    this.copied = 0;
  }

  private skip(start: number, end: number): void {
    this.copyUpTo(start);
    this.copied = end;
  }

  private copyUpTo(end: number): void {
    const { output, shift } = this;
    const { bytes } = this.reader;
    let start = this.copied;
    // A raw line break is always between tokens, so the spaces after it are indentation.
    if (shift !== 0 && output.layout.indent !== '')
      for (let index = start; index < end; index++) {
        if (bytes[index] !== 0x0a) continue;
        output.copy(bytes, start, (start = index + 1));
        output.indent(shift);
        const dedented = start - shift * output.layout.indent.length;
        while (start < dedented && (bytes[start] === 0x20 || bytes[start] === 0x09)) start++;
      }
    output.copy(bytes, start, end);
    this.copied = end;
  }
}

// The part on a reader's tape, as a tree. Edits are spliced in, and the bytes between them are copied as they are.
import { setEntry } from '../../../grammar/forms/collection.js';
import { ReprDataError } from '../../base/errors.js';
import { formatBytes, limits } from '../../base/limits.js';
import type { Kind, Replacement, Tree } from '../../tree/tree.js';
import { JsonOutput } from './output.js';
import type { JsonReader } from './reader.js';
import { keyNumber, keysByNumber, plainText, scalarAt, simplyEscapedText } from './strings.js';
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
  scalarKind,
  stringKind,
} from './tape.js';

/** A key's node remembers its number above its kind and flags. */
const keyNumberShift = 4;

/** Each part takes up to 100 bytes of the heap, however few it takes in the file. */
const maxValueParts = 2_000_000;

export class JsonTree implements Tree<number> {
  readonly output = new JsonOutput();
  /** The input before this offset has been written or replaced. */
  private copied = 0;
  /** How many levels deeper than in the input the current line is indented. */
  private shift = 0;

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
    const number = this.reader.tape.nodes[member - nodeSize + 2]! >> keyNumberShift;
    return number > 0 ? keysByNumber[number]! : this.decodeKey(member - nodeSize);
  }

  private decodeKey(node: number): string {
    const { bytes, tape } = this.reader;
    const number =
      tape.nodes[node + 2] === stringKind ? keyNumber(bytes, this.start(node) + 1, this.end(node) - 1) : 0;
    tape.nodes[node + 2]! |= number << keyNumberShift;
    return number > 0 ? keysByNumber[number]! : this.text(node);
  }

  text(node: number): string {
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

  toData(node: number): unknown {
    const excess =
      this.end(node) - this.start(node) > limits.taggedValueBytes
        ? formatBytes(limits.taggedValueBytes)
        : this.weight(node) > maxValueParts && `${maxValueParts} objects, arrays, keys and strings`;
    if (excess) throw new ReprDataError('unsupported', [], `expected at most ${excess} in one tagged value`);
    return this.build(node);
  }

  /** How many of the nodes inside this one would each take an allocation of their own. */
  private weight(node: number): number {
    const { nodes } = this.reader.tape;
    const word = nodes[node + 2]!;
    const end = (word & kindMask) >= arrayKind ? word >> kindBits : node;
    let count = 0;
    for (let inner = node; inner < end; inner += nodeSize)
      if ((nodes[inner + 2]! & kindMask) !== scalarKind) count++;
    return count;
  }

  /** As `JSON.parse` reads the node, except that a 64-bit int keeps its digits. */
  build(node: number): unknown {
    const kind = this.reader.tape.nodes[node + 2]! & kindMask;
    if (kind === stringKind) return this.text(node);
    if (kind === scalarKind) return scalarAt(this.reader.bytes, this.start(node), this.end(node));
    if (kind === arrayKind) {
      const items = [];
      for (let item = this.first(node); item !== undefined; item = this.next(node, item))
        items.push(this.build(item));
      return items;
    }
    const members = {};
    for (let member = this.first(node); member !== undefined; member = this.next(node, member))
      setEntry(members, this.key(member), this.build(member));
    return members;
  }

  blame(node: number): void {
    this.reader.blamed = [this.start(node), this.end(node)];
  }

  replace(node: number, replacement: Replacement, depth: number): void {
    this.skip(this.start(node), this.end(node));
    // Typst writes `null` for a float that JSON lacks.
    this.output.value(typeof replacement === 'number' ? null : replacement, depth + this.shift);
  }

  rename(member: number, key: string): void {
    this.replace(member - nodeSize, key, 0);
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

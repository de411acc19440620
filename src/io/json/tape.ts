// Validates one JSON value and lists its nodes on a tape, without decoding any of them.
// A node takes three numbers: its start, its end, and its kind with either flags or the node that follows it.
// The key of a member is the node before it. A key, or the string in a `func`, also has the number of the outline that
// ends in it, and the first key has that of its whole object.
import { emptyOutline, noOutline, outlineBits, Outlines } from './outlines.js';

export const nodeSize = 3;
export const [scalarKind, stringKind, arrayKind, objectKind] = [0, 1, 2, 3];
export const kindMask = 3;
export const kindBits = 2;
export const hasEscapes = 4;
export const hasNonAscii = 8;
export const outlineShift = 4;
export const outlineMask = (1 << outlineBits) - 1;
export const wholeOutlineShift = outlineShift + outlineBits;

export const quote = 0x22;
export const comma = 0x2c;
export const colon = 0x3a;
export const backslash = 0x5c;
export const openArray = 0x5b;
export const closeArray = 0x5d;
export const openObject = 0x7b;
export const closeObject = 0x7d;

export const isSpace = (byte: number): boolean =>
  byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;

/** Where the white space starts that ends at `end`. */
export function spaceBefore(bytes: Buffer, end: number): number {
  let start = end;
  while (isSpace(bytes[start - 1]!)) start--;
  return start;
}

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

/** The bytes that a string holds as they are, and that need no decoding. */
const isPlain = new Uint8Array(256).fill(1, 0x20, 0x80);
isPlain[quote] = isPlain[backslash] = 0;

const literals = new Map(['true', 'false', 'null'].map((word) => [word.charCodeAt(0), word]));

export class Tape {
  nodes = new Int32Array(128 * nodeSize);
  length = 0;
  /** After a failed scan: where it stopped, and what should have stood there. */
  faultAt = 0;
  expected = '';
  private flags = 0;
  readonly outlines = new Outlines();
  /** For each open container, its node and the outline so far of the object around it. */
  private readonly open: Int32Array;

  constructor(private readonly maxNesting: number) {
    this.open = new Int32Array(2 * maxNesting);
  }

  /** Scans the value at `start`, inside `outerDepth` arrays, and gives its end or -1. A zero and slack must follow. */
  scan(bytes: Buffer, start: number, outerDepth: number): number {
    const { open, outlines } = this;
    outlines.begin(bytes);
    let { nodes } = this;
    let index = start;
    let length = 0;
    let depth = 0;
    let inObject = false;
    let outline = noOutline;

    for (;;) {
      if (length + 2 * nodeSize > nodes.length) nodes = this.grow();
      let byte = bytes[index]!;
      while (byte <= 0x20 && isSpace(byte)) byte = bytes[++index]!;

      if (inObject) {
        if (byte !== quote) return this.fail(index, 'a key in double quotes');
        nodes[length] = index;
        if ((outline = this.follow(outline, bytes, nodes, length)) < 0) return -1;
        index = nodes[length + 1]!;
        length += nodeSize;
        for (byte = bytes[index]!; byte !== colon; byte = bytes[++index]!)
          if (!isSpace(byte)) return this.fail(index, '`:`');
        do byte = bytes[++index]!;
        while (byte <= 0x20 && isSpace(byte));
      }

      nodes[length] = index;
      const isFunc = outlines.endsInFunc(outline);
      if (isFunc && byte !== quote) outline = noOutline;
      if (isFunc && byte === quote) {
        if ((outline = this.follow(outline, bytes, nodes, length)) < 0) return -1;
        index = nodes[length + 1]!;
        length += nodeSize;
      } else if (byte === openObject || byte === openArray) {
        if (depth + outerDepth >= this.maxNesting)
          return this.fail(index, `at most ${this.maxNesting} levels of nesting`);
        inObject = byte === openObject;
        nodes[length + 2] = inObject ? objectKind : arrayKind;
        open[2 * depth] = length;
        open[2 * depth++ + 1] = outline;
        outline = inObject ? emptyOutline : noOutline;
        length += nodeSize;
        do byte = bytes[++index]!;
        while (byte <= 0x20 && isSpace(byte));
        if (byte !== (inObject ? closeObject : closeArray)) continue;
      } else {
        if ((index = byte === quote ? this.string(bytes, index) : this.scalar(bytes, index)) < 0) return -1;
        nodes[length + 1] = index;
        nodes[length + 2] = byte === quote ? stringKind | this.flags : scalarKind;
        length += nodeSize;
      }

      for (; ; index++) {
        if (depth === 0) {
          this.length = length;
          return index;
        }
        byte = bytes[index]!;
        if (byte === comma) break;
        if (byte === (inObject ? closeObject : closeArray)) {
          const container = open[2 * --depth]!;
          if (outline > emptyOutline) nodes[container + nodeSize + 2]! |= outline << wholeOutlineShift;
          outline = open[2 * depth + 1]!;
          nodes[container + 1] = index + 1;
          nodes[container + 2]! |= length << kindBits;
          inObject = depth > 0 && nodes[open[2 * depth - 2]! + 2] === objectKind;
        } else if (!isSpace(byte)) return this.fail(index, inObject ? '`,` or `}`' : '`,` or `]`');
      }
      index++;
    }
  }

  /** Completes the node of a key or a `func`, and gives the outline that ends in it, or -1. */
  private follow(parent: number, bytes: Buffer, nodes: Int32Array, node: number): number {
    const start = nodes[node]!;
    const outline = parent === noOutline ? noOutline : this.outlines.find(parent, start);
    if (outline === noOutline) return this.learn(parent, bytes, nodes, node);
    nodes[node + 1] = start + this.outlines.lengthOf(outline);
    nodes[node + 2] = stringKind | (outline << outlineShift);
    return outline;
  }

  private learn(parent: number, bytes: Buffer, nodes: Int32Array, node: number): number {
    const end = this.string(bytes, nodes[node]!);
    if (end < 0) return -1;
    const isLearned = parent !== noOutline && this.flags === 0;
    const outline = isLearned ? this.outlines.add(parent, nodes[node]!, end) : noOutline;
    nodes[node + 1] = end;
    nodes[node + 2] = stringKind | this.flags | (outline << outlineShift);
    return outline;
  }

  private string(bytes: Buffer, start: number): number {
    let flags = 0;
    for (let index = start + 1; ; index++) {
      let byte = bytes[index]!;
      while (isPlain[byte] === 1) byte = bytes[++index]!;
      if (byte === quote) {
        this.flags = flags;
        return index + 1;
      }
      if (byte < 0x20) return this.fail(index, 'a closing quote');
      flags |= byte === backslash ? hasEscapes : hasNonAscii;
      if (byte === backslash && (index = this.escape(bytes, index + 1)) < 0) return -1;
    }
  }

  /** Gives the index of the escape's last byte. */
  private escape(bytes: Buffer, start: number): number {
    const byte = bytes[start]!;
    if (byte === quote || '\\nrtbf/'.includes(String.fromCharCode(byte))) return start;
    if (byte !== 0x75) return this.fail(start, 'an escape such as `\\n` or `\\u00e9`');
    for (let index = start + 1; index <= start + 4; index++) {
      const lower = bytes[index]! | 0x20;
      if (!isDigit(bytes[index]!) && (lower < 0x61 || lower > 0x66)) return this.fail(index, 'a hex digit');
    }
    return start + 4;
  }

  private scalar(bytes: Buffer, start: number): number {
    const first = bytes[start]!;
    if (first === 0x2d || isDigit(first)) return this.number(bytes, first === 0x2d ? start + 1 : start);
    const word = literals.get(first);
    if (!word) return this.fail(start, 'a value');
    for (let offset = 1; offset < word.length; offset++)
      if (bytes[start + offset] !== word.charCodeAt(offset)) return this.fail(start + offset, `\`${word}\``);
    return start + word.length;
  }

  private number(bytes: Buffer, start: number): number {
    let index = bytes[start] === 0x30 ? start + 1 : this.digits(bytes, start);
    if (index >= 0 && bytes[index] === 0x2e) index = this.digits(bytes, index + 1);
    if (index < 0 || (bytes[index]! | 0x20) !== 0x65) return index;
    return this.digits(bytes, bytes[index + 1] === 0x2b || bytes[index + 1] === 0x2d ? index + 2 : index + 1);
  }

  private digits(bytes: Buffer, start: number): number {
    let index = start;
    while (isDigit(bytes[index]!)) index++;
    return index > start ? index : this.fail(index, 'a digit');
  }

  private fail(index: number, expected: string): number {
    this.faultAt = index;
    this.expected = expected;
    return -1;
  }

  private grow(): Int32Array<ArrayBuffer> {
    const larger = new Int32Array(this.nodes.length * 2);
    larger.set(this.nodes);
    return (this.nodes = larger);
  }
}

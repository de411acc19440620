// Cuts a stream of JSON into parts: the items of a root array, or whole roots. It keeps only the part under way.
import { ReprDataError } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import {
  diagnosticError,
  isDiagnostic,
  emptyError,
  excerptOf,
  located,
  ReprInputError,
  type Fault,
} from '../input-error.js';
import { PositionCounter } from '../position.js';
import { slackBytes } from './outlines.js';
import { itemSizeError, requireStringSize } from './sizes.js';
import { closeArray, comma, isSpace, kindMask, nodeSize, openArray, stringKind, Tape } from './tape.js';

export interface PartHandler {
  /** One of a root array's first items is on the tape, ahead of `openArray`. Answers whether it has seen enough. */
  preview?(index: number): boolean;
  /** A root array opens. Its first item, or its end, is at `next`. */
  openArray?(start: number, next: number): void;
  /** A part is on the tape. `index` is its place in the root array, if there is one. */
  part(index: number | undefined): void;
  closeArray?(length: number): void;
  /** The bytes before `end` are about to be dropped, and offsets to start anew from there. */
  release?(end: number): void;
}

type Expecting = 'root' | 'line break' | 'item' | 'comma';

/** An unfinished part is scanned again from its start. Past this size, only once it has doubled. */
const eagerBytes = 4096;
const excerptBytes = 160;
/** A preview shows the items that end this near to the start of their array. */
const previewBytes = 256 * 1024;

export class JsonReader {
  /** The bytes not yet released, and then a zero that stops every scan. */
  bytes = Buffer.alloc(1);
  readonly tape: Tape;
  /** Where the node is that the next data error is about. */
  blamed: [start: number, end: number] | undefined;
  private length = 0;
  private index = 0;
  private retryAt = 0;
  private expecting: Expecting = 'root';
  private items = 0;
  private hasRoot = false;
  /** The last bytes that were released, for an excerpt. */
  private tail = Buffer.alloc(0);
  private readonly counter = new PositionCounter();

  constructor(
    private readonly maxNesting: number,
    private readonly handler: PartHandler,
    /** A valid part up to this depth is the handler's to take or refuse. */
    maxTaggedNesting = maxNesting,
  ) {
    this.tape = new Tape(maxTaggedNesting);
  }

  push(chunk: Buffer): void {
    const length = this.length + chunk.length;
    if (length + slackBytes >= this.bytes.length) {
      const larger = Buffer.allocUnsafe(2 * (length + slackBytes));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    chunk.copy(this.bytes, this.length);
    this.bytes[(this.length = length)] = 0;
    if (length < this.retryAt) return;

    this.readParts(false);
    this.release();
    if (this.length > limits.itemBytes) throw itemSizeError('input', this.placeOf(0));
    this.retryAt = this.length < eagerBytes ? 0 : Math.min(2 * this.length, limits.itemBytes + 1);
  }

  finish(): void {
    this.readParts(true);
    if (this.expecting === 'item' || this.expecting === 'comma')
      throw this.syntaxError(this.length, this.expecting === 'item' ? 'a value' : '`,` or `]`');
    if (!this.hasRoot) throw emptyError();
    this.release();
  }

  private readParts(isComplete: boolean): void {
    for (;;) {
      const start = this.skipSpace(this.index);
      if (this.expecting === 'line break' && this.bytes.subarray(this.index, start).includes(0x0a))
        this.expecting = 'root';
      this.index = start;
      if (start === this.length || !this.readNext(start, isComplete)) return;
    }
  }

  /** Answers false where it needs more bytes. */
  private readNext(start: number, isComplete: boolean): boolean {
    const byte = this.bytes[start];
    if (this.expecting === 'line break') throw this.syntaxError(start, 'the end of the line');
    if (this.expecting === 'comma') {
      if (byte !== comma && byte !== closeArray) throw this.syntaxError(start, '`,` or `]`');
      if (byte === closeArray) this.handler.closeArray?.(this.items);
      this.expecting = byte === comma ? 'item' : 'line break';
      this.index++;
      return true;
    }
    this.hasRoot = true;
    if (this.expecting === 'item' || byte !== openArray) return this.readPart(start, isComplete);

    const next = this.skipSpace(start + 1);
    const needsMore = next === this.length || !this.preview(start, next);
    if (needsMore && !isComplete) return false;
    this.handler.openArray?.(start, next);
    [this.index, this.items, this.expecting] = [next, 0, this.bytes[next] === closeArray ? 'comma' : 'item'];
    return true;
  }

  /** Shows the handler the first items of the array at `start`. Answers false where more bytes would show more. */
  private preview(start: number, first: number): boolean {
    const { handler, tape } = this;
    const isFull = this.length - start > previewBytes;
    for (let [index, item] = [0, first]; handler.preview && this.bytes[item] !== closeArray; index++) {
      const end = tape.scan(this.bytes, item, 1);
      // A fault is left for `readPart` to report.
      if (end < 0) return isFull || tape.faultAt < this.length;
      if (end - start > previewBytes || this.placing(item, end, () => handler.preview!(index))) break;
      const next = this.skipSpace(end);
      if (this.bytes[next] !== comma) return isFull || next < this.length;
      item = this.skipSpace(next + 1);
    }
    return true;
  }

  private readPart(start: number, isComplete: boolean): boolean {
    const isItem = this.expecting === 'item';
    const end = this.tape.scan(this.bytes, start, isItem ? 1 : 0);
    // A number at the very end may go on, and a message about a fault near the end should show what follows.
    if (
      !isComplete &&
      (end < 0
        ? this.tape.faultAt + excerptBytes > this.length
        : end === this.length && this.bytes[end - 1]! <= 0x39 && this.bytes[end - 1]! >= 0x30)
    )
      return false;
    if (end < 0) {
      // What is broken is no tagged part, so its first fault may be its depth.
      const tape = new Tape(this.maxNesting);
      tape.scan(this.bytes, start, isItem ? 1 : 0);
      throw this.syntaxError(tape.faultAt, tape.expected);
    }
    if (end - start > limits.itemBytes) throw itemSizeError('input', this.placeOf(start));
    if (end - start > limits.stringBytes) this.requireShortStrings();
    this.placing(start, end, () => this.handler.part(isItem ? this.items++ : undefined));
    this.index = end;
    this.expecting = isItem ? 'comma' : 'line break';
    return true;
  }

  private requireShortStrings(): void {
    const { nodes, length } = this.tape;
    for (let node = 0; node < length; node += nodeSize)
      if ((nodes[node + 2]! & kindMask) === stringKind)
        this.placing(nodes[node]!, nodes[node + 1]!, () =>
          requireStringSize(nodes[node + 1]! - nodes[node]!),
        );
  }

  /** Runs the handler on the part between these offsets, and gives its errors their place. */
  private placing<T>(start: number, end: number, handle: () => T): T {
    try {
      return handle();
    } catch (error) {
      throw error instanceof ReprDataError
        ? located(error, this.placeOf(...(this.blamed ?? [start, end])))
        : error;
    }
  }

  private skipSpace(start: number): number {
    let index = start;
    while (isSpace(this.bytes[index]!)) index++;
    return index;
  }

  private release(): void {
    if (this.index === 0) return;
    this.handler.release?.(this.index);
    this.counter.advance(this.bytes.subarray(0, this.index));
    const released = this.bytes.subarray(Math.max(0, this.index - excerptBytes), this.index);
    this.tail = Buffer.concat([this.tail, released]).subarray(-excerptBytes);
    this.bytes.copyWithin(0, this.index, this.length + 1);
    this.length -= this.index;
    this.index = 0;
  }

  placeOf(start: number, end = start + 1): Fault {
    const textOf = (from: number, to: number): string =>
      this.bytes.toString('utf8', Math.max(from, 0), Math.min(to, this.length));
    const before = (start < excerptBytes ? this.tail.toString() : '') + textOf(start - excerptBytes, start);
    const marked = textOf(start, Math.min(end, start + excerptBytes));
    return {
      position: this.counter.after(this.bytes.subarray(0, start)),
      excerpt: excerptOf(
        before + textOf(start, start + excerptBytes),
        before.length,
        before.length + marked.length,
      ),
    };
  }

  private syntaxError(offset: number, expected: string): ReprInputError {
    const place = this.placeOf(offset);
    if (offset >= this.length)
      return new ReprInputError(`invalid JSON: expected ${expected}, found the end of the file`, {
        ...place,
        hint: 'the file seems to be cut short',
      });
    if (expected.endsWith('nesting')) return new ReprInputError(`expected ${expected}`, place);
    const lineStart = offset === 0 ? 0 : this.bytes.lastIndexOf(0x0a, offset - 1) + 1;
    if (isDiagnostic(this.bytes.toString('utf8', lineStart, Math.min(lineStart + excerptBytes, this.length))))
      return diagnosticError(this.placeOf(lineStart));

    const found = String.fromCodePoint(this.bytes.toString('utf8', offset, offset + 4).codePointAt(0)!);
    const name =
      found === '\n' || found === '\r'
        ? 'a line break'
        : found === '\ufeff'
          ? 'a byte-order mark'
          : `\`${found}\``;
    const hint =
      this.expecting === 'line break'
        ? 'several exports in one file must each start on a new line'
        : undefined;
    return new ReprInputError(`invalid JSON: expected ${expected}, found ${name}`, { ...place, hint });
  }
}

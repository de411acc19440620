// The text of a YAML stream: what is yet to be parsed, and as much of the rest as a message may still point at.
import { placeIn, type Fault } from '../input-error.js';

interface Passed {
  start: number;
  linesBefore: number;
  bytes: Buffer;
}

export class SourceText {
  /** It starts at the start of a line. */
  pending = '';
  /** The offset of `pending` in the whole text. */
  start = 0;
  private linesBefore = 0;
  private endsInReturn = false;
  private readonly passed: Passed[] = [];

  append(text: string): void {
    if (text === '') return;
    const rest = this.endsInReturn && text[0] === '\n' ? text.slice(1) : text;
    this.endsInReturn = text.endsWith('\r');
    this.pending += rest.replace(/\r\n?/g, '\n');
  }

  /** Moves the first `length` pending characters off the heap. */
  pass(length: number): void {
    const { start, linesBefore, pending } = this;
    this.passed.push({ start, linesBefore, bytes: Buffer.from(pending.slice(0, length)) });
    for (let found = -1; (found = pending.indexOf('\n', found + 1)) >= 0 && found < length;)
      this.linesBefore++;
    this.start += length;
    this.pending = pending.slice(length);
  }

  forgetBefore(offset: number): void {
    while (this.passed.length > 0 && (this.passed[1] ?? this).start <= offset) this.passed.shift();
  }

  /** A line of the pending text, by its number in the whole text. */
  pendingLine(line: number): string {
    const index = line - this.linesBefore - 1;
    return index < 0 ? '' : (this.pending.split('\n', index + 1)[index] ?? '');
  }

  place(offset: number): Fault {
    const passed = offset < this.start ? this.passed.findLast(({ start }) => start <= offset) : undefined;
    const { position, excerpt } = placeIn(
      passed?.bytes.toString() ?? this.pending,
      offset - (passed?.start ?? this.start),
    );
    const line = position!.line + (passed?.linesBefore ?? this.linesBefore);
    return { position: { line, column: position!.column }, excerpt };
  }
}

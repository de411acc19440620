import { isAscii } from 'node:buffer';
import type { Position } from './input-error.js';

const newline = 0x0a;

/** Counts the bytes for which `flags` sets the top bit, four at a time where they are aligned. */
function countBytes(bytes: Buffer, flags: (word: number) => number): number {
  const lead = Math.min(-bytes.byteOffset & 3, bytes.length);
  const wordCount = (bytes.length - lead) >> 2;
  const words = new Int32Array(bytes.buffer, wordCount > 0 ? bytes.byteOffset + lead : 0, wordCount);
  let count = 0;
  for (let index = 0; index < wordCount; index++)
    count += Math.imul((flags(words[index]!) >>> 7) & 0x01010101, 0x01010101) >>> 24;
  for (const byte of [...bytes.subarray(0, lead), ...bytes.subarray(lead + wordCount * 4)])
    count += (flags(byte) >> 7) & 1;
  return count;
}

const continuations = (word: number): number => word & ~(word << 1);

function newlines(word: number): number {
  const difference = word ^ 0x0a0a0a0a;
  return ~(((difference & 0x7f7f7f7f) + 0x7f7f7f7f) | difference);
}

/** The line and column after the UTF-8 bytes that have gone by. */
export class PositionCounter {
  private position: Position = { line: 1, column: 1 };

  after(bytes: Buffer): Position {
    const lineStart = bytes.lastIndexOf(newline) + 1;
    const lastLine = bytes.subarray(lineStart);
    const characters = lastLine.length - (isAscii(lastLine) ? 0 : countBytes(lastLine, continuations));
    const { line, column } = this.position;
    return lineStart === 0
      ? { line, column: column + characters }
      : { line: line + countBytes(bytes, newlines), column: characters + 1 };
  }

  advance(bytes: Buffer): void {
    this.position = this.after(bytes);
  }
}

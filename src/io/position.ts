import { isAscii } from 'node:buffer';
import type { Position } from './input-error.js';

const newline = 0x0a;
const eachByte = 0x01010101;
const lowBits = 0x7f7f7f7f;
const topBits = ~lowBits;

/** Adds up the four bytes of a word. */
const sumOfBytes = (word: number): number => Math.imul(word, eachByte) >>> 24;

/** Counts bytes of one kind: sixteen at a time where they are aligned, and the rest one by one. */
function count(
  bytes: Buffer,
  inWords: (words: Int32Array) => number,
  isOne: (byte: number) => boolean,
): number {
  const lead = Math.min(-bytes.byteOffset & 3, bytes.length);
  const wordCount = ((bytes.length - lead) >> 4) << 2;
  const words = new Int32Array(bytes.buffer, wordCount > 0 ? bytes.byteOffset + lead : 0, wordCount);
  const edges = [...bytes.subarray(0, lead), ...bytes.subarray(lead + wordCount * 4)];
  return inWords(words) + edges.filter(isOne).length;
}

function newlinesIn(words: Int32Array): number {
  let total = 0;
  for (let index = 0; index < words.length; index++) {
    const difference = words[index]! ^ (newline * eachByte);
    // The top bit of each byte that is zero.
    total += sumOfBytes((~(((difference & lowBits) + lowBits) | 0 | difference) >>> 7) & eachByte);
  }
  return total;
}

/** The bytes `10xxxxxx`, which go on with a character. */
function continuationsIn(words: Int32Array): number {
  let total = 0;
  for (let start = 0; start < words.length; start += 4) {
    if (((words[start]! | words[start + 1]! | words[start + 2]! | words[start + 3]!) & topBits) === 0)
      continue;
    for (let index = start; index < start + 4; index++)
      total += sumOfBytes(((words[index]! & ~(words[index]! << 1)) >>> 7) & eachByte);
  }
  return total;
}

const countNewlines = (bytes: Buffer): number => count(bytes, newlinesIn, (byte) => byte === newline);
const countContinuations = (bytes: Buffer): number =>
  count(bytes, continuationsIn, (byte) => byte >> 6 === 2);

/** The line and column after the UTF-8 bytes that have gone by. */
export class PositionCounter {
  private position: Position = { line: 1, column: 1 };

  after(bytes: Buffer): Position {
    const lineStart = bytes.lastIndexOf(newline) + 1;
    const lastLine = bytes.subarray(lineStart);
    const characters = lastLine.length - (isAscii(lastLine) ? 0 : countContinuations(lastLine));
    const { line, column } = this.position;
    return lineStart === 0
      ? { line, column: column + characters }
      : { line: line + countNewlines(bytes), column: characters + 1 };
  }

  advance(bytes: Buffer): void {
    this.position = this.after(bytes);
  }
}

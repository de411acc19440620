import { isAscii } from 'node:buffer';
import type { Position } from './input-error.js';

const newline = 0x0a;
const eachByte = 0x01010101;
const lowBits = 0x7f7f7f7f;

/** Counts the bytes for which `byte & mask` is `wanted`, four at a time where they are aligned. */
function countBytes(bytes: Buffer, mask: number, wanted: number): number {
  const lead = Math.min(-bytes.byteOffset & 3, bytes.length);
  const wordCount = (bytes.length - lead) >> 2;
  const words = new Int32Array(bytes.buffer, wordCount > 0 ? bytes.byteOffset + lead : 0, wordCount);
  const edges = [...bytes.subarray(0, lead), ...bytes.subarray(lead + wordCount * 4)];
  const matches = countInWords(words, Math.imul(mask, eachByte), Math.imul(wanted, eachByte));
  return matches + edges.filter((byte) => (byte & mask) === wanted).length;
}

function countInWords(words: Int32Array, mask: number, wanted: number): number {
  let count = 0;
  // Each byte of `sums` counts its own column, and so can take 63 words before the four are added up.
  for (let start = 0; start < words.length; start += 63) {
    let sums = 0;
    for (let index = start, end = Math.min(start + 63, words.length); index < end; index++) {
      const difference = (words[index]! & mask) ^ wanted;
      sums = (sums + ((~(((difference & lowBits) + lowBits) | 0 | difference) >>> 7) & eachByte)) | 0;
    }
    count += Math.imul(sums, eachByte) >>> 24;
  }
  return count;
}

const countContinuations = (bytes: Buffer): number => countBytes(bytes, 0xc0, 0x80);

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
      : { line: line + countBytes(bytes, 0xff, newline), column: characters + 1 };
  }

  advance(bytes: Buffer): void {
    this.position = this.after(bytes);
  }
}

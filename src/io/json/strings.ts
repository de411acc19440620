// Decodes JSON strings and scalars. A native call costs more than finding a short string again, and keys repeat endlessly.
import { numberOf } from '../../base/plain-data.js';
import { backslash } from './tape.js';

/** In Node, `toString('latin1', start, end)` ends in this method, after checks that take as long as it does. */
type Latin1Source = Buffer & { latin1Slice(start: number, end: number): string };

const ascii: (bytes: Buffer, start: number, end: number) => string =
  'latin1Slice' in Buffer.prototype
    ? (bytes, start, end) => (bytes as Latin1Source).latin1Slice(start, end)
    : (bytes, start, end) => bytes.toString('latin1', start, end);

function hashOf(bytes: Buffer, start: number, end: number): number {
  let hash = 0;
  for (let index = start; index < end; index++) hash = (Math.imul(hash, 31) + bytes[index]!) | 0;
  return hash;
}

function isSame(text: string, bytes: Buffer, start: number, end: number): boolean {
  if (text.length !== end - start) return false;
  for (let index = start; index < end; index++)
    if (text.charCodeAt(index - start) !== bytes[index]) return false;
  return true;
}

const tableSize = 4096;
const maxShortText = 16;
const maxKeyLength = 40;
const recentTexts = new Array<string>(tableSize).fill('');
/** A text is kept only once it has come again. Keeping every one would fill the old heap with garbage. */
const recentHashes = new Int32Array(tableSize);

/** ASCII without escapes. */
export function plainText(bytes: Buffer, start: number, end: number): string {
  if (end - start > maxShortText) return ascii(bytes, start, end);
  const hash = hashOf(bytes, start, end);
  const slot = hash & (tableSize - 1);
  if (recentHashes[slot] !== hash) {
    recentHashes[slot] = hash;
    return ascii(bytes, start, end);
  }
  const known = recentTexts[slot]!;
  return isSame(known, bytes, start, end) ? known : (recentTexts[slot] = ascii(bytes, start, end));
}

/** Keys by their number. An entry never changes, so a tape can hold the number. The first one is never used. */
export const keysByNumber = new Array<string>(tableSize + 1).fill('');

/** Pairs of a key's bytes and its number. */
const fourLetterKeys = new Int32Array(2 * 256);

/** The number of a key in ASCII without escapes, or 0 if it has no place in the table. */
export function keyNumber(bytes: Buffer, start: number, end: number): number {
  if (end - start !== 4) return findKey(bytes, start, end);
  // Most keys are `func`, `text`, `body` or `type`, and their bytes make one integer.
  const code =
    bytes[start]! | (bytes[start + 1]! << 8) | (bytes[start + 2]! << 16) | (bytes[start + 3]! << 24);
  const slot = 2 * (Math.imul(code, 0x9e3779b1) >>> 24);
  if (fourLetterKeys[slot] !== code) fourLetterKeys.set([code, findKey(bytes, start, end)], slot);
  return fourLetterKeys[slot + 1]!;
}

function findKey(bytes: Buffer, start: number, end: number): number {
  if (end === start || end - start > maxKeyLength) return 0;
  const hash = hashOf(bytes, start, end);
  for (let probe = 0; probe < 4; probe++) {
    const number = ((hash + probe) & (tableSize - 1)) + 1;
    // A property's name is the engine's own copy of a string, which it compares by identity.
    const known = (keysByNumber[number] ||= Object.keys({ [ascii(bytes, start, end)]: 0 })[0]!);
    if (isSame(known, bytes, start, end)) return number;
  }
  return 0;
}

const scratch = Buffer.allocUnsafe(512);

/** A short ASCII string with the escapes that printed values have, or `undefined` for any other. */
export function simplyEscapedText(bytes: Buffer, start: number, end: number): string | undefined {
  if (end - start > scratch.length) return undefined;
  let length = 0;
  for (let index = start; index < end; index++) {
    let byte = bytes[index]!;
    if (byte === backslash) {
      byte = bytes[++index]!;
      if (byte === 0x6e) byte = 0x0a;
      else if (byte > backslash) return undefined;
    }
    scratch[length++] = byte;
  }
  return ascii(scratch, 0, length);
}

/** A number, `true`, `false` or `null`. */
export function scalarAt(bytes: Buffer, start: number, end: number): number | bigint | boolean | null {
  const first = bytes[start]!;
  if (first > 0x39) return first === 0x6e ? null : first === 0x74;
  return numberOf(ascii(bytes, start, end));
}

// Decodes JSON strings and scalars. A native call costs more than finding a short string again.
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

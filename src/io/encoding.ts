// The one place that turns a file's bytes into valid UTF-8 without a byte-order mark.
import { isUtf8 } from 'node:buffer';
import { ReprInputError } from './input-error.js';
import { PositionCounter } from './position.js';
import { deferred, type Chunks, type Stage } from './stage.js';

const resaveHint = 'save the export as UTF-8, or as UTF-16 with a byte-order mark';

/** The length without a last character that is cut short. */
function wholeLength(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte >= 0xc0)
      return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

function firstInvalid(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString());
  let index = 0;
  while (index < bytes.length && bytes[index] === repaired[index]) index++;
  // The bad sequence may begin like U+FFFD, which replaces it.
  return wholeLength(bytes.subarray(0, index));
}

function utf8(skip: number, counter: PositionCounter): Stage {
  let carried = Buffer.alloc(0);
  const refuse = (bytes: Buffer): never => {
    const offset = firstInvalid(bytes);
    const found = `the byte 0x${bytes[offset]!.toString(16).toUpperCase()}`;
    throw new ReprInputError(`expected UTF-8 text, found ${found}`, {
      position: counter.after(bytes.subarray(0, offset)),
      hint: resaveHint,
    });
  };
  return {
    push(chunk) {
      const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk.subarray(skip);
      const whole = bytes.subarray(0, wholeLength(bytes));
      if (!isUtf8(whole)) refuse(whole);
      [carried, skip] = [Buffer.from(bytes.subarray(whole.length)), 0];
      counter.advance(whole);
      return [whole];
    },
    finish() {
      if (carried.length === 0) return [];
      throw new ReprInputError('expected the rest of a UTF-8 character, found the end of the file', {
        position: counter.after(Buffer.alloc(0)),
        hint: 'the file seems to be cut short',
      });
    },
  };
}

function utf16(isBigEndian: boolean, skip: number, counter: PositionCounter): Stage {
  let carried = Buffer.alloc(0);
  const refuse = (before: string): never => {
    throw new ReprInputError('expected UTF-16 text, found half a character', {
      position: counter.after(Buffer.from(before)),
      hint: resaveHint,
    });
  };
  return {
    push(chunk) {
      const bytes = Buffer.concat([carried, chunk.subarray(skip)]);
      let length = bytes.length & ~1;
      if (length > 0 && (bytes[length - (isBigEndian ? 2 : 1)]! & 0xfc) === 0xd8) length -= 2;
      [carried, skip] = [bytes.subarray(length), 0];
      const units = bytes.subarray(0, length);
      const text = (isBigEndian ? units.swap16() : units).toString('utf16le');
      const lone = text.search(/\p{Surrogate}/u);
      if (lone >= 0) refuse(text.slice(0, lone));
      const converted = Buffer.from(text);
      counter.advance(converted);
      return [converted];
    },
    finish: () => (carried.length > 0 ? refuse('') : []),
  };
}

/** Binary formats by their first four bytes, in hex. No UTF-8 text starts as a CBOR array or map does. */
const binaryStarts = {
  'a PNG image': /^89504e47/,
  'a PDF file': /^25504446/,
  'a gzip file': /^1f8b/,
  'a zip file': /^504b0304/,
  CBOR: /^[89ab]|^d9d9f7/,
};

export function decoder(): Stage {
  return deferred((head, isComplete) => {
    if (head.length < 4 && !isComplete) return undefined;
    const counter = new PositionCounter();
    const start = head.toString('hex', 0, 4);
    const binary = Object.entries(binaryStarts).find(([, pattern]) => pattern.test(start));
    if (binary) throw new ReprInputError(`expected JSON or YAML, found what looks like ${binary[0]}`);
    if (/^(?:fffe0000|0000feff|000000..|..000000)$/.test(start) && start !== '00000000')
      throw new ReprInputError('expected UTF-8 or UTF-16 text, found UTF-32', { hint: resaveHint });
    if (start.startsWith('efbbbf')) return utf8(3, counter);
    if (start.startsWith('fffe') || start.startsWith('feff')) return utf16(head[0] === 0xfe, 2, counter);
    // An export starts with an ASCII character, so a zero beside it gives UTF-16 away.
    if (head.length >= 2 && (head[0] === 0) !== (head[1] === 0)) return utf16(head[0] === 0, 0, counter);
    return utf8(0, counter);
  });
}

/** Bytes as UTF-8, in whole characters. A chunk is valid only until the next one. */
export async function* decoded(chunks: Chunks): AsyncGenerator<Buffer> {
  const decode = decoder();
  for await (const chunk of chunks) yield* decode.push(chunk);
  yield* decode.finish();
}

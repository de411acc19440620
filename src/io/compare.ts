// Compares two streams of text, holding only a little of each.
import { StringDecoder } from 'node:string_decoder';
import type { Chunks } from './stage.js';

/** What each side has, around the first place where they differ. */
export interface Mismatch {
  expected: string;
  found: string;
}

const pieceBytes = 256 * 1024;
const contextLength = 20;

/** UTF-8 as strings that are short, however long a chunk is. */
export async function* textsOf(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new StringDecoder();
  for await (const chunk of chunks)
    for (let start = 0; start < chunk.length; start += pieceBytes)
      yield decoder.write(chunk.subarray(start, start + pieceBytes));
}

/** JSON with each escape spelled out, but for the two that tell where a string ends. */
export async function* withoutEscapes(json: AsyncIterable<string>): AsyncGenerator<string> {
  let cutShort = '';
  for await (const piece of json) {
    const text = cutShort + piece;
    cutShort = '';
    yield text.replace(/\\(?:u[\da-fA-F]{4}|[^u]|(u[\da-fA-F]*|)$)/g, (escape, start?: string) => {
      if (start !== undefined) return ((cutShort = escape), '');
      const char = JSON.parse(`"${escape}"`) as string;
      return char === '"' || char === '\\' ? `\\${char}` : char;
    });
  }
}

/** Runs `compare` with a function for each stream that gives its next item, and closes both streams. */
export async function inStep<Item, Result>(
  streams: [AsyncGenerator<Item>, AsyncGenerator<Item>],
  compare: (...nexts: (() => Promise<Item | undefined>)[]) => Promise<Result>,
): Promise<Result> {
  try {
    return await compare(
      ...streams.map((stream) => async () => (await stream.next()).value as Item | undefined),
    );
  } finally {
    for (const stream of streams) await stream.return(undefined);
  }
}

export function firstMismatch(
  expectedTexts: AsyncGenerator<string>,
  foundTexts: AsyncGenerator<string>,
): Promise<Mismatch | undefined> {
  return inStep([expectedTexts, foundTexts], async (nextExpected, nextFound) => {
    let [expected, found]: (string | undefined)[] = ['', ''];
    for (;;) {
      while (expected === '') expected = await nextExpected();
      while (found === '') found = await nextFound();
      if (expected === undefined || found === undefined)
        return expected === found ? undefined : mismatchOf(expected ?? '', found ?? '');
      const length = Math.min(expected.length, found.length);
      if (expected.slice(0, length) !== found.slice(0, length)) return mismatchOf(expected, found);
      [expected, found] = [expected.slice(length), found.slice(length)];
    }
  });
}

function mismatchOf(expected: string, found: string): Mismatch {
  let at = 0;
  while (expected[at] === found[at]) at++;
  const around = (text: string): string => text.slice(Math.max(0, at - contextLength), at + contextLength);
  return { expected: around(expected), found: around(found) };
}

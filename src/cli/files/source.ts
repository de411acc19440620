import { closeSync, openSync, readSync } from 'node:fs';
import { formatBytes, limits } from '../../base/limits.js';
import { decoded } from '../../io/encoding.js';
import { ReprInputError } from '../../io/input-error.js';
import { FileError, UsageError } from '../terminal/messages.js';
import { isTypedInput, readStandardInput } from '../terminal/stdio.js';

export const standardInput = '-';

export const nameOf = (file: string): string => (file === standardInput ? '<stdin>' : file);

const chunkBytes = 256 * 1024;

function* fileChunks(file: string): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  const buffer = Buffer.allocUnsafe(chunkBytes);
  try {
    for (let length; (length = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

async function* rawChunks(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === standardInput ? readStandardInput(Buffer.allocUnsafe(chunkBytes)) : fileChunks(file);
  } catch (error) {
    throw new FileError('read', nameOf(file), error);
  }
}

/** A file or standard input as UTF-8. A chunk is valid only until the next one. */
export const chunksOf = (file: string): AsyncGenerator<Buffer> => decoded(rawChunks(file));

export function requirePipedInput(what: string): void {
  if (isTypedInput())
    throw new UsageError(
      `expected ${what}, as an argument or on standard input`,
      'pass `-` to type it in, or --help for examples',
    );
}

export async function wholeText(file: string): Promise<string> {
  let text = '';
  for await (const chunk of chunksOf(file))
    if ((text += chunk.toString()).length > limits.taggedValueBytes)
      throw new ReprInputError(`expected at most ${formatBytes(limits.taggedValueBytes)}`);
  return text;
}

export async function wholeBytes(file: string): Promise<Buffer> {
  const chunks = [];
  for await (const chunk of rawChunks(file)) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

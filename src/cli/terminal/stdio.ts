// Standard input and output by their descriptors. Setting up Node's streams for them takes a fifth of a small
// run, so a stream takes over only for a terminal, or for a descriptor that is not ready.
import { fstatSync, read, writeSync } from 'node:fs';

const isNotReady = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EAGAIN';
const mayBeTerminal = (descriptor: number): boolean => fstatSync(descriptor).isCharacterDevice();

export const isTypedInput = (): boolean => mayBeTerminal(0) && process.stdin.isTTY;

/** The bytes of standard input, each chunk in `buffer` if it can be. */
export async function* readStandardInput(buffer: Buffer): AsyncGenerator<Buffer> {
  const readChunk = (): Promise<number> =>
    new Promise((resolve, reject) =>
      read(0, buffer, 0, buffer.length, null, (error, length) => (error ? reject(error) : resolve(length))),
    );
  if (!mayBeTerminal(0)) {
    try {
      for (let length; (length = await readChunk()) > 0;) yield buffer.subarray(0, length);
      return;
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if ((error as NodeJS.ErrnoException).code === 'EOF') return;
      if (!isNotReady(error)) throw error;
    }
  }
  yield* process.stdin;
}

/** A function that writes, and settles once the reader has taken the data. That is what honours back-pressure. */
function writerOf(
  descriptor: number,
  open: () => NodeJS.WriteStream,
): (data: Buffer | string) => Promise<void> {
  let stream: NodeJS.WriteStream | undefined;
  return async (data) => {
    let rest = typeof data === 'string' ? Buffer.from(data) : data;
    if (!stream && !mayBeTerminal(descriptor)) {
      try {
        while (rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        if (!isNotReady(error)) throw error;
      }
    }
    if (rest.length === 0) return;
    // Each write reports its own failure. Without a listener, Node would also throw it.
    stream ??= open().on('error', () => {});
    await new Promise<void>((resolve, reject) =>
      stream!.write(rest, (error) => (error ? reject(error) : resolve())),
    );
  };
}

export const writeStandardOutput = writerOf(1, () => process.stdout);
export const writeStandardError = writerOf(2, () => process.stderr);

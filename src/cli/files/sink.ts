// Where output goes. Nothing is final before `commit`, as far as the destination allows.
import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Chunks } from '../../io/stage.js';
import { FileError, isClosedPipe, writing } from '../terminal/messages.js';
import { writeStandardOutput } from '../terminal/stdio.js';
import { Draft } from './draft.js';

export interface Sink {
  /** The chunk may be reused once this has settled. */
  write(chunk: Buffer): Promise<void> | void;
  commit(): Promise<void> | void;
  discard(): void;
}

export const writeOut = (data: Buffer | string): Promise<void> =>
  writeStandardOutput(data).catch((error: unknown) =>
    Promise.reject(new FileError('write', 'to standard output', error)),
  );

/** Writes the report of a check. The exit code is the check's verdict, whether or not anyone reads to the end. */
export const writeReport = (text: string): Promise<void> =>
  writeOut(text).catch((error: unknown) => (isClosedPipe(error) ? undefined : Promise.reject(error)));

const heldBytes = 1024 * 1024;
const heldMs = 250;

/** Holds the first mebibyte back, so that a small input that fails writes nothing, unless its source is slow. */
export function standardOutputSink(): Sink {
  let held: Buffer[] | undefined = [];
  let size = 0;
  let timer: NodeJS.Timeout | undefined;
  let flushed: Promise<void> | undefined;

  function flush(): Promise<void> | undefined {
    clearTimeout(timer);
    if (held) flushed = writeOut(Buffer.concat(held));
    held = undefined;
    return flushed;
  }
  return {
    async write(chunk) {
      if (held && (size += chunk.length) <= heldBytes) {
        held.push(Buffer.from(chunk));
        // A failure shows at the next write, which waits for the same promise.
        timer ??= setTimeout(() => flush()?.catch(() => {}), heldMs);
        return;
      }
      await flush();
      await writeOut(chunk);
    },
    commit: flush,
    discard: () => clearTimeout(timer),
  };
}

const descriptorPath = /^\/(?:dev|proc\/[\w-]+)\/(?:stdout$|stderr$|fd\/)/;

/** A device, a pipe or whatever the shell has opened must not be replaced by a file. */
export function isReplaceable(file: string): boolean {
  const existing = statSync(file, { throwIfNoEntry: false });
  return !existing || (existing.isFile() && !descriptorPath.test(resolve(file)));
}

function appendingSink(file: string): Sink {
  const descriptor = openSync(file, 'a');
  return {
    write: (chunk) => writing(file, () => writeFileSync(descriptor, chunk)),
    commit() {},
    discard: () => closeSync(descriptor),
  };
}

/** Replaces a file as a whole, or adds to what cannot be replaced. A new file takes the mode of `template`. */
export function fileSink(file: string, template?: string): Sink {
  let sink: Sink | undefined;
  // Opening a named pipe waits for its reader, so nothing is opened for an input that fails at once.
  const opened = async (): Promise<Sink> =>
    (sink ??= await writing(file, () =>
      isReplaceable(file) ? new Draft(file, template) : appendingSink(file),
    ));
  return {
    write: async (chunk) => (await opened()).write(chunk),
    commit: async () => (await opened()).commit(),
    discard() {
      sink?.discard();
      sink = undefined;
    },
  };
}

/** Writes all the chunks to a file, or without one to standard output. A failure leaves the file as it was. */
export async function writeAll(chunks: Chunks, file: string | undefined): Promise<void> {
  const sink = file === undefined ? standardOutputSink() : fileSink(file);
  try {
    for await (const chunk of chunks) await sink.write(chunk);
    await sink.commit();
  } finally {
    sink.discard();
  }
}

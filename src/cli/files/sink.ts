// Where output goes. Nothing is final before `commit`, as far as the destination allows.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { beforeEndingSignal } from '../../base/signals.js';
import { FileError } from '../terminal/messages.js';
import { writeStandardOutput } from '../terminal/stdio.js';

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

const descriptorPath = /^\/(?:dev|proc\/\w+)\/(?:stdout$|stderr$|fd\/)/;

function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root can give a file away; anyone else's output is their own.
  }
}

/**
 * Writes beside the target and renames, so that the target is always the old file or the new one.
 * A new file takes the mode of `template`, if there is one.
 */
export function fileSink(file: string, template?: string): Sink {
  let descriptor: number | undefined;
  let rename: [draft: string, target: string] | undefined;
  let stopWatching: (() => void) | undefined;

  function guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new FileError('write', file, error);
    }
  }

  function open(): number {
    const existing = statSync(file, { throwIfNoEntry: false });
    // A device, a pipe or whatever the shell has opened must not be replaced by a file.
    if (existing && (!existing.isFile() || descriptorPath.test(file)))
      return (descriptor = openSync(file, 'a'));
    const target = existing ? realpathSync(file) : file;
    const mode = (existing ?? (template === undefined ? undefined : statSync(template)))?.mode;
    const draft = join(
      dirname(target),
      `.${basename(target).slice(0, 48)}.${Math.random().toString(36).slice(2)}.tmp`,
    );
    mkdirSync(dirname(target), { recursive: true });
    stopWatching = beforeEndingSignal(discard);
    descriptor = openSync(draft, 'wx', mode === undefined ? 0o666 : 0o600);
    rename = [draft, target];
    if (existing) keepOwner(descriptor, existing);
    if (mode !== undefined) fchmodSync(descriptor, mode & 0o7777);
    return descriptor;
  }

  function discard(): void {
    stopWatching?.();
    if (descriptor !== undefined) closeSync(descriptor);
    if (rename) rmSync(rename[0], { force: true });
    descriptor = rename = undefined;
  }

  return {
    write: (chunk) => guarded(() => writeFileSync(descriptor ?? open(), chunk)),
    commit: () =>
      guarded(() => {
        const written = descriptor ?? open();
        if (rename) fsyncSync(written);
        descriptor = undefined;
        closeSync(written);
        if (rename) renameSync(...rename);
        rename = undefined;
        discard();
      }),
    discard,
  };
}

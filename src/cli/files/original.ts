// An input that is also where the output goes, by `--in-place`, `-o`, `--out-dir`, a link or the shell.
import { accessSync, constants, fstatSync, statSync, type Stats } from 'node:fs';
import { Refusal } from '../terminal/messages.js';
import type { Job } from './jobs.js';
import { isReplaceable } from './sink.js';
import { standardInput } from './source.js';

export const copyHint = 'write a copy with -o or --out-dir';

function statsOf(file: string | number): Stats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file) : statSync(file);
  } catch {
    // Reading or writing it will tell why.
    return undefined;
  }
}

const isSameFile = (one: Stats, other?: Stats): boolean => one.dev === other?.dev && one.ino === other.ino;

/** The input of a job that replaces it, as it was before the job. */
export class Original {
  constructor(
    readonly file: string,
    private readonly stats: Stats,
  ) {}

  /** A rename would get around the file's mode, and root gets around it always. */
  requireWritable(): void {
    try {
      accessSync(this.file, constants.W_OK);
      if (this.stats.mode & 0o222) return;
    } catch {
      // The refusal follows.
    }
    throw new Refusal({
      reason: 'cannot replace a read-only file',
      hint: `make it writable with chmod, or ${copyHint}`,
    });
  }

  /** What another program has written since, such as a new line of a log, would be lost. */
  requireUntouched(): void {
    const now = statsOf(this.file);
    if (!isSameFile(this.stats, now) || now!.size !== this.stats.size || now!.mtimeMs !== this.stats.mtimeMs)
      throw new Refusal({
        reason: 'the file changed while it was being converted, and is left as it is',
        hint: 'run again once nothing else writes to it',
      });
  }
}

/** The input, if the job would replace it. Refuses one that the job would write into while it reads. */
export function originalOf({ file, target }: Job, isInPlace = false): Original | undefined {
  const source = statsOf(file === standardInput ? 0 : file);
  if (!source || !(isInPlace || (source.isFile() && isSameFile(source, statsOf(target ?? 1)))))
    return undefined;
  if (target !== undefined && isReplaceable(target)) return new Original(target, source);
  throw new Refusal(
    isInPlace
      ? { reason: 'expected a file to replace, found a pipe, a device or a descriptor', hint: copyHint }
      : {
          reason: 'the output would go into the input while that is being read',
          hint: 'send it to another file; `>` empties a file before it can be read',
        },
  );
}

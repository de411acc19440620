import * as util from 'node:util';

/** What the system refused, in its own words: `no such file or directory`. */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  // Deno lacks this function.
  return util.getSystemErrorMap?.().get(errno)?.[1] ?? message;
}

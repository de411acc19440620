import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { Failure, isClosedPipe, renderError, tell, UsageError } from './terminal/messages.js';

/** `parse -1pt` has a value where commander would see a flag. */
function withValueLast(args: readonly string[]): readonly string[] {
  const index =
    args[0] === 'parse' && !args.includes('--')
      ? args.findIndex((arg) => /^-(?:[\d.]|inf|float)/.test(arg))
      : -1;
  return index < 0 ? args : [...args.toSpliced(index, 1), '--', args[index]!];
}

/** Typst takes `--color` and `--cert` before the name of its command, and commander only after it. */
function withCommandFirst(args: readonly string[]): readonly string[] {
  const index = /^--(?:color|cert)\b/.test(args[0] ?? '')
    ? args.findIndex((arg) => /^(?:query|eval)$/.test(arg))
    : -1;
  if (index < 0) return args;
  const before = args
    .slice(0, index)
    .map((arg, at) => (arg === '--color' && at === index - 1 ? '--color=always' : arg));
  return [args[index]!, ...before, ...args.slice(index + 1)];
}

/** Runs the command line, and gives its exit code. */
export async function main(args: readonly string[], version: string, packageRoot: string): Promise<number> {
  let exitCode = 0;
  try {
    const program = await createProgram(args[0], { version, packageRoot }, (code) => (exitCode = code));
    await program.parseAsync(withCommandFirst(withValueLast(args)), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (isClosedPipe(error)) return 0;
    if (!(error instanceof Failure)) tell(renderError(error));
    return error instanceof UsageError ? 2 : 1;
  }
}

// Starts the user's compiler, without a shell.
import { spawn } from 'node:child_process';
import { getSystemErrorMap } from 'node:util';
import { beforeEndingSignal } from '../base/signals.js';
import { CompilerError } from './errors.js';

export interface Launch {
  /** A path, or a name on `PATH`. */
  compiler: string;
  signal?: AbortSignal;
}

export interface Run {
  /** The exit code, or the signal that ended the compiler. */
  status: number | NodeJS.Signals;
  stdout: Buffer;
  stderr: string;
}

function notStarted(compiler: string, { errno = 0, message }: NodeJS.ErrnoException): CompilerError {
  const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
  return new CompilerError('missing', `cannot run the Typst compiler \`${compiler}\`: ${cause}`, {
    hint: 'put `typst` on PATH, or name it with --compiler PATH (in a program, the option `compiler`)',
  });
}

/** Runs the compiler to its end. An abort stops it, and so does a signal that ends this process. */
export function run({ compiler, signal }: Launch, args: string[], stdin?: Buffer | string): Promise<Run> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stopWatching = beforeEndingSignal(() => child?.kill());
    let child: ReturnType<typeof spawn> | undefined;
    function fail(error: NodeJS.ErrnoException): void {
      stopWatching();
      reject(signal?.aborted ? signal.reason : notStarted(compiler, error));
    }
    try {
      child = spawn(compiler, args, { signal, windowsHide: true });
    } catch (error) {
      return fail(error as Error);
    }
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk));
    // A compiler that fails early does not read its input. Its exit code tells.
    child.stdin?.on('error', () => {}).end(stdin);
    child.on('error', fail).on('close', (code, ending) => {
      stopWatching();
      resolve({
        status: code ?? ending!,
        stdout: Buffer.concat(stdout),
        stderr: Buffer.concat(stderr).toString(),
      });
    });
  });
}

/** @throws CompilerError, with Typst's own words, unless the run went well. */
export function requireSuccess({ status, stderr }: Run): void {
  if (status === 0) return;
  if (typeof status === 'string')
    throw new CompilerError('failed', `Typst was ended by ${status}`, { diagnostics: stderr });
  throw new CompilerError('failed', stderr.trim() || `Typst exited with code ${status}`, {
    diagnostics: stderr,
    exitCode: status,
  });
}

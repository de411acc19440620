// Starts the user's compiler, without a shell.
import { spawn } from 'node:child_process';
import { beforeEndingSignal } from '../base/signals.js';
import { CompilerError } from './errors.js';
import type { Slots } from './slots.js';
import { causeOf } from './system-error.js';

export interface Launch {
  /** A path, or a name on `PATH`. */
  compiler: string;
  signal?: AbortSignal;
  /** Limits how many compilers run at once. */
  slots?: Slots;
}

export interface Run {
  /** The exit code, or the signal that ended the compiler. */
  status: number | NodeJS.Signals;
  stdout: Buffer;
  stderr: string;
}

function notStarted(compiler: string, error: NodeJS.ErrnoException): CompilerError {
  if (error.code === 'E2BIG' || error.code === 'ENAMETOOLONG')
    return new CompilerError('failed', 'the arguments are too long for the system to pass them to Typst', {
      hint: 'put a long input or expression in a file, and have Typst read that',
    });
  return new CompilerError('missing', `cannot run the Typst compiler \`${compiler}\`: ${causeOf(error)}`, {
    hint: 'put `typst` on PATH, or name it with --compiler PATH (in a program, the option `compiler`)',
  });
}

function runNow({ compiler, signal }: Launch, args: string[], stdin?: Buffer | string): Promise<Run> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stopWatching = beforeEndingSignal(() => child?.kill());
    let child: ReturnType<typeof spawn> | undefined;
    function fail(error: NodeJS.ErrnoException): void {
      stopWatching();
      reject(signal?.aborted ? signal.reason : notStarted(compiler, error));
    }
    try {
      child = spawn(compiler, args, {
        signal,
        stdio: [stdin === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
        windowsHide: true,
      });
    } catch (error) {
      return fail(error as Error);
    }
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    child.stdout?.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr?.on('data', (chunk: Buffer) => stderr.push(chunk));
    // A compiler that fails early does not read its input. Its exit code tells.
    child.stdin?.on('error', () => {}).end(stdin);
    // After an abort, the caller goes on only once the compiler has gone.
    const isEnding = (): boolean =>
      !!signal?.aborted && !!child.pid && (child.exitCode ?? child.signalCode) === null;
    child.on('error', (error) => (isEnding() ? child.once('exit', () => fail(error)) : fail(error)));
    child.on('close', (code, ending) => {
      stopWatching();
      resolve({
        status: code ?? ending!,
        stdout: Buffer.concat(stdout),
        stderr: Buffer.concat(stderr).toString(),
      });
    });
  });
}

/** Runs the compiler to its end. An abort stops it, and so does a signal that ends this process. */
export async function run(launch: Launch, args: string[], stdin?: Buffer | string): Promise<Run> {
  if (args.some((arg) => arg.includes('\0')))
    throw new RangeError('expected arguments without a NUL character, which no program can be given');
  const start = (): Promise<Run> => runNow(launch, args, stdin);
  return launch.slots ? launch.slots.take(start) : start();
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

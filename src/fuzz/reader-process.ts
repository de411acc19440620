// Runs a reader once: writes every string, closes its input, and collects its lines. Whatever the reader does,
// this ends, and leaves none of its process group behind.
import { spawn, type ChildProcess } from 'node:child_process';
import { beforeEndingSignal } from '../base/signals.js';
import { unicodeEscape } from '../base/text.js';

export interface Fault {
  kind: 'missing' | 'crash' | 'hang' | 'too-few' | 'too-many' | 'endless';
  /** The particulars, such as the exit code. */
  detail: string;
  /** The last lines of its standard error. */
  messages: string[];
}

export interface Run {
  lines: string[];
  fault?: Fault;
}

export interface Reader {
  command: string;
  /** How long it may go without finishing a line. */
  timeoutSeconds: number;
}

/** No tagged value is near this many times as long as its string. */
const maxGrowth = 200;
const outputSlack = 2 ** 20;
const keptErrorLength = 2000;
const keptErrorLines = 4;
/** How a shell says that a command is not executable, or not there. */
const cannotRunCodes = [126, 127];
const hasGroups = process.platform !== 'win32';

function killGroup(child: ChildProcess): void {
  try {
    if (hasGroups && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** ASCII only, so that no reader trips over its locale, or takes U+2028 for a line break. */
const toLine = (text: string): string => `${JSON.stringify(text).replace(/[^ -~]/g, unicodeEscape)}\n`;

export function runReader(
  { command, timeoutSeconds }: Reader,
  texts: readonly string[],
  onLine: (count: number) => void,
): Promise<Run> {
  const input = texts.map(toLine).join('');
  const child = spawn(command, { shell: true, detached: hasGroups });
  // In a group of its own the reader does not get the terminal's Ctrl-C.
  const stopWatching = beforeEndingSignal(() => killGroup(child));
  const lines: string[] = [];
  let [partial, errors, outputLength, isFinished] = ['', '', 0, false];

  return new Promise((resolve) => {
    const counts = (): string => `lines in: ${texts.length}, lines out: ${lines.length}`;
    const timer = setTimeout(() => {
      const awaited = lines.length < texts.length ? 'answer' : 'exit';
      finish('hang', `no ${awaited} within ${timeoutSeconds} s`);
    }, timeoutSeconds * 1000);

    function finish(kind?: Fault['kind'], detail = ''): void {
      if (isFinished) return;
      isFinished = true;
      clearTimeout(timer);
      stopWatching();
      if (child.exitCode === null && child.signalCode === null) killGroup(child);
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
      const messages = errors
        .split('\n')
        .filter((line) => line.trim())
        .slice(-keptErrorLines);
      resolve({ lines, fault: kind && { kind, detail, messages } });
    }

    function takeLines(complete: string[]): void {
      for (const line of complete) {
        if (lines.push(line) > texts.length) return finish('too-many', `${counts()} or more`);
      }
      if (complete.length > 0) timer.refresh();
      onLine(lines.length);
    }

    child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      outputLength += chunk.length;
      if (outputLength > input.length * maxGrowth + outputSlack)
        return finish('endless', `${outputLength} characters of output`);
      const complete = chunk.split('\n');
      complete[0] = partial + complete[0];
      partial = complete.pop()!;
      takeLines(complete);
    });
    child.stderr
      .setEncoding('utf8')
      .on('data', (chunk: string) => (errors = (errors + chunk).slice(-keptErrorLength)));
    // A reader that stops reading shows in its exit or its lines.
    child.stdin.on('error', () => {}).end(input);
    child.on('error', (error) => finish('missing', error.message));
    // What it left running would hold the pipes open.
    child.on('exit', () => killGroup(child));
    child.on('close', (code, signal) => {
      if (code !== null && cannotRunCodes.includes(code)) return finish('missing', `exit code ${code}`);
      if (code !== 0) return finish('crash', signal ? `ended by ${signal}` : `exit code ${code}`);
      if (partial) takeLines([partial]);
      finish(lines.length < texts.length ? 'too-few' : undefined, counts());
    });
  });
}

import { statSync } from 'node:fs';
import { beforeEndingSignal, hearSignals } from '../../base/signals.js';
import { escapeControls, plural } from '../../base/text.js';
import { Failure, inFile, isClosedPipe, tell } from '../terminal/messages.js';
import { Progress } from '../terminal/terminal.js';
import type { Input, Job } from './jobs.js';
import { isReplaceable } from './sink.js';
import { nameOf } from './source.js';

const quickBytes = 64 * 1024;

/** Whether a job goes from a small file to a file, and so neither takes long nor waits for a pipe. */
function isQuick({ file, target }: Job): boolean {
  try {
    const source = statSync(file);
    return target !== undefined && source.isFile() && source.size <= quickBytes && isReplaceable(target);
  } catch {
    return false;
  }
}

/** Works through the inputs, showing progress. One that fails is told and does not stop the rest. Gives those. */
export async function forEachInput<T extends Input>(
  inputs: readonly T[],
  work: (input: T, onProgress: (bytes: number) => void) => Promise<void>,
): Promise<string[]> {
  const progress = new Progress();
  const failed: string[] = [];
  let total = 0;
  let stopWatching: (() => void) | undefined;
  for (const [index, input] of inputs.entries()) {
    // Each file that is written sets a handler, and Node drops a signal that comes just as the last handler goes.
    // That moment would come hundreds of times a second, so one handler stays for a whole run of small files.
    if (inputs.length > 1 && isQuick(input)) stopWatching ??= beforeEndingSignal(() => {});
    else stopWatching = void stopWatching?.();
    const name = nameOf(input.file);
    const place = inputs.length > 1 ? `${index + 1}/${inputs.length} files, ` : '';
    const onProgress = (bytes: number): void =>
      progress.update(`${place}${((total += bytes) / 1e6).toFixed(1)} MB: ${name}`);
    try {
      await inFile(name, async () => {
        if (input.error) throw input.error;
        await work(input, onProgress).finally(() => progress.clear());
      });
    } catch (error) {
      // A reader that leaves early does not undo the failures so far.
      if (isClosedPipe(error) && failed.length > 0) break;
      if (!(error instanceof Failure)) throw error;
      failed.push(name);
    }
    if (stopWatching) await hearSignals();
  }
  stopWatching?.();
  return failed;
}

const maxNamed = 20;

const describeFailures = (failed: readonly string[]): string =>
  `${plural(failed.length, 'file')} failed: ${failed.slice(0, maxNamed).join(', ')}${failed.length > maxNamed ? ', …' : ''}`;

/** Tells in one line what was done, and which files of several failed. Gives the exit code. */
export function summarize(inputs: readonly Input[], failed: readonly string[], done?: string): number {
  const parts = [done, inputs.length > 1 && failed.length > 0 && describeFailures(failed)].filter(Boolean);
  if (parts.length > 0) tell(`${escapeControls(parts.join('; '))}\n`);
  return failed.length > 0 ? 1 : 0;
}

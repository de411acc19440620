import { escapeControls, plural } from '../../base/text.js';
import { Failure, inFile, tell } from '../terminal/messages.js';
import { Progress } from '../terminal/terminal.js';
import type { Input } from './jobs.js';
import { nameOf } from './source.js';

/** Works through the inputs, showing progress. One that fails is told and does not stop the rest. Gives those. */
export async function forEachInput<T extends Input>(
  inputs: readonly T[],
  work: (input: T, onProgress: (bytes: number) => void) => Promise<void>,
): Promise<string[]> {
  const progress = new Progress();
  const failed: string[] = [];
  let total = 0;
  for (const [index, input] of inputs.entries()) {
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
      if (!(error instanceof Failure)) throw error;
      failed.push(name);
    }
    // Many small files would otherwise keep a signal waiting until the end.
    if (inputs.length > 1) await new Promise(setImmediate);
  }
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

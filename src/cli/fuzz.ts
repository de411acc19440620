import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { checkReader } from '../fuzz/against.js';
import { readCorpus } from '../fuzz/corpus.js';
import { checkLaws } from '../fuzz/laws.js';
import { report } from '../fuzz/report.js';
import { toScope } from '../fuzz/scope.js';
import { fromFlags } from './messages.js';
import { writeOut } from './sink.js';
import { Progress, shellWord } from './terminal.js';

export interface FuzzFlags {
  against?: string;
  seed?: number;
  count?: number;
  only?: string[];
  /** In seconds. */
  timeout?: number;
  typst?: string;
}

const defaultCount = 3000;
const defaultTimeout = 10;
const maxTimeout = 86_400;
const maxCount = 1e9;
const maxSeed = 2 ** 32 - 1;

function checkWhole(flag: string, value: number, max: number): void {
  if (!Number.isInteger(value) || value < 0 || value > max)
    throw new RangeError(`expected ${flag} to be a whole number from 0 to ${max}, found ${value}`);
}

function replayCommand({ against, only, typst, count, timeout }: FuzzFlags, seed: number): string {
  const flags = Object.entries({ against, only: only?.join(',') || undefined, typst, count, timeout, seed });
  const given = flags.filter(([, value]) => value !== undefined);
  return ['typst-repr fuzz', ...given.map(([name, value]) => `--${name} ${shellWord(String(value))}`)].join(
    ' ',
  );
}

export async function fuzzCommand(flags: FuzzFlags, packageRoot: string): Promise<number> {
  const { against, seed = randomInt(1e9), count = defaultCount, timeout = defaultTimeout } = flags;
  const scope = fromFlags(() => {
    checkWhole('--seed', seed, maxSeed);
    checkWhole('--count', count, maxCount);
    if (!(timeout > 0 && timeout <= maxTimeout))
      throw new RangeError(
        `expected --timeout to be more than 0 and at most ${maxTimeout} seconds, found ${timeout}`,
      );
    if (against?.trim() === '') throw new RangeError('expected a command after --against');
    return toScope(flags.only, flags.typst);
  });
  const plan = { scope, corpus: readCorpus(join(packageRoot, 'corpus'), scope), seed, count };

  const progress = new Progress();
  const onProgress = (text: string): void => progress.update(`seed ${seed}, ${text}`);
  const checking =
    against === undefined
      ? checkLaws(plan, onProgress)
      : checkReader({ command: against, timeoutSeconds: timeout }, plan, onProgress);
  const board = await checking.finally(() => progress.clear());
  await writeOut(report(board, seed, replayCommand(flags, seed)));
  return board.hasPassed ? 0 : 1;
}

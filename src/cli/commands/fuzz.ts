import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { shellWord } from '../../base/text.js';
import { checkReader } from '../../fuzz/against.js';
import { readCorpus } from '../../fuzz/corpus.js';
import { families } from '../../fuzz/families.js';
import { checkLaws } from '../../fuzz/laws.js';
import { toScope } from '../../fuzz/scope.js';
import { writeOut } from '../files/sink.js';
import { examples, releaseOption, validated, type Definition } from '../options.js';
import { report } from '../terminal/fuzz-report.js';
import { fromFlags } from '../terminal/messages.js';
import { Progress } from '../terminal/terminal.js';

interface FuzzFlags {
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

async function fuzzCommand(flags: FuzzFlags, packageRoot: string): Promise<number> {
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

const number = validated((text) => {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new RangeError('expected a number');
});

export const define: Definition = (command, packageRoot) => {
  command
    .description("test a reader of Typst's strings: yours, or ours")
    .option('--against <command>', 'a shell command that speaks the protocol of `parse --lines`')
    .option('--seed <number>', 'replay an earlier run', number)
    .option('--count <number>', 'how many strings to generate besides the corpus', number)
    .option(
      '--only <families>',
      `test only these, or some types: ${families.join(', ')}`,
      (names: string, earlier: string[] = []) => [...earlier, ...names.split(',')],
    )
    .option('--timeout <seconds>', 'how long the reader may stay silent', number)
    .addOption(releaseOption('test only the spellings of this release'))
    .addHelpText(
      'after',
      examples('typst-repr fuzz', "typst-repr fuzz --against 'python3 reader.py' --only dimension,time"),
    );
  return (flags: FuzzFlags) => fuzzCommand(flags, packageRoot);
};

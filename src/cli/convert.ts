// The commands `upgrade` and `downgrade`.
import { formatOfName } from '../io/format.js';
import { ReprInputError } from '../io/input-error.js';
import { Tally, type Sighting } from '../report/tally.js';
import type { Operation } from '../tree/tree.js';
import { DowngradeOperation } from '../upgrade/downgrade-operation.js';
import { UpgradeOperation } from '../upgrade/upgrade-operation.js';
import { describeFailures, forEachInput } from './batch.js';
import type { DecisionFlags, InputFlags, OutputFlags } from './flags.js';
import { jobsOf, type Job } from './jobs.js';
import { plural, render, tell } from './messages.js';
import { convert, type Conversion } from './pipeline.js';
import { planOf } from './plan.js';
import { fileSink, standardOutputSink } from './sink.js';
import { nameOf } from './source.js';
import { describeCounts, describeRemedy, unmatchedHintWarning, warningsOf } from './summary.js';
import { escapeControls } from './terminal.js';

interface Task extends Pick<Conversion, 'writes' | 'onProgress'> {
  operation: Operation;
  /** Runs before each chunk is written, and may refuse it. */
  check?(): void;
  /** Whether the output would only repeat the input. */
  isUnchanged?(): boolean;
}

async function write({ file, target }: Job, flags: InputFlags & OutputFlags, task: Task): Promise<void> {
  const sink =
    target === undefined
      ? standardOutputSink()
      : fileSink(target, flags.outDir === undefined ? undefined : file);
  const to = flags.to ?? (flags.output === undefined ? undefined : formatOfName(flags.output));
  const isUnchanged = (): boolean =>
    Boolean(flags.inPlace && !flags.pretty && !flags.compact && task.isUnchanged?.());
  function onComments(): void {
    if (isUnchanged()) return;
    if (flags.inPlace)
      throw new ReprInputError('expected YAML without comments, which --in-place would lose', {
        hint: 'write a copy with -o or --out-dir',
      });
    tell(render('warning', 'the comments of this YAML are not in the output', nameOf(file)));
  }
  try {
    for await (const chunk of convert(file, task.operation, { ...flags, ...task, to, onComments })) {
      task.check?.();
      await sink.write(chunk);
    }
    if (!isUnchanged()) await sink.commit();
  } finally {
    sink.discard();
  }
}

/** One line: what was done, unless `--quiet`, and which files of several failed. */
function summarize(jobs: readonly Job[], failed: readonly string[], done: string | undefined): number {
  const parts = [done, jobs.length > 1 && failed.length > 0 && describeFailures(failed)].filter(Boolean);
  if (parts.length > 0) tell(`${escapeControls(parts.join('; '))}\n`);
  return failed.length > 0 ? 1 : 0;
}

export async function upgradeCommand(args: string[], flags: DecisionFlags & OutputFlags): Promise<number> {
  const { plan } = await planOf(flags);
  const jobs = jobsOf(args, flags, flags.hints);
  const { counts } = new Tally();
  let upgraded = 0;
  let doubt: Sighting | undefined;

  const failed = await forEachInput(jobs, async (job, onProgress) => {
    const tally = new Tally();
    const operation = new UpgradeOperation(plan, tally);
    const check = plan.strict ? () => tally.requireCertainty() : undefined;
    await write(job, flags, {
      operation,
      writes: 'tagged',
      onProgress,
      check,
      isUnchanged: () => operation.isAlreadyTagged,
    });
    if (operation.isAlreadyTagged) {
      if (!flags.quiet)
        tell(
          `${escapeControls(nameOf(job.file))} is already in the tagged format, and is left as it is; --force upgrades it anyway\n`,
        );
      return;
    }
    upgraded++;
    for (const name of ['certain', 'guessed', 'doubtful'] as const) counts[name] += tally.counts[name];
    doubt ??= tally.firsts.find(({ kind }) => kind === 'doubt');
    tell(warningsOf(tally, nameOf(job.file)));
  });

  if (upgraded > 0 && failed.length === 0) tell(plan.hints.unused().map(unmatchedHintWarning).join(''));
  const files = jobs.length > 1 ? ` ${plural(upgraded, 'file')}` : '';
  const done = `upgraded${files}: ${describeCounts(counts)}${doubt ? ` (${describeRemedy(doubt)})` : ''}`;
  return summarize(jobs, failed, upgraded > 0 && !flags.quiet ? done : undefined);
}

export async function downgradeCommand(args: string[], flags: InputFlags & OutputFlags): Promise<number> {
  const jobs = jobsOf(args, flags);
  const failed = await forEachInput(jobs, (job, onProgress) =>
    write(job, flags, { operation: new DowngradeOperation(flags), writes: 'export', onProgress }),
  );
  return summarize(
    jobs,
    failed,
    jobs.length > 1 && !flags.quiet ? `downgraded ${plural(jobs.length - failed.length, 'file')}` : undefined,
  );
}

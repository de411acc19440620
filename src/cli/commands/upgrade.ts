import { escapeControls, plural } from '../../base/text.js';
import { Tally, type Sighting } from '../../upgrade/tally.js';
import { UpgradeOperation } from '../../upgrade/upgrade-operation.js';
import { forEachInput, summarize } from '../files/batch.js';
import type { DecisionFlags, OutputFlags } from '../files/flags.js';
import { jobsOf } from '../files/jobs.js';
import { planOf } from '../files/plan.js';
import { nameOf } from '../files/source.js';
import { writeJob } from '../files/write-job.js';
import { examples, withDecisionFlags, withInputFlags, withOutputFlags, type Definition } from '../options.js';
import { tell } from '../terminal/messages.js';
import { describeCounts, describeRemedy, unmatchedHintWarning, warningsOf } from '../terminal/summary.js';

async function upgradeCommand(args: string[], flags: DecisionFlags & OutputFlags): Promise<number> {
  const { plan } = await planOf(flags);
  const jobs = jobsOf(args, flags, flags.hints);
  const { counts } = new Tally();
  let upgraded = 0;
  let doubt: Sighting | undefined;

  const failed = await forEachInput(jobs, async (job, onProgress) => {
    const tally = new Tally();
    const operation = new UpgradeOperation(plan, tally);
    const check = plan.strict ? () => tally.requireCertainty() : undefined;
    await writeJob(job, flags, {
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

export const define: Definition = (command) => {
  withDecisionFlags(withOutputFlags(withInputFlags(command)))
    .description('turn old exports into the tagged format')
    .addHelpText(
      'after',
      examples(
        "typst query doc.typ '<x>' | typst-repr upgrade",
        "typst-repr upgrade posts.json --as '$[*].value.title=string' -o tagged.json",
        'typst-repr upgrade archive --out-dir tagged --typst 0.12',
      ),
    );
  return upgradeCommand;
};

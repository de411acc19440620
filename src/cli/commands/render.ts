import { plural } from '../../base/text.js';
import { sightingNotices, unmatchedHintNotice, wrappedAgainNotice } from '../../report/notices.js';
import { Tally } from '../../upgrade/tally.js';
import { UpgradeOperation } from '../../upgrade/upgrade-operation.js';
import { forEachInput, summarize } from '../files/batch.js';
import type { DecisionFlags, OutputFlags } from '../files/flags.js';
import { inputsOf, jobsOf, type Job } from '../files/jobs.js';
import { planOf } from '../files/plan.js';
import { nameOf } from '../files/source.js';
import { writeJob } from '../files/write-job.js';
// prettier-ignore
import {
  examples, withDecisionFlags, withInputFlags, withLayoutFlags, withTargetFlags, type Definition,
} from '../options.js';
import { renderRunOf, withRenderFlags, type RenderFlags } from '../rendering.js';
import { warn } from '../terminal/messages.js';

type Flags = DecisionFlags & OutputFlags & RenderFlags;

async function renderCommand(args: string[], flags: Flags): Promise<number> {
  // With plain dictionaries, a tagged input of either kind is recognized.
  const plan = { ...(await planOf(flags)).plan, plainDictionaries: true, wrapsLookalikes: true };
  const run = await renderRunOf(flags, 'file');
  const hasTarget = flags.output !== undefined || flags.outDir !== undefined;
  const jobs: Job[] = hasTarget ? jobsOf(args, flags, flags.hints) : inputsOf(args, [flags.hints]);
  let hasOldInput = false;
  let guessed = 0;

  const failed = await forEachInput(jobs, async (job, onProgress) => {
    const tally = new Tally();
    const upgrade = new UpgradeOperation(plan, tally);
    const { operation, instead, notices } = run.start();
    await writeJob(job, flags.raw ? { ...flags, to: 'json' } : flags, {
      first: upgrade,
      operation,
      writes: 'tagged',
      onProgress,
      check: plan.strict ? () => tally.requireCertainty() : undefined,
      objection: () => wrappedAgainNotice(tally),
      instead,
    });
    guessed += tally.counts.guessed;
    hasOldInput ||= !upgrade.isAlreadyTagged;
    // What the upgrade took for a dictionary has been rendered after all.
    const stale = tally.firsts.findIndex(({ kind }) => kind === 'unknown-element');
    if (operation.hasMetNewer && stale >= 0) tally.firsts.splice(stale, 1);
    for (const notice of [...sightingNotices(tally), ...notices()]) warn(notice, nameOf(job.file));
  });
  if (hasOldInput && failed.length === 0)
    for (const path of plan.hints.unused()) warn(unmatchedHintNotice(path));
  const guesses =
    guessed > 0 && !flags.raw && `${plural(guessed, 'type')} guessed; --guess none keeps such strings`;
  const remarks = flags.quiet ? '' : [guesses, run.advice()].filter(Boolean).join('; ');
  return summarize(jobs, failed, remarks && `rendered: ${remarks}`);
}

export const define: Definition = (command) => {
  withInputFlags(command).description(
    'write an old or tagged export with its content as text, Markdown, HTML or Typst',
  );
  withDecisionFlags(withLayoutFlags(withTargetFlags(withRenderFlags(command))))
    .option('-q, --quiet', 'print no summary')
    .addHelpText(
      'after',
      examples(
        'typst-repr render posts.json --content html -o site.json',
        'typst-repr render outline.json --keep heading --values text',
      ),
    );
  return renderCommand;
};

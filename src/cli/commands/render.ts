import { Option } from 'commander';
import { plural } from '../../base/text.js';
import {
  contentFormats,
  RenderOperation,
  writerOf,
  type ContentFormat,
} from '../../render/render-operation.js';
import { sightingNotices, unmatchedHintNotice, wrappedAgainNotice } from '../../report/notices.js';
import type { SourceOptions } from '../../source/to-typst.js';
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
  examples, lostOption, withDecisionFlags, withInputFlags, withLayoutFlags, withTargetFlags, type Definition,
} from '../options.js';
import { warn } from '../terminal/messages.js';

interface Flags extends DecisionFlags, OutputFlags, Pick<SourceOptions, 'lost'> {
  content?: ContentFormat;
  inline?: boolean;
  raw?: boolean;
}

async function renderCommand(args: string[], flags: Flags): Promise<number> {
  const { content = 'text', raw } = flags;
  // With plain dictionaries, a tagged input of either kind is recognized.
  const plan = { ...(await planOf(flags)).plan, plainDictionaries: true, wrapsLookalikes: true };
  const write = await writerOf(content, flags);
  const hasTarget = flags.output !== undefined || flags.outDir !== undefined;
  const jobs: Job[] = hasTarget ? jobsOf(args, flags, flags.hints) : inputsOf(args, [flags.hints]);
  let hasOldInput = false;
  let guessed = 0;

  const failed = await forEachInput(jobs, async (job, onProgress) => {
    const tally = new Tally();
    const upgrade = new UpgradeOperation(plan, tally);
    const lines: string[] = [];
    await writeJob(job, raw ? { ...flags, to: 'json' } : flags, {
      first: upgrade,
      operation: new RenderOperation(
        write,
        content !== 'typst',
        raw ? (text) => lines.push(`${text}\n`) : undefined,
      ),
      writes: 'tagged',
      onProgress,
      check: plan.strict ? () => tally.requireCertainty() : undefined,
      objection: () => wrappedAgainNotice(tally),
      instead: raw ? () => Buffer.from(lines.splice(0).join('')) : undefined,
    });
    guessed += tally.counts.guessed;
    hasOldInput ||= !upgrade.isAlreadyTagged;
    for (const notice of sightingNotices(tally)) warn(notice, nameOf(job.file));
  });
  if (hasOldInput && failed.length === 0)
    for (const path of plan.hints.unused()) warn(unmatchedHintNotice(path));
  const saysGuesses = guessed > 0 && !raw && !flags.quiet;
  return summarize(
    jobs,
    failed,
    saysGuesses ? `rendered: ${plural(guessed, 'type')} guessed; --guess none keeps such strings` : undefined,
  );
}

export const define: Definition = (command) => {
  withInputFlags(command)
    .description('write an old or tagged export with its content as text, Markdown, HTML or Typst')
    .addOption(
      new Option('--content <format>', 'what content becomes (default: text)').choices(contentFormats),
    )
    .addOption(
      new Option('--raw', 'write only the strings for content, each ended by a line break').conflicts([
        'to',
        'pretty',
        'compact',
        'outDir',
      ]),
    )
    .option('--inline', 'in HTML, leave a single line without a paragraph around it')
    .addOption(lostOption());
  withDecisionFlags(withLayoutFlags(withTargetFlags(command)))
    .option('-q, --quiet', 'do not say how many types were guessed')
    .addHelpText(
      'after',
      examples(
        'typst-repr query report.typ heading --field body | typst-repr render --raw',
        'typst-repr render posts.json --content html -o site.json',
      ),
    );
  return renderCommand;
};

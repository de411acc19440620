import { show } from '../../base/errors.js';
import { formatPlace, type Place } from '../../base/path.js';
import { plural } from '../../base/text.js';
import type { Notice } from '../../io/input-error.js';
import type { OldSign } from '../../upgrade/recognize.js';
import { WatchedDowngrade } from '../../upgrade/watched-downgrade.js';
import { forEachInput, summarize } from '../files/batch.js';
import type { DecisionFlags, InputFlags, OutputFlags } from '../files/flags.js';
import { jobsOf, type Job } from '../files/jobs.js';
import { copyHint, originalOf } from '../files/original.js';
import { nameOf } from '../files/source.js';
import { writeJob, type Replacing } from '../files/write-job.js';
import { examples, releaseOption, withInputFlags, withOutputFlags, type Definition } from '../options.js';
import { Refusal, warn } from '../terminal/messages.js';

type Flags = InputFlags & OutputFlags & Pick<DecisionFlags, 'force'>;

function oldNotice(sign: Place & OldSign): Notice {
  const [what, cause] =
    sign.found === 'dictionary'
      ? ['this dictionary has no tag', '--plain-dictionaries, pass that flag']
      : ['this value is still a string', 'a hint that keeps this string, pass --force'];
  return {
    reason: `expected the tagged format, found what looks like an old export: ${what}`,
    path: formatPlace(sign),
    hint: `if the file was upgraded with ${cause}`,
  };
}

function refuseLosses({ shortened, float }: WatchedDowngrade, { to }: Replacing): void {
  if (shortened)
    throw new Refusal({
      reason: `the string ${show(shortened.text)} says less than this value, and would be all that is left of it`,
      path: formatPlace(shortened),
      hint: 'name the release that wrote the export with --typst, or accept the loss with --force',
    });
  if (float && to === 'json')
    throw new Refusal({
      reason: 'an old export in JSON has `null` for this float',
      path: formatPlace(float),
      hint: `accept the loss with --force, or ${copyHint}`,
    });
}

async function downgradeFile(job: Job, flags: Flags, onProgress: (bytes: number) => void): Promise<void> {
  const operation = new WatchedDowngrade(flags, !flags.force && originalOf(job, flags.inPlace) !== undefined);
  await writeJob(job, flags, {
    operation,
    writes: 'export',
    onProgress,
    objection: () => (flags.force ? undefined : operation.changedOld && oldNotice(operation.changedOld)),
    isUnchanged: () => operation.old !== undefined && !operation.hasEdited,
    prove: (replacing) => refuseLosses(operation, replacing),
  });
  if (operation.old && !operation.changedOld && !flags.force)
    warn(oldNotice(operation.old), nameOf(job.file));
}

async function downgradeCommand(args: string[], flags: Flags): Promise<number> {
  const jobs = jobsOf(args, flags);
  const failed = await forEachInput(jobs, (job, onProgress) => downgradeFile(job, flags, onProgress));
  return summarize(
    jobs,
    failed,
    jobs.length > 1 && !flags.quiet ? `downgraded ${plural(jobs.length - failed.length, 'file')}` : undefined,
  );
}

export const define: Definition = (command) => {
  withOutputFlags(withInputFlags(command))
    .description('turn tagged files back into what Typst exports')
    .addOption(releaseOption('write the spellings of this release (default: the newest)'))
    .option('--plain-dictionaries', 'the file was upgraded with this flag')
    .option(
      '--force',
      'go on although the file looks like an old export, or a value would lose digits or data',
    )
    .addHelpText('after', examples('typst-repr downgrade tagged.json --typst 0.12'));
  return downgradeCommand;
};

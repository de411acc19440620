import { plural } from '../../base/text.js';
import { DowngradeOperation } from '../../upgrade/downgrade-operation.js';
import { forEachInput, summarize } from '../files/batch.js';
import type { InputFlags, OutputFlags } from '../files/flags.js';
import { jobsOf } from '../files/jobs.js';
import { writeJob } from '../files/write-job.js';
import { examples, releaseOption, withInputFlags, withOutputFlags, type Definition } from '../options.js';

async function downgradeCommand(args: string[], flags: InputFlags & OutputFlags): Promise<number> {
  const jobs = jobsOf(args, flags);
  const failed = await forEachInput(jobs, (job, onProgress) =>
    writeJob(job, flags, { operation: new DowngradeOperation(flags), writes: 'export', onProgress }),
  );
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
    .addHelpText('after', examples('typst-repr downgrade tagged.json --typst 0.12'));
  return downgradeCommand;
};

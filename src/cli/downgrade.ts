import { DowngradeOperation } from '../upgrade/downgrade-operation.js';
import { forEachInput, summarize } from './batch.js';
import type { InputFlags, OutputFlags } from './flags.js';
import { jobsOf } from './jobs.js';
import { plural } from './messages.js';
import { writeJob } from './write-job.js';

export async function downgradeCommand(args: string[], flags: InputFlags & OutputFlags): Promise<number> {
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

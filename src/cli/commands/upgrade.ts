import { releasesIn } from '../../../grammar/releases.js';
import { plural } from '../../base/text.js';
import {
  clashNotice,
  describeCounts,
  describeRemedy,
  describeWaysBack,
  sightingNotices,
  taggedNotice,
  unmatchedHintNotice,
  wrappedAgainNotice,
  type WaysBack,
} from '../../report/notices.js';
import type { Plan } from '../../upgrade/options.js';
import { Tally, type Sighting } from '../../upgrade/tally.js';
import { UpgradeOperation } from '../../upgrade/upgrade-operation.js';
import { namesNewer, type ReleaseName } from '../../values/options.js';
import { forEachInput, summarize } from '../files/batch.js';
import type { DecisionFlags, OutputFlags } from '../files/flags.js';
import { jobsOf, type Job } from '../files/jobs.js';
import { planOf } from '../files/plan.js';
import { nameOf } from '../files/source.js';
import { writeJob } from '../files/write-job.js';
import { examples, withDecisionFlags, withInputFlags, withOutputFlags, type Definition } from '../options.js';
import { Refusal, warn } from '../terminal/messages.js';

type Flags = DecisionFlags & OutputFlags;

const newerRelease = (flags: Flags): ReleaseName | undefined => (namesNewer(flags) ? flags.typst : undefined);

/** Gives what was found in the file, unless it was tagged already. */
async function upgradeFile(
  job: Job,
  plan: Plan,
  flags: Flags,
  onProgress: (bytes: number) => void,
): Promise<Tally | undefined> {
  const tally = new Tally();
  const operation = new UpgradeOperation(plan, tally);
  await writeJob(job, flags, {
    operation,
    writes: 'tagged',
    onProgress,
    check: plan.strict ? () => tally.requireCertainty() : undefined,
    objection: () => wrappedAgainNotice(tally),
    isUnchanged: () => operation.isAlreadyTagged,
    async prove(replacing) {
      if (tally.clash) throw new Refusal(clashNotice(tally.clash));
      const { proveWayBack } = await import('../files/way-back.js');
      const release = newerRelease(flags) ?? releasesIn(tally.releases).at(-1)!;
      await proveWayBack({ ...replacing, release, taggedRoots: operation.taggedRoots }, flags);
    },
  });
  const notice = taggedNotice(operation);
  if (notice) warn(notice, nameOf(job.file));
  if (operation.isAlreadyTagged) return undefined;
  for (const sighting of sightingNotices(tally)) warn(sighting, nameOf(job.file));
  return tally;
}

async function upgradeCommand(args: string[], flags: Flags): Promise<number> {
  const { plan } = await planOf(flags);
  const jobs = jobsOf(args, flags, flags.hints);
  const { counts } = new Tally();
  const ways: WaysBack = new Map();
  let upgraded = 0;
  let doubt: Sighting | undefined;

  const failed = await forEachInput(jobs, async (job, onProgress) => {
    const tally = await upgradeFile(job, plan, flags, onProgress);
    if (!tally) return;
    upgraded++;
    for (const name of ['certain', 'guessed', 'doubtful'] as const) counts[name] += tally.counts[name];
    doubt ??= tally.firsts.find(({ kind }) => kind === 'doubt');
    if (!ways.has(tally.releases)) ways.set(tally.releases, []);
    ways.get(tally.releases)!.push(nameOf(job.file));
  });

  if (upgraded > 0 && failed.length === 0)
    for (const path of plan.hints.unused()) warn(unmatchedHintNotice(path));
  if (upgraded === 0 || flags.quiet) return summarize(jobs, failed);
  const files = jobs.length > 1 ? ` ${plural(upgraded, 'file')}` : '';
  const found = describeCounts(counts) + (doubt ? ` (${describeRemedy(doubt)})` : '');
  return summarize(
    jobs,
    failed,
    `upgraded${files}: ${found}; ${describeWaysBack(ways, plan.plainDictionaries, newerRelease(flags))}`,
  );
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

// Runs the command's own upgrade on the page's input.
import { decoded } from '../../src/io/encoding.js';
import type { Format } from '../../src/io/format.js';
import type { Notice } from '../../src/io/input-error.js';
import { convertChunks } from '../../src/io/pipeline.js';
// prettier-ignore
import {
  describeCounts, describeWaysBack, lossNotice, taggedNotice, unmatchedHintNotice, wrappedAgainNotice,
} from '../../src/report/notices.js';
import type { Finding } from '../../src/report/report.js';
import { toPlan } from '../../src/upgrade/options.js';
import { UpgradeOperation } from '../../src/upgrade/upgrade-operation.js';
import type { Question, Upgrade } from '../messages.js';
import { inspect } from './inspect.js';
import { UncertainPlaces } from './uncertain.js';

const maxShownBytes = 60_000;
const maxGroups = 50;

function byPath(findings: Finding[]): [string, Finding[]][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) groups.set(finding.path, [...(groups.get(finding.path) ?? []), finding]);
  return [...groups];
}

export async function upgradeOf({ input, name, flags, hints }: Question): Promise<Upgrade> {
  const bytes = Buffer.from(await new Blob([input]).arrayBuffer());
  const plan = toPlan({ ...flags, hints });
  const survey = new UncertainPlaces();
  const operation = new UpgradeOperation(plan, survey.tally);
  const warnings: (Notice | undefined)[] = [];
  const formats: Format[] = [];
  const chunks = [];
  for await (const chunk of convertChunks(decoded([bytes]), name ?? '', operation, {
    ...flags,
    writes: 'tagged',
    onFormats: (...both) => formats.push(...both),
    onLoss: (...loss) => warnings.push(lossNotice(...loss)),
  }))
    chunks.push(Buffer.from(chunk));

  const [from, to] = formats as [Format, Format];
  const result = Buffer.concat(chunks);
  // Decoding as a stream leaves out a last character that is cut short.
  const shown = new TextDecoder().decode(result.subarray(0, maxShownBytes), { stream: true });
  const { offsets, previews } = await inspect(result, to, shown, survey.places);
  const report = survey.report(plan.hints, operation.isAlreadyTagged);
  const groups = byPath(report.findings);
  const ways = new Map([[survey.tally.releases, ['it']]]);
  warnings.push(
    taggedNotice(operation),
    wrappedAgainNotice(survey.tally),
    ...report.unmatchedHints.map(unmatchedHintNotice),
  );
  return {
    from,
    to,
    result: new Blob([result]),
    shown,
    isCut: result.length > maxShownBytes,
    summary: `${describeCounts(report)}; ${describeWaysBack(ways, flags.plainDictionaries)}`,
    warnings: warnings.filter((warning) => warning !== undefined),
    groups: groups.slice(0, maxGroups).map(([path, findings]) => survey.groupOf(path, findings)),
    unlistedGroups: Math.max(0, groups.length - maxGroups),
    marks: offsets.map(([place, offset]) => ({ kind: place.kind, offset, choices: survey.choicesAt(place) })),
    losses: report.losses,
    previews,
  };
}

// Runs the command's own upgrade on the page's input.
import { show } from '../../src/base/errors.js';
import { decoded } from '../../src/io/encoding.js';
import type { Format } from '../../src/io/format.js';
import { ReprInputError, type Notice } from '../../src/io/input-error.js';
import { convertChunks } from '../../src/io/pipeline.js';
// prettier-ignore
import {
  describeCounts, describeWaysBack, lossNotice, taggedNotice, unmatchedHintNotice, wrappedAgainNotice,
} from '../../src/report/notices.js';
import type { Report } from '../../src/report/report.js';
import { SurveyedUpgrade } from '../../src/report/survey.js';
import { toPlan } from '../../src/upgrade/options.js';
import type { Question, Upgrade } from '../messages.js';
import { groupsOf } from './groups.js';
import { inspect } from './inspect.js';
import { Sightings } from './sightings.js';

const maxShownBytes = 60_000;

async function bytesOf(input: string | File): Promise<Buffer> {
  if (typeof input === 'string') return Buffer.from(new TextEncoder().encode(input).buffer);
  try {
    return Buffer.from(await input.arrayBuffer());
  } catch {
    throw new ReprInputError(`the browser cannot read ${show(input.name)}`, {
      hint: 'if it is a folder, open one file in it; if it has changed since you opened it, open it again',
    });
  }
}

interface Run extends Pick<Upgrade, 'from' | 'to' | 'warnings'> {
  result: Buffer;
  survey: Sightings;
  report: Report;
}

async function run({ input, flags, hints }: Question): Promise<Run> {
  const plan = toPlan({ ...flags, hints });
  const survey = new Sightings();
  const operation = new SurveyedUpgrade(plan, survey);
  const warnings: (Notice | undefined)[] = [];
  const formats: Format[] = [];
  const chunks = [];
  const name = typeof input === 'string' ? '' : input.name;
  for await (const chunk of convertChunks(decoded([await bytesOf(input)]), name, operation, {
    ...flags,
    ...(flags.layout && { [flags.layout]: true }),
    writes: 'tagged',
    onFormats: (...both) => formats.push(...both),
    onLoss: (...loss) => warnings.push(lossNotice(...loss)),
  }))
    chunks.push(Buffer.from(chunk));

  const [from, to] = formats as [Format, Format];
  const report = survey.report(plan.hints, operation.isAlreadyTagged);
  warnings.push(
    taggedNotice(operation),
    wrappedAgainNotice(survey.tally),
    ...report.unmatchedHints.map(unmatchedHintNotice),
  );
  const result = Buffer.concat(chunks);
  return { from, to, result, survey, report, warnings: warnings.filter((warning) => warning !== undefined) };
}

export async function upgradeOf(question: Question): Promise<Upgrade> {
  const { flags, hints } = question;
  const unhinted = await run({ ...question, hints: {} });
  const { from, to, result, survey, report, warnings } =
    Object.keys(hints).length > 0 ? await run(question) : unhinted;
  // Decoding as a stream leaves out a last character that is cut short.
  const shown = new TextDecoder().decode(result.subarray(0, maxShownBytes), { stream: true });
  const release = flags.typst ?? report.releases.at(-1);
  const marking = { places: survey.uncertain, shown };
  const ways = new Map([[survey.tally.releases, ['it']]]);
  return {
    from,
    to,
    result: new Blob([result as Buffer<ArrayBuffer>]),
    shown,
    isCut: result.length > maxShownBytes,
    summary: `${describeCounts(report)}; ${describeWaysBack(ways, flags.plainDictionaries)}`,
    warnings,
    groups: groupsOf(unhinted.report.findings, unhinted.survey.byPattern, toPlan(flags).decider),
    losses: report.losses,
    ...(await inspect(
      { bytes: result, format: to, hasPlainDictionaries: flags.plainDictionaries, release, marking },
      question,
    )),
  };
}

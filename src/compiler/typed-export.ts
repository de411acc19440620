// A compiler's reply, upgraded by the one walk with its answers as the guide.
import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { formatPath, type Steps } from '../base/path.js';
import { ReprInputError, type Notice } from '../io/input-error.js';
import { convertChunks, drain, type Conversion } from '../io/pipeline.js';
import type { Format } from '../io/format.js';
import type { Operation } from '../tree/tree.js';
import type { Guide } from '../upgrade/guide.js';
import { toPlan, type Plan } from '../upgrade/options.js';
import { Tally } from '../upgrade/tally.js';
import { UpgradeWalk } from '../upgrade/upgrade-walk.js';
import { describeNewer } from '../values/options.js';
import { Agreement } from './agreement.js';
import { answersFrom, type Answer } from './answers.js';
import type { Identity } from './identify.js';
import type { Reply } from './reply.js';

export interface TypingOptions {
  /** Leave dictionaries as plain objects, unless they could be mistaken for tagged ones or for content. */
  plainDictionaries?: boolean;
  /** Fail wherever the compiler did not settle a type. Off by default. */
  strict?: boolean;
}

export type Layout = Pick<Conversion, 'to' | 'pretty' | 'compact' | 'output'>;

export interface TypedExport {
  /** Warnings of our own, about where the compiler's word is missing. */
  notices: Notice[];
  /** It is complete once the chunks have been taken. */
  tally: Tally;
  /** The tagged text. A chunk is valid only until the next one. */
  chunks(layout: Layout): AsyncGenerator<Buffer>;
}

const maxPlacesNamed = 5;
const fallback = 'types are decided as `upgrade` decides them, which may guess';

function guidedUpgrade(plan: Plan, tally: Tally, guide: Guide | undefined): Operation {
  return {
    maxNesting: limits.nesting,
    run: (tree, part, steps) =>
      new UpgradeWalk(tree, plan, tally).run(part, steps, steps.length > 0 ? guide?.child(steps[0]!) : guide),
  };
}

/** What is said once of a compiler, however many documents it is asked about. */
export const compilerNotices = ({ isNewer, version }: Identity): Notice[] =>
  isNewer ? [{ reason: describeNewer(version) }] : [];

function disagreementNotice([first, ...others]: Steps[]): Notice {
  const named = others.slice(0, maxPlacesNamed).map(formatPath).join(', ');
  const more = others.length > maxPlacesNamed ? ` and ${others.length - maxPlacesNamed} more` : '';
  return {
    reason: 'the document gave other data here when Typst was asked for the types',
    path: formatPath(first!),
    hint: `here${named && `, and at ${named}${more}`}, ${fallback}`,
  };
}

/** The export is no file that the user could open, so a line and column in it would mislead. */
async function* withoutPositions(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* chunks;
  } catch (error) {
    if (!(error instanceof ReprInputError)) throw error;
    throw new ReprInputError(`in the result, ${error.reason}`, { path: error.path, hint: error.hint });
  }
}

/** @throws ReprDataError under `strict`, if the compiler's word is missing anywhere. */
export async function typedExport(reply: Reply, from: Format, options: TypingOptions): Promise<TypedExport> {
  const { identity, exported, resolution } = reply;
  let answers: Answer | undefined;
  let disagreements: Steps[] = [];
  let gap: Notice | undefined;
  if (reply.entries) {
    const agreement = new Agreement(answersFrom(reply.entries));
    await drain(withoutPositions(convertChunks([exported], '', agreement, { from, writes: 'nothing' })));
    ({ answers, disagreements } = agreement.finish());
    if (disagreements.length > 0) gap = disagreementNotice(disagreements);
  } else gap = { reason: reply.failure, path: '$', hint: fallback };
  gap ??= reply.doubt;
  if (gap && options.strict) throw new ReprDataError('uncertain', disagreements[0] ?? [], gap.reason);

  // The export has just come from Typst, so whatever looks tagged is the user's own dictionary.
  const plan = toPlan(
    { typst: identity.release, plainDictionaries: options.plainDictionaries, force: true },
    identity.isNewer,
  );
  plan.wrapsLookalikes = true;
  const resolved =
    resolution && (await (await import('./resolve/index.js')).resolving(resolution, exported, from, plan));
  const tally = new Tally();
  return {
    notices: [...(gap ? [gap] : []), ...(resolved?.notices ?? [])],
    tally,
    async *chunks(layout) {
      const operation = guidedUpgrade(plan, tally, resolved ? resolved.guide(answers) : answers);
      const upgraded = convertChunks([exported], '', operation, { ...layout, from, writes: 'tagged' });
      for await (const chunk of withoutPositions(upgraded)) {
        if (options.strict) tally.requireCertainty();
        yield chunk;
      }
    },
  };
}

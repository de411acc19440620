// The proof that an upgrade gives before it replaces its input: a real downgrade of the output, compared with the input.
import { show } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import { firstMismatch, textsOf, withoutEscapes } from '../../io/compare.js';
import { decoded } from '../../io/encoding.js';
import { excerptOf, ReprInputError } from '../../io/input-error.js';
import { convertChunks } from '../../io/pipeline.js';
import type { Chunks } from '../../io/stage.js';
import { startsRoot, type Operation } from '../../tree/tree.js';
import { DowngradeOperation } from '../../upgrade/downgrade-operation.js';
import type { RootSet } from '../../upgrade/root-set.js';
import type { ReleaseName } from '../../values/options.js';
import { Refusal, writing } from '../terminal/messages.js';
import type { DecisionFlags, OutputFlags } from './flags.js';
import { copyHint } from './original.js';
import { chunksOf } from './source.js';
import { Spool } from './spool.js';
import type { Replacing } from './write-job.js';

export interface WayBack extends Replacing {
  release: ReleaseName;
  /** These were tagged already, so they must be as they were without a downgrade. */
  taggedRoots: RootSet;
}

function exceptOn(roots: RootSet, operation: Operation): Operation {
  const membership = roots.membership();
  let isSkipped = false;
  return {
    maxNesting: operation.maxNesting,
    run(tree, part, steps) {
      if (startsRoot(steps)) isSkipped = membership.next().value;
      if (!isSkipped) operation.run(tree, part, steps);
    },
  };
}

async function downgradeInto(back: Spool, way: WayBack, flags: DecisionFlags): Promise<void> {
  const { file, output, from, to, release, taggedRoots, onProgress } = way;
  const downgrade = new DowngradeOperation({ release, plainDictionaries: flags.plainDictionaries });
  // Where the format stays, it is told as it will be for the user's own downgrade.
  const formats = from === to ? { from: flags.from } : { from: to, to: from };
  const conversion = { ...formats, writes: 'export', onProgress } as const;
  try {
    for await (const chunk of convertChunks(
      decoded(output.chunks()),
      file,
      exceptOn(taggedRoots, downgrade),
      conversion,
    ))
      await writing(file, () => back.write(chunk));
  } catch (error) {
    if (!(error instanceof ReprInputError)) throw error;
    const reason = `a downgrade to ${release} would refuse the upgraded file: ${error.reason}`;
    throw new Refusal({ reason, path: error.path, hint: copyHint });
  }
}

async function* withoutCarriageReturns(texts: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const text of texts) yield text.replaceAll('\r', '');
}

/** The data alone, as one line of JSON for each root, in which numbers keep their digits. */
function dataOf(chunks: Chunks, { file, from, onProgress }: WayBack): AsyncGenerator<string> {
  const nothing: Operation = { maxNesting: limits.taggedNesting, run() {} };
  const conversion = { from, to: 'json', compact: true, writes: 'tagged', onProgress } as const;
  return withoutEscapes(textsOf(convertChunks(decoded(chunks), file, nothing, conversion)));
}

async function requireSameLines(back: Spool, { file }: WayBack): Promise<void> {
  const { firstChangedLine } = await import('../../io/compare-yaml.js');
  const change = await firstChangedLine(textsOf(chunksOf(file)), textsOf(back.chunks()));
  if (!change) return;
  const { number, text } = change.line;
  throw new Refusal({
    reason: `this YAML is not laid out as Typst writes it, and a downgrade would make this line ${show(change.changed)}`,
    position: { line: number, column: 1 },
    excerpt: excerptOf(text, 0, text.length),
    hint: `pass --pretty to accept a new layout, or ${copyHint}`,
  });
}

/** @throws Refusal unless a downgrade gives the text of the input, or its data in another layout or other escapes. */
export async function proveWayBack(way: WayBack, flags: DecisionFlags & OutputFlags): Promise<void> {
  const { file, from, release, taggedRoots } = way;
  const back = new Spool(file);
  try {
    await downgradeInto(back, way, flags);
    const original = textsOf(chunksOf(file));
    const text = from === 'yaml' ? withoutCarriageReturns(original) : original;
    if (!(await firstMismatch(text, textsOf(back.chunks())))) return;

    const mismatch = await firstMismatch(dataOf(chunksOf(file), way), dataOf(back.chunks(), way));
    if (mismatch)
      throw new Refusal({
        reason: `a downgrade to ${release} would give ${show(mismatch.found)} where the file has ${show(mismatch.expected)}`,
        hint: copyHint,
      });
    // Roots that were tagged already are in the layout of tagged YAML, which a downgrade does not write.
    if (from === 'yaml' && !flags.pretty && !flags.compact && taggedRoots.size === 0)
      await requireSameLines(back, way);
  } finally {
    back.close();
  }
}

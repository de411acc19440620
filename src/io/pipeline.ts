// Runs one operation over one input: tell the format, convert, lay out.
import type { Operation } from '../tree/tree.js';
import {
  foreignText,
  formatOfContent,
  formatOfName,
  isJsonLines,
  sniffedBytes,
  type Format,
} from './format.js';
import { ReprInputError } from './input-error.js';
import { chain, type Chunks, type Stage } from './stage.js';
import { stageFor, type Transcoding } from './transcode.js';

export interface Conversion extends Omit<Transcoding, 'isGuessed'> {
  /** The input's format. By default its name tells, or else its content. */
  from?: Format;
  /** The name of the output's file, whose extension can ask for one root on each line. */
  output?: string;
  /** Runs before the operation proper, which then reads its tagged output. */
  first?: Operation;
  /** Called with the size of each step of work. */
  onProgress?(bytes: number): void;
  /** Called once the formats are known. */
  onFormats?(from: Format, to: Format): void;
}

/** A syntax error says little about a file that is in another format altogether. */
function withCause(error: unknown, head: Buffer, isGuessed: boolean): unknown {
  if (!(error instanceof ReprInputError) || !error.reason.startsWith('invalid ')) return error;
  const mayBeYaml =
    isGuessed && error.reason.startsWith('invalid JSON') && error.position?.line === 1 && !error.hint;
  return (
    foreignText(head.toString('utf8', 0, sniffedBytes)) ??
    (mayBeYaml
      ? new ReprInputError(error.reason, { ...error, hint: 'if this is YAML, pass --from yaml' })
      : error)
  );
}

/**
 * The output for an input in UTF-8, whose chunks hold whole characters. `file` only lends its extension.
 * A chunk is valid only until the next one.
 */
export async function* convertChunks(
  chunks: Chunks,
  file: string,
  operation: Operation,
  conversion: Conversion,
): AsyncGenerator<Buffer> {
  const named = conversion.from ?? formatOfName(file);
  const becomesLines = isJsonLines(conversion.output ?? '') && !isJsonLines(file) && !conversion.pretty;
  async function start(format: Format): Promise<Stage> {
    const { first, to, pretty, compact, writes, onLoss } = conversion;
    conversion.onFormats?.(format, to ?? format);
    const source = { isGuessed: !named, onLoss };
    const output = { to, pretty, compact: compact || becomesLines, writes };
    if (!first) return stageFor(format, operation, { ...source, ...output });
    return chain(
      await stageFor(format, first, { ...source, writes: 'tagged' }),
      await stageFor(format, operation, output),
    );
  }
  let stage = named && (await start(named));
  let head = Buffer.alloc(0);

  try {
    for await (const chunk of chunks) {
      conversion.onProgress?.(chunk.length);
      if (!stage || head.length < sniffedBytes)
        head = Buffer.concat([head, stage ? chunk.subarray(0, sniffedBytes) : chunk]);
      if (stage) yield* stage.push(chunk);
      else {
        const format = formatOfContent(head, false);
        if (format) yield* (stage = await start(format)).push(head);
      }
    }
    if (!stage) yield* (stage = await start(formatOfContent(head, true)!)).push(head);
    yield* stage.finish();
  } catch (error) {
    throw withCause(error, head, !named);
  }
}

/** Runs a conversion for what its operation finds, and drops the output. */
export async function drain(output: AsyncGenerator<Buffer>): Promise<void> {
  while (!(await output.next()).done);
}

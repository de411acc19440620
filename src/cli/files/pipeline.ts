// Runs one operation over one input: decode, tell the format, convert, lay out.
import {
  foreignText,
  formatOfContent,
  formatOfName,
  isJsonLines,
  sniffedBytes,
  type Format,
} from '../../io/format.js';
import { ReprInputError } from '../../io/input-error.js';
import type { Stage } from '../../io/stage.js';
import { stageFor, type Transcoding } from '../../io/transcode.js';
import type { Operation } from '../../tree/tree.js';
import type { InputFlags, OutputFlags } from './flags.js';
import { chunksOf } from './source.js';

export interface Conversion
  extends Pick<InputFlags, 'from'>, Pick<OutputFlags, 'output'>, Omit<Transcoding, 'isGuessed'> {
  /** Called with the size of each step of work. */
  onProgress(bytes: number): void;
  /** Called once the formats are known. */
  onFormats?(from: Format, to: Format): void;
}

/** The output for one input. A chunk is valid only until the next one. */
export const convert = (file: string, operation: Operation, conversion: Conversion): AsyncGenerator<Buffer> =>
  convertChunks(chunksOf(file), file, operation, conversion);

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

/** The same for UTF-8 in whole characters. `file` only lends its extension. */
export async function* convertChunks(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  file: string,
  operation: Operation,
  conversion: Conversion,
): AsyncGenerator<Buffer> {
  const named = conversion.from ?? formatOfName(file);
  const becomesLines = isJsonLines(conversion.output ?? '') && !isJsonLines(file) && !conversion.pretty;
  function start(format: Format): Promise<Stage> {
    conversion.onFormats?.(format, conversion.to ?? format);
    return stageFor(format, operation, {
      ...conversion,
      compact: conversion.compact || becomesLines,
      isGuessed: !named,
    });
  }
  let stage = named && (await start(named));
  let head = Buffer.alloc(0);

  try {
    for await (const chunk of chunks) {
      conversion.onProgress(chunk.length);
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

// Runs one operation over one input: decode, tell the format, convert, lay out.
import { formatOfContent, formatOfName, type Format } from '../../io/format.js';
import type { Stage } from '../../io/stage.js';
import { stageFor, type Transcoding } from '../../io/transcode.js';
import type { Operation } from '../../tree/tree.js';
import type { InputFlags } from './flags.js';
import { chunksOf } from './source.js';

export interface Conversion extends Pick<InputFlags, 'from'>, Omit<Transcoding, 'isGuessed'> {
  /** Called with the size of each step of work. */
  onProgress(bytes: number): void;
}

/** The output for one input. A chunk is valid only until the next one. */
export const convert = (file: string, operation: Operation, conversion: Conversion): AsyncGenerator<Buffer> =>
  convertChunks(chunksOf(file), file, operation, conversion);

/** The same for UTF-8 in whole characters. `file` only lends its extension. */
export async function* convertChunks(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  file: string,
  operation: Operation,
  conversion: Conversion,
): AsyncGenerator<Buffer> {
  const named = conversion.from ?? formatOfName(file);
  const start = (format: Format): Promise<Stage> =>
    stageFor(format, operation, { ...conversion, isGuessed: !named });
  let stage = named && (await start(named));
  let head = Buffer.alloc(0);

  for await (const chunk of chunks) {
    conversion.onProgress(chunk.length);
    if (stage) yield* stage.push(chunk);
    else {
      const format = formatOfContent((head = Buffer.concat([head, chunk])), false);
      if (format) yield* (stage = await start(format)).push(head);
    }
  }
  if (!stage) yield* (stage = await start(formatOfContent(head, true)!)).push(head);
  yield* stage.finish();
}

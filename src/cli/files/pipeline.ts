// Runs one operation over one input: decode, tell the format, convert, lay out.
import { formatOfContent, formatOfName, type Format } from '../../io/format.js';
import { compactLayout, prettyLayout } from '../../io/json/output.js';
import { withPreview } from '../../io/json/preview.js';
import { reformatter } from '../../io/json/reformat.js';
import { splicer } from '../../io/json/splice.js';
import { chain, type Stage } from '../../io/stage.js';
import type { Operation } from '../../tree/tree.js';
import type { InputFlags, OutputFlags } from './flags.js';
import { chunksOf } from './source.js';

export interface Conversion extends Pick<InputFlags, 'from'>, Pick<OutputFlags, 'to' | 'pretty' | 'compact'> {
  /** What comes out: the tagged format, an old export, or nothing that anyone reads. */
  writes: 'tagged' | 'export' | 'nothing';
  onComments?(): void;
  /** Called with the size of each step of work. */
  onProgress(bytes: number): void;
}

async function stageFor(
  from: Format,
  isGuessed: boolean,
  operation: Operation,
  conversion: Conversion,
): Promise<Stage> {
  const { to = from, pretty, compact, writes, onComments = () => {} } = conversion;
  const layout = compact ? compactLayout : prettyLayout;
  if (from === 'json' && to === 'json') {
    const spliced = withPreview(operation, splicer(operation));
    return pretty || compact ? chain(spliced, reformatter(layout)) : spliced;
  }
  const yaml = await import('../../io/yaml/index.js');
  const source = { isGuessed, onComments };
  if (writes === 'nothing') return yaml.fromYaml(operation, () => '', source);
  if (to === 'json')
    return chain(yaml.fromYaml(operation, yaml.jsonWriter(writes === 'tagged'), source), reformatter(layout));
  const write = yaml.withinLimits(writes === 'tagged' ? yaml.portableWriter() : yaml.typstWriter());
  return from === 'json'
    ? withPreview(operation, yaml.fromJson(operation, write))
    : yaml.fromYaml(operation, write, source);
}

/** The output for one input. A chunk is valid only until the next one. */
export async function* convert(
  file: string,
  operation: Operation,
  conversion: Conversion,
): AsyncGenerator<Buffer> {
  const named = conversion.from ?? formatOfName(file);
  const start = (format: Format): Promise<Stage> => stageFor(format, !named, operation, conversion);
  let stage = named && (await start(named));
  let head = Buffer.alloc(0);

  for await (const chunk of chunksOf(file)) {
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

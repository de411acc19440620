// Chooses the stages that run one operation from one format to another.
import type { Operation } from '../tree/tree.js';
import type { Format } from './format.js';
import { compactLayout, prettyLayout } from './json/output.js';
import { withPreview } from './json/preview.js';
import { reformatter } from './json/reformat.js';
import { splicer } from './json/splice.js';
import { chain, type Stage } from './stage.js';

export interface Transcoding {
  /** The output's format. By default it is the input's. */
  to?: Format;
  /** Without either of these, JSON keeps its layout, and is indented when it comes from YAML. */
  pretty?: boolean;
  compact?: boolean;
  /** What comes out: the tagged format, an old export, or nothing that anyone reads. */
  writes: 'tagged' | 'export' | 'nothing';
  /** Whether only the content told the input's format. Any prose is valid YAML. */
  isGuessed?: boolean;
  /** Called before the end, if YAML input has comments, which the output will lack. */
  onComments?(): void;
}

export async function stageFor(from: Format, operation: Operation, transcoding: Transcoding): Promise<Stage> {
  const { to = from, pretty, compact, writes, isGuessed = false, onComments = () => {} } = transcoding;
  const layout = compact ? compactLayout : prettyLayout;
  if (from === 'json' && to === 'json') {
    const spliced = withPreview(operation, splicer(operation));
    return pretty || compact ? chain(spliced, reformatter(layout)) : spliced;
  }
  const yaml = await import('./yaml/index.js');
  const source = { isGuessed, onComments };
  if (writes === 'nothing') return yaml.fromYaml(operation, () => '', source);
  if (to === 'json')
    return chain(yaml.fromYaml(operation, yaml.jsonWriter(writes === 'tagged'), source), reformatter(layout));
  const write = yaml.withinLimits(writes === 'tagged' ? yaml.portableWriter() : yaml.typstWriter());
  return from === 'json'
    ? withPreview(operation, yaml.fromJson(operation, write))
    : yaml.fromYaml(operation, write, source);
}

// Chooses the stages that run one operation from one format to another.
import type { Operation } from '../tree/tree.js';
import type { Format } from './format.js';
import { compactLayout, prettyLayout } from './json/output.js';
import { reformatter } from './json/reformat.js';
import { splicer } from './json/splice.js';
import { chain, type Stage } from './stage.js';
import type { YamlSource } from './yaml/reader.js';

export interface Transcoding extends YamlSource {
  /** The output's format. By default it is the input's. */
  to?: Format;
  /** Without either of these, JSON keeps its layout, and is indented when it comes from YAML. */
  pretty?: boolean;
  compact?: boolean;
  /** What comes out: the tagged format, an old export, or nothing that anyone reads. */
  writes: 'tagged' | 'export' | 'nothing';
}

export async function stageFor(from: Format, operation: Operation, transcoding: Transcoding): Promise<Stage> {
  const { to = from, pretty, compact, writes } = transcoding;
  const isTagged = writes === 'tagged';
  const layout = compact ? compactLayout : prettyLayout;
  if (from === 'json' && to === 'json') {
    const spliced = splicer(operation);
    return pretty || compact ? chain(spliced, reformatter(layout)) : spliced;
  }
  const yaml = await import('./yaml/index.js');
  if (writes === 'nothing') return yaml.fromYaml(operation, yaml.noWriter, transcoding);
  if (to === 'json')
    return chain(yaml.fromYaml(operation, yaml.jsonWriter(isTagged), transcoding), reformatter(layout));
  const writer = yaml.yamlWriter(isTagged ? yaml.portableDialect : yaml.typstDialect, isTagged);
  return from === 'json' ? yaml.fromJson(operation, writer) : yaml.fromYaml(operation, writer, transcoding);
}

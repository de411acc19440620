// How a piece of content in a file becomes a string, in each format.
import type { LossOptions } from '../content/losses.js';
import { textOf } from '../content/plain-text.js';
import type { Surroundings } from '../content/rendering.js';
import type { SourceOptions } from '../source/to-typst.js';
import type { Tree } from '../tree/tree.js';
import { releaseOf } from '../values/options.js';

export const contentFormats = ['text', 'markdown', 'html', 'typst'] as const;
export type ContentFormat = (typeof contentFormats)[number];

export const mathFormats = ['typst', 'latex', 'mathml'] as const;

export interface WriterOptions extends SourceOptions {
  inline?: boolean;
  math?: (typeof mathFormats)[number];
}

export type Writer = <Node>(
  tree: Tree<Node>,
  content: Node,
  surroundings: Surroundings,
  onLost: LossOptions['onLost'],
) => string;

/** Each format's code is loaded only when it is asked for. */
export async function writerOf(
  format: ContentFormat,
  { inline, math, lost, typst }: WriterOptions,
): Promise<Writer> {
  if (format === 'typst') {
    const { exactToTypst } = await import('../source/to-typst.js');
    const { exactData } = await import('../source/exact-data.js');
    return (tree, content, { steps }, onLost) =>
      exactToTypst(exactData(tree, content, steps), { typst, lost, onLost }, steps);
  }
  const write =
    format === 'text'
      ? textOf
      : format === 'html'
        ? (await import('./html.js')).htmlOf
        : (await import('./markdown.js')).markdownOf;
  const release = releaseOf({ typst });
  return (tree, content, { steps, settings, run }, onLost) => {
    const options = { inline, math, lost, onLost };
    return write(tree.toData(content), options, { steps, settings, run, release });
  };
}

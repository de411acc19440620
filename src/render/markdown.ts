// GitHub's Markdown, written from the HTML.

import type { Renderable } from '../content/element.js';
import type { Surroundings } from '../content/rendering.js';
import { isBlock } from '../content/shown.js';
import { encoded } from './allow-list.js';
import { nodesOf, optionsFor, type RenderOptions } from './html.js';

import { BlockWriter } from './markdown/blocks.js';
import { equationMarkdown } from './math.js';
import { eachElement, tag, type HtmlNode } from './nodes.js';
import type { Format } from './renderer.js';

const markdown = ({ math }: RenderOptions): Format => ({
  equation(element, rendering) {
    const inCell = rendering.around('table') !== undefined;
    const { type, value, notes } = equationMarkdown(element, rendering, math, { inCell });
    const data = type === 'dollars' ? { source: value } : { markdown: value };
    const node = { ...tag('math', [], { display: isBlock(element) ? 'block' : undefined }), data };
    return { nodes: value === '' ? [] : [node], notes };
  },
  showsMarker: (marker, number) => marker === `${number}.` || marker === `${number})`,
  fillsSpans: true,
});

/** The ids that a link leads to. Markdown links footnotes by itself. */
function targetsIn(nodes: HtmlNode[]): Set<unknown> {
  const [hrefs, ids, marks] = [new Set<unknown>(), new Set<string>(), new Set<unknown>()];
  eachElement(nodes, (node) => {
    const { href, id } = node.properties;
    if (node.data?.isBacklink || (node.data?.note && node.tagName === 'sup')) marks.add(node.children[0]);
    if (href && !marks.has(node)) hrefs.add(href);
    if (typeof id === 'string') ids.add(id);
  });
  return new Set([...ids].filter((id) => hrefs.has(`#${encoded(id)}`)));
}

/** The text for content that is known to be data. */
export function markdownOf(content: unknown, options: RenderOptions, surroundings?: Surroundings): string {
  const nodes = nodesOf(content, { ...options, inline: false }, markdown, surroundings);
  return new BlockWriter(targetsIn(nodes)).blocks(nodes).join('\n\n');
}

/**
 * Content as GitHub's Markdown. Mathematics stands between dollars, as Typst source unless `math` says otherwise.
 * @throws As `toHast` does.
 */
export const toMarkdown = (content: Renderable, options?: Omit<RenderOptions, 'inline'> | number): string =>
  markdownOf(content, optionsFor(content, options));

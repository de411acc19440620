import type { Nodes, Root } from 'hast';
import { toHtml as serialize } from 'hast-util-to-html';
import { show } from '../base/errors.js';

import { requireContent } from '../content/check.js';
import type { Renderable } from '../content/element.js';
import type { ElementOverrides } from '../content/overrides.js';
import type { LossOptions } from '../content/losses.js';
import { Rendering, type Surroundings } from '../content/rendering.js';
import { handlers } from './handlers/index.js';
import { checkMathFormat, equationHtml, type MathFormat } from './math.js';
import type { HtmlNode } from './nodes.js';
import { Renderer, type Format } from './renderer.js';

export interface RenderOptions extends LossOptions {
  /** Replaces single elements. Each function gives text, content or hast nodes: `{ ref: (it) => it.target.name }`. */
  elements?: ElementOverrides<Root, Nodes>;
  /** Leaves a single line of text, such as a title, without a paragraph around it. Off by default. */
  inline?: boolean;
  /** How formulas are written. The default is `mathml` in HTML, and `typst` in Markdown. */
  math?: MathFormat;
  /** Starts the ids of footnotes, so that the results of several calls can share a page. Empty by default. */
  footnotePrefix?: string;
}

const html = ({ math }: RenderOptions): Format => ({
  equation: (element, rendering) => equationHtml(element, rendering, math),
  showsMarker: () => true,
  fillsSpans: false,
});

/** The nodes for content that is known to be data. */
export function nodesOf(
  content: unknown,
  options: RenderOptions,
  formatFor: (options: RenderOptions) => Format,
  surroundings?: Surroundings,
): HtmlNode[] {
  const { inline, footnotePrefix = '' } = options;
  if (typeof footnotePrefix !== 'string' || !/^[a-z\d-]*$/i.test(footnotePrefix))
    throw new RangeError(
      `expected \`footnotePrefix\` to be letters, digits and hyphens, found ${show(footnotePrefix)}`,
    );
  checkMathFormat(options.math);
  const rendering = new Rendering(content, options, surroundings);
  return rendering.render(() =>
    new Renderer(handlers, formatFor(options), rendering, footnotePrefix).root(content, inline === true),
  );
}

export const htmlOf = (content: unknown, options: RenderOptions, surroundings?: Surroundings): string =>
  serialize(nodesOf(content, options, html, surroundings), {
    characterReferences: { useNamedReferences: true },
  });

/** A renderer's checked options. `array.map(toHtml)` passes an index. */
export function optionsFor(content: unknown, options: RenderOptions | number = {}): RenderOptions {
  requireContent(content);
  return typeof options === 'number' ? {} : options;
}

/**
 * Content as a hast tree, in the structure of Typst's own HTML export. It is safe to put in a page.
 * @throws TypeError if `content` is something else, and ReprDataError if it is malformed inside.
 */
export const toHast = (content: Renderable, options?: RenderOptions | number): Root => ({
  type: 'root',
  children: nodesOf(content, optionsFor(content, options), html),
});

/** The same as `toHast`, as text. */
export const toHtml = (content: Renderable, options?: RenderOptions | number): string =>
  htmlOf(content, optionsFor(content, options));

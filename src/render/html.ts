import type { Nodes, Root } from 'hast';
import { toHtml as serialize } from 'hast-util-to-html';
import type { Steps } from '../base/path.js';
import { checkFields, requireContent, withPaths } from '../content/check.js';
import type { Renderable } from '../content/element.js';
import type { ElementOverrides } from '../content/overrides.js';
import { htmlRules } from './elements.js';
import { Renderer, type Rules } from './renderer.js';

export interface RenderOptions {
  /** Replaces single elements. Each function gives text, content or hast nodes: `{ ref: (it) => it.target.name }`. */
  elements?: ElementOverrides<Root, Nodes>;
  /** Leaves a single line of text, such as a title, without a paragraph around it. Off by default. */
  inline?: boolean;
}

const rules: Rules = new Map(Object.entries(htmlRules));

/** The tree for content that is known to be data, and stands at `steps`. */
export function hastOf(content: unknown, options: RenderOptions, steps: Steps, ownRules = rules): Root {
  checkFields(content, [...steps]);
  const renderer = new Renderer(ownRules, content, options.elements);
  return withPaths(content, steps, () => renderer.root(options.inline === true));
}

export const htmlOf = (content: unknown, options: RenderOptions, steps: Steps): string =>
  serialize(hastOf(content, options, steps), { characterReferences: { useNamedReferences: true } });

/** A renderer's checked options. `array.map(toHtml)` passes an index. */
export function optionsFor(content: unknown, options: RenderOptions | number = {}): RenderOptions {
  requireContent(content);
  return typeof options === 'number' ? {} : options;
}

/**
 * Content as a hast tree, in the structure of Typst's own HTML export. It is safe to put in a page.
 * @throws TypeError if `content` is something else, and ReprDataError if it is malformed inside.
 */
export const toHast = (content: Renderable, options?: RenderOptions | number): Root =>
  hastOf(content, optionsFor(content, options), []);

/** The same as `toHast`, as text. */
export const toHtml = (content: Renderable, options?: RenderOptions | number): string =>
  htmlOf(content, optionsFor(content, options), []);

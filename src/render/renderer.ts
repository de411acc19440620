// Turns one piece of content into HTML nodes, by the table of elements.
import type { Root, RootContent } from 'hast';
import { isRecord } from '../base/plain-data.js';
import { Depth } from '../content/check.js';
import { bodyOf, elementOf, isBlock, labelOf, opaqueTexts, type Element } from '../content/element.js';
import { Overrides } from '../content/overrides.js';
import { SparePositions } from '../content/table-layout.js';
import { wellNested } from './allow-list.js';
import { arrange, parbreak, space, type Part } from './flow.js';
import { Footnotes } from './footnotes.js';
import { tag, textIn, textNode, type HtmlNode } from './nodes.js';
import { Quoter } from './quotes.js';

/** What an element renders as, given the renderer for what it holds. */
export type Rule = (element: Element, renderer: Renderer) => Part | Part[];

/** By the name in `func`. An element without a rule renders as its body. */
export type Rules = ReadonlyMap<string, Rule>;

export class Renderer {
  readonly depth = new Depth();
  readonly quoter = new Quoter();
  readonly footnotes = new Footnotes();
  readonly sparePositions = new SparePositions();
  readonly overrides: Overrides | undefined;
  /** How many `quote` elements with quotation marks are open. */
  quotations = 0;

  constructor(
    private readonly rules: Rules,
    private readonly content: unknown,
    elements: unknown,
  ) {
    this.overrides = elements === undefined ? undefined : new Overrides(elements, content, this.depth);
  }

  /** The whole content, and then its footnotes. */
  root(isInline: boolean): Root {
    const nodes = arrange([...this.parts(this.content), ...(isInline ? [] : [parbreak])], 'block');
    return { type: 'root', children: wellNested([...nodes, ...this.footnotes.section()]) };
  }

  inline(content: unknown): HtmlNode[] {
    return arrange(this.parts(content), 'inline');
  }

  /** The parts of content that starts on a line of its own. */
  apart(content: unknown): Part[] {
    this.quoter.startParagraph();
    const parts = this.parts(content);
    this.quoter.startParagraph();
    return parts;
  }

  block(content: unknown): HtmlNode[] {
    return arrange(this.apart(content), 'block');
  }

  parts(content: unknown, parts: Part[] = []): Part[] {
    if (typeof content === 'string') {
      if (content !== '') parts.push(this.text(content));
    } else if (Array.isArray(content)) for (const item of content) this.parts(item, parts);
    else if (isRecord(content)) {
      const element = elementOf(content);
      if (element) for (const part of this.element(element)) parts.push(part);
      else if (this.isCallersNode(content)) for (const node of nodesIn(content)) parts.push(node);
      else this.parts(opaqueTexts(content), parts);
    }
    return parts;
  }

  text(text: string): HtmlNode {
    this.quoter.before = text.slice(-1);
    return textNode(text);
  }

  /** What `render` gives an override. In a template string it reads as its text. */
  renderFor(children: HtmlNode[]): Root {
    const toString = (): string => children.map(textIn).join('');
    return Object.defineProperty({ type: 'root', children }, 'toString', { value: toString });
  }

  /** Whether an object is HTML from an override. A dictionary in the content can look the same. */
  isCallersNode(data: Record<string, unknown>): data is Record<string, unknown> & (Root | HtmlNode) {
    return /^(root|element|text)$/.test(String(data.type)) && this.overrides?.isInput(data) === false;
  }

  private element(element: Element): Part[] {
    const replaced = this.overrides?.replace(
      element,
      (content) => this.renderFor(this.inline(content)),
      (replacement) => this.parts(replacement),
    );
    if (replaced) return isBlock(element) ? [parbreak, ...replaced, parbreak] : replaced;
    const parts = this.depth.inside(element, () =>
      [(this.rules.get(element.func) ?? asBody)(element, this)].flat(),
    );
    if (parts[0] === space) this.quoter.before = ' ';
    if (parts[0] === parbreak) this.quoter.startParagraph();
    return anchored(parts, labelOf(element.label));
  }
}

export const nodesIn = (node: Root | RootContent): HtmlNode[] =>
  (node.type === 'root' ? node.children : [node]).filter((child) => child.type !== 'doctype');

function asBody(element: Element, renderer: Renderer): Part[] {
  if (!isBlock(element)) return renderer.parts(bodyOf(element));
  const children = renderer.block(bodyOf(element));
  return children.length > 0 ? [tag('div', children)] : [parbreak];
}

/** Makes a labelled element the target of references to it. */
function anchored(parts: Part[], id: string | undefined): Part[] {
  const [first, ...rest] = parts;
  if (id === undefined || first === undefined) return parts;
  if (first.type === 'element') return [{ ...first, properties: { id, ...first.properties } }, ...rest];
  return first.type === 'text' ? [tag('span', [first], { id }), ...rest] : parts;
}

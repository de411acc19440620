// Turns one piece of content into HTML nodes, by the role of each element.
import type { Element as HtmlElement } from 'hast';
import { isRecord } from '../base/plain-data.js';
import { labelOf, opaqueTexts } from '../content/element.js';
import { Quoter } from '../content/quotes.js';
import type { Element } from '../content/reader.js';
import type { Rendering } from '../content/rendering.js';
import { inCase, isBlock } from '../content/shown.js';
import type { ProseRole } from '../model/roles.js';
import { fitted } from './content-model.js';
import { arrange, parbreak, space, type Part } from './flow.js';
import { Footnotes } from './footnotes.js';
import { nodesOfMade, rootOf } from './math-overrides.js';
import { isBlockNode, tag, textNode, type HtmlNode } from './nodes.js';

/** What an element renders as, given the renderer for what it holds. */
export type Handler = (element: Element, renderer: Renderer) => Part | Part[];

export type Handlers = Record<ProseRole, Handler>;

/** Where HTML and Markdown differ before they are written. */
export interface Format {
  /** The nodes of an open equation, and the footnotes in it. */
  equation(element: Element, rendering: Rendering): { nodes: HtmlNode[]; notes: Element[] };
  /** Whether the item with this number can have this marker. */
  showsMarker(marker: string, number: number): boolean;
  /** Whether a table is written with a cell for each position under a span. */
  fillsSpans: boolean;
}

export const plainFace = { isBold: false, isItalic: false };

export class Renderer {
  readonly footnotes: Footnotes;
  /** The labels of the elements so far. */
  readonly labels = new Set<string>();
  /** What handlers leave to be done once the whole tree is there. */
  readonly finishers = new Set<(nodes: HtmlNode[], renderer: Renderer) => HtmlNode[]>();
  quoter = new Quoter();
  /** How many `quote` elements with quotation marks are open. */
  quotations = 0;
  /** What the styled content around has made of the text. */
  face = plainFace;

  constructor(
    private readonly handlers: Handlers,
    readonly format: Format,
    readonly rendering: Rendering,
    footnotePrefix: string,
  ) {
    this.footnotes = new Footnotes(rendering, footnotePrefix);
  }

  /** The whole content, and then its footnotes. */
  root(content: unknown, isInline: boolean): HtmlNode[] {
    const parts = this.parts(content);
    if (!isInline) parts.push(parbreak);
    let nodes = [...arrange(parts, 'block'), ...this.footnotes.section()];
    for (const finish of this.finishers) nodes = finish(nodes, this);
    return fitted(nodes);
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
    if (typeof content === 'string') this.addLines(content, parts);
    else if (Array.isArray(content)) for (const item of content) this.parts(item, parts);
    else if (isRecord(content)) {
      const element = this.rendering.read(content);
      if (element) for (const part of this.element(element)) parts.push(part);
      else if (this.isCallersNode(content)) for (const node of nodesOfMade(content)) parts.push(node);
      else this.parts(opaqueTexts(content), parts);
    }
    return parts;
  }

  text(text: string): HtmlNode {
    if (text !== '') this.quoter.before = text.slice(-1);
    return textNode(inCase(text, this.rendering.settings));
  }

  /** Whether an object is HTML from an override. A dictionary in the content can look the same. */
  private isCallersNode(data: Record<string, unknown>): boolean {
    return (
      /^(root|element|text)$/.test(String(data.type)) && this.rendering.overrides?.isInput(data) === false
    );
  }

  /** As in Typst, a new line in a string is a line break. */
  private addLines(text: string, parts: Part[]): void {
    for (const [index, line] of (/[\r\n]/.test(text) ? text.split(/\r\n?|\n/) : [text]).entries()) {
      if (index > 0) {
        parts.push(tag('br'));
        this.quoter.before = ' ';
      }
      if (line !== '') parts.push(this.text(line));
    }
  }

  private element(element: Element): Part[] {
    const { rendering } = this;
    const replaced = rendering.overrides?.replace(
      element.data,
      (content) => rootOf(this.inline(content)),
      (replacement) => this.parts(replacement),
    );
    if (replaced) return isBlock(element) ? [parbreak, ...replaced, parbreak] : replaced;

    const { role, shows } = element.row;
    const handler = this.handlers[shows === 'math' ? 'equation' : (role as ProseRole)];
    const result = rendering.inside(element, () => handler(element, this));
    if (result === space) this.quoter.before = ' ';
    else if (result === parbreak || isBlock(element)) this.quoter.startParagraph();
    const parts = Array.isArray(result) ? result : [result];
    const label = labelOf(element.fields.label);
    if (label === undefined) return parts;
    this.labels.add(label);
    return anchored(parts, label);
  }
}

function withId(node: HtmlNode, id: string): HtmlElement {
  const own = node.type === 'element' ? (node.properties.id ?? id) : undefined;
  if (node.type === 'element' && own === id) return { ...node, properties: { id, ...node.properties } };
  return tag(isBlockNode(node) ? 'div' : 'span', [node], { id });
}

/** Makes a labelled element the target of references to it. */
function anchored(parts: Part[], id: string): Part[] {
  const index = parts.findIndex(({ type }) => /^(text|element|block|item)$/.test(type));
  const first = parts[index];
  if (first?.type === 'block') parts[index] = { type: 'block', node: withId(first.node, id) };
  else if (first?.type === 'text' || first?.type === 'element') parts[index] = withId(first, id);
  else if (first?.type === 'item') {
    const hasNoId = (node: HtmlNode): boolean => node.type === 'element' && node.properties.id === undefined;
    const nodes = (isTight: boolean): HtmlNode[] =>
      first.nodes(isTight).map((node, place) => (place === 0 && hasNoId(node) ? withId(node, id) : node));
    parts[index] = { ...first, nodes };
  }
  return parts;
}

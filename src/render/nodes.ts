// HTML nodes, as the unified libraries define them.
import type { Element, ElementContent, Properties, Text } from 'hast';
import { blockTags } from '../content/element.js';

declare module 'hast' {
  interface ElementData {
    /** Set on a list whose items have blank lines between them. */
    isLoose?: boolean;
    /** On a footnote and on its marks: the name that Markdown gives it. */
    note?: string;
    /** Set on the link from a footnote back to its mark. */
    isBacklink?: boolean;
    /** On a formula for Markdown: what stands between the dollars, or else all that is written. */
    source?: string;
    markdown?: string;
  }
}

export type HtmlNode = ElementContent;

export const textNode = (value: string): Text => ({ type: 'text', value });

/** Properties that are `undefined` are left out. */
export function tag(tagName: string, children: HtmlNode[] = [], properties: Properties = {}): Element {
  const given: Properties = {};
  for (const key in properties) if (properties[key] !== undefined) given[key] = properties[key];
  return { type: 'element', tagName, properties: given, children };
}

export const isTag = (node: { type: string } | undefined, name: string): node is Element =>
  node?.type === 'element' && (node as Element).tagName === name;

export const isBlockTag = (name: string): boolean => blockTags.test(name) || /^t[dh]$/.test(name);

/** Whether a node cannot stand in a paragraph. A link around a list cannot either. */
export function isBlockNode(node: HtmlNode): boolean {
  if (node.type !== 'element') return false;
  if (node.tagName === 'math') return node.properties.display === 'block';
  return isBlockTag(node.tagName) || node.children.some(isBlockNode);
}

export const textIn = (node: HtmlNode): string =>
  node.type === 'element' ? node.children.map(textIn).join('') : node.type === 'text' ? node.value : '';

/** Calls `visit` for each element, outer ones first. */
export function eachElement(nodes: readonly HtmlNode[], visit: (node: Element) => void): void {
  for (const node of nodes)
    if (node.type === 'element') {
      visit(node);
      eachElement(node.children, visit);
    }
}

const integerIn = (property: unknown): number | undefined =>
  /^-?\d{1,15}$/.test(String(property)) ? Number(property) : undefined;

/** The number of each item of an `ol`, as a browser counts. */
export function numbersOf({ properties: { start, reversed }, children }: Element): number[] {
  const step = reversed ? -1 : 1;
  let number = (integerIn(start) ?? (reversed ? children.length : 1)) - step;
  return children.map(
    (item) => (number = (isTag(item, 'li') ? integerIn(item.properties.value) : undefined) ?? number + step),
  );
}

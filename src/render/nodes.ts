// HTML nodes, as the unified libraries define them.
import type { Element, ElementContent, Properties, Text } from 'hast';
import { blockTags } from '../content/element.js';

declare module 'hast' {
  interface ElementData {
    /** Set on a list whose items have blank lines between them. */
    isLoose?: boolean;
    /** The text of code or mathematics, where the conversion to Markdown leaves its white space alone. */
    source?: string;
  }
}

export type HtmlNode = ElementContent;

export const textNode = (value: string): Text => ({ type: 'text', value });

/** Properties that are `undefined` are left out. */
export function tag(tagName: string, children: HtmlNode[] = [], properties: Properties = {}): Element {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  return { type: 'element', tagName, properties: Object.fromEntries(given), children };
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

// The hast that an override inside a formula takes and gives.
import type { Root } from 'hast';
import { textIn, type HtmlNode } from './nodes.js';

/** What `render` gives an override. In a template string it reads as its text. */
export function rootOf(children: HtmlNode[]): Root {
  const toString = (): string => children.map(textIn).join('');
  return Object.defineProperty({ type: 'root', children }, 'toString', { value: toString });
}

export function nodesOfMade(made: unknown): HtmlNode[] {
  const node = made as Root | HtmlNode;
  return node.type === 'root' ? node.children.filter((child) => child.type !== 'doctype') : [node];
}

export const textOfMade = (made: unknown): string => nodesOfMade(made).map(textIn).join('');

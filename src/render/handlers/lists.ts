import type { Element as HtmlElement } from 'hast';
import { countOf, listOf } from '../../content/element.js';
import { markerOf } from '../../content/numbering.js';
import type { Element } from '../../content/reader.js';
import type { Settings } from '../../model/resolved.js';
import { arrange, listOfItems, parbreak, type Item, type ListKind } from '../flow.js';
import { numbersOf, tag, type HtmlNode } from '../nodes.js';
import type { Handler, Renderer } from '../renderer.js';

type ListElement = Element;

declare module 'hast' {
  interface ElementData {
    /** On a numbered list until `markLists` has seen it. */
    numbering?: { pattern: unknown; isFull: boolean; element: ListElement };
    /** On an item: its marker, as the compiler told it. */
    marker?: string;
  }
}

const tags = { list: 'ul', enum: 'ol', terms: 'dl' };

function emptyList(kind: ListKind, fields: Settings, element: Element, renderer: Renderer): HtmlElement {
  if (kind !== 'enum') return tag(tags[kind]);
  const { start, reversed, numbering: pattern = '1.', full } = fields;
  const list = tag('ol', [], { reversed: reversed === true || undefined, start: countOf(start, 0) });
  if (pattern === '1.' && full !== true) return list;
  renderer.finishers.add(markLists);
  return { ...list, data: { numbering: { pattern, isFull: full === true, element } } };
}

function kindOf({ row: { fullName }, resolved: { kind } }: Element): ListKind {
  if (fullName === 'terms.item') return 'terms';
  return fullName === 'enum.item' || kind === 'enum' ? 'enum' : 'list';
}

export const item: Handler = (element, renderer): Item => {
  const { body, term, description, number } = element.fields;
  const { settings } = renderer.rendering;
  const kind = kindOf(element);
  const terms = kind === 'terms' ? renderer.block(term) : [];
  const parts = renderer.apart(body ?? description);
  const marker = element.resolved.number;
  function nodes(isTight: boolean): HtmlNode[] {
    const children = arrange(isTight ? parts : [...parts, parbreak], 'block');
    if (kind === 'terms') return [tag('dt', terms), tag('dd', children)];
    const node = tag('li', children, { value: countOf(number, 0)?.toString() });
    return [marker === undefined ? node : { ...node, data: { marker } }];
  }
  function list(): HtmlElement {
    const fields = ['start', 'reversed', 'numbering', 'full'].map((key) => [key, settings[`${kind}.${key}`]]);
    return emptyList(kind, Object.fromEntries(fields), element, renderer);
  }
  return { type: 'item', kind, list, nodes };
};

export const list =
  (kind: ListKind): Handler =>
  (element, renderer) => {
    const { children, tight } = element.fields;
    const empty = emptyList(kind, element.fields, element, renderer);
    const items = listOf(children).flatMap((child): Item | [] => {
      const parts = renderer.parts(child);
      if (parts.length === 1 && parts[0]!.type === 'item') return parts[0]!;
      // An override has replaced the item, or the child is bare content.
      const nodes = arrange(
        parts.filter((part) => part !== parbreak),
        'block',
      );
      const own = (): HtmlNode[] => [tag(kind === 'terms' ? 'dd' : 'li', nodes)];
      return nodes.length > 0 ? { type: 'item', kind, list: () => empty, nodes: own } : [];
    });
    return listOfItems(empty, items, tight !== false);
  };

/** Each item repeats its list's pattern, so a longer one would cost out of proportion. */
const maxPatternLength = 100;

const cssString = (text: string): string =>
  `'${text.replace(/[^\p{L}\p{N} ().:-]/gu, (char) => `\\${char.codePointAt(0)!.toString(16)} `)}'`;

/** A browser counts in the list's `type`, and writes a full stop. Any other marker is given as a style. */
function mark(list: HtmlElement, numbers: number[], outer: number[], renderer: Renderer): void {
  const { pattern, isFull, element } = list.data!.numbering!;
  delete list.data!.numbering;
  const usable = typeof pattern === 'string' && pattern.length <= maxPatternLength ? pattern : undefined;
  const symbols = usable?.match(/[1aAiI]/g) ?? ['1'];
  const type = symbols[outer.length] ?? symbols.at(-1)!;
  if (type !== '1') list.properties = { ...list.properties, type };
  for (const [index, node] of list.children.entries()) {
    if (node.type !== 'element') continue;
    const number = numbers[index]!;
    const marker = node.data?.marker ?? markerOf(usable, [...outer, number], isFull);
    if (marker === undefined || !renderer.format.showsMarker(marker, number))
      renderer.rendering.lose('numbering', element);
    else if (marker !== markerOf(`${type}.`, [number]))
      node.properties = { ...node.properties, style: `list-style-type: ${cssString(`${marker} `)}` };
  }
}

/** Gives lists their own kinds of numbers. A pattern such as "1.a)" depends on the lists around. */
function markLists(nodes: HtmlNode[], renderer: Renderer, outer: number[] = []): HtmlNode[] {
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    if (node.tagName !== 'ol' || node.properties.style) markLists(node.children, renderer, outer);
    else {
      const numbers = numbersOf(node);
      if (node.data?.numbering) mark(node, numbers, outer, renderer);
      node.children.forEach((child, index) => markLists([child], renderer, [...outer, numbers[index]!]));
    }
  }
  return nodes;
}

// An export holds markup as it was typed: loose items, spaces and paragraph breaks. Typst groups them only during
// layout, and so this does it by the same rules.
import type { Element, Properties } from 'hast';
import { isBlockNode, isTag, tag, textNode, type HtmlNode } from './nodes.js';

export type ListKind = 'list' | 'enum' | 'terms';

/** An item that is not in a list yet. Whether it is tight depends on its neighbours. */
export interface Item {
  type: 'item';
  kind: ListKind;
  /** The nearest set rule for its kind of list. Loose items in a row make one list if they share both. */
  rule?: object;
  /** The empty list that it would start. */
  list(): Element;
  nodes(isTight: boolean): HtmlNode[];
}

export const space = { type: 'space' } as const;
export const parbreak = { type: 'parbreak' } as const;
/** Takes the space before it away, as before a footnote. */
export const attached = { type: 'attached' } as const;

type Inline = HtmlNode | typeof space | typeof attached;

/** What an element renders as. `block` marks a node that stands alone although its tag is an inline one. */
export type Part = Inline | Item | typeof parbreak | { type: 'block'; node: HtmlNode };

type Grouped = Exclude<Part, Item>;

/** A list whose items have blank lines between them says so, since Markdown writes it that way. */
export const listOfItems = (list: Element, items: readonly Item[], isTight: boolean): HtmlNode => ({
  ...list,
  children: items.flatMap((item) => item.nodes(isTight)),
  ...(!isTight && { data: { ...list.data, isLoose: true } }),
});

function withLists(parts: readonly Part[]): Grouped[] {
  const grouped: Grouped[] = [];
  for (let index = 0; index < parts.length; index++) {
    const first = parts[index]!;
    if (first.type !== 'item') {
      grouped.push(first);
      continue;
    }
    const items = [first];
    let [isTight, hasBreak] = [true, false];
    for (let next = index + 1; next < parts.length; next++) {
      const part = parts[next]!;
      if (part.type === 'item' && part.kind === first.kind && part.rule === first.rule) {
        items.push(part);
        [index, isTight] = [next, !hasBreak];
      } else if (part === parbreak) hasBreak = true;
      else if (part !== space) break;
    }
    grouped.push(listOfItems(first.list(), items, isTight));
  }
  return grouped;
}

/** Runs of spaces become one, and none is left beside a line break. `trims` also drops those at either end. */
function lineOf(parts: readonly Inline[], trims: boolean): HtmlNode[] {
  const nodes: HtmlNode[] = [];
  function add(node: HtmlNode): void {
    const last = nodes.at(-1);
    if (node.type === 'text' && last?.type === 'text')
      nodes[nodes.length - 1] = textNode(last.value + node.value);
    else nodes.push(node);
  }
  let hasSpace = false;
  for (const part of parts) {
    if (part.type === 'space') hasSpace = nodes.length > 0 ? !isTag(nodes.at(-1), 'br') : !trims;
    else if (part.type === 'attached') hasSpace = false;
    else {
      if (hasSpace && !isTag(part, 'br')) add(textNode(' '));
      hasSpace = false;
      add(part);
    }
  }
  if (hasSpace && !trims) add(textNode(' '));
  return nodes;
}

export const breaksLine = (part: Part): boolean =>
  part.type === 'element'
    ? isBlockNode(part)
    : part === parbreak || part.type === 'block' || part.type === 'item';

/** The children of an element. Text gets paragraphs only where a break or a block stands beside it. */
export function arrange(parts: readonly Part[], container: 'block' | 'inline'): HtmlNode[] {
  const grouped = withLists(parts);
  const nodes: HtmlNode[] = [];
  let line: Inline[] = [];
  let isBroken = false;
  function endParagraph(): void {
    const children = lineOf(line, true);
    if (children.length > 0) nodes.push(tag('p', children));
    line = [];
  }
  for (const part of grouped) {
    if (!breaksLine(part)) {
      line.push(part as HtmlNode);
      continue;
    }
    isBroken = true;
    endParagraph();
    if (part.type !== 'parbreak') nodes.push(part.type === 'block' ? part.node : (part as HtmlNode));
  }
  if (!isBroken) return lineOf(line, container === 'block');
  endParagraph();
  return nodes;
}

export type Wrap = (line: HtmlNode[]) => HtmlNode[];

export const wrapIn =
  (name: string, properties?: Properties): Wrap =>
  (line) => [tag(name, line, properties)];

/** Puts an inline element around each line of text, since it cannot stand around blocks. */
export const aroundLines = (nodes: readonly HtmlNode[], wrap: Wrap): HtmlNode[] =>
  aroundParts(nodes, wrap) as HtmlNode[];

/** The same for parts, which stay free to join their neighbours in a paragraph or a list. */
export function aroundParts(parts: readonly Part[], wrap: Wrap): Part[] {
  const result: Part[] = [];
  let line: Inline[] = [];
  function endLine(): void {
    const children = lineOf(line, true);
    if (line[0] === space || line[0] === attached) result.push(line[0]);
    if (children.length > 0) for (const node of wrap(children)) result.push(node);
    if (line.at(-1) === space) result.push(space);
    line = [];
  }
  for (const part of parts)
    if (!breaksLine(part)) line.push(part as Inline);
    else {
      endLine();
      if (part.type === 'item')
        result.push({ ...part, nodes: (isTight) => aroundLines(part.nodes(isTight), wrap) });
      else if (part.type !== 'element' || /^(math|pre)$/.test(part.tagName)) result.push(part);
      else result.push({ ...part, children: aroundLines(part.children, wrap) });
    }
  endLine();
  return result;
}

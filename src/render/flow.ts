// An export holds markup as it was typed: loose items, spaces and paragraph breaks. Typst groups them only during
// layout, and so this does it by the same rules.
import { isBlockNode, isTag, tag, textNode, type HtmlNode } from './nodes.js';

export type ListTag = 'ul' | 'ol' | 'dl';

/** An item that is not in a list yet. Whether it is tight depends on its neighbours. */
export interface Item {
  type: 'item';
  list: ListTag;
  nodes(isTight: boolean): HtmlNode[];
}

export const space = { type: 'space' } as const;
export const parbreak = { type: 'parbreak' } as const;

/** What an element renders as. `block` marks a node that stands alone although its tag is an inline one. */
export type Part = HtmlNode | Item | typeof space | typeof parbreak | { type: 'block'; node: HtmlNode };

type Grouped = Exclude<Part, Item>;

/** A list whose items have blank lines between them says so, since Markdown writes it that way. */
export const listOfItems = (
  list: ListTag,
  items: readonly Item[],
  isTight: boolean,
  properties = {},
): HtmlNode => ({
  ...tag(
    list,
    items.flatMap((item) => item.nodes(isTight)),
    properties,
  ),
  ...(!isTight && { data: { isLoose: true } }),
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
      if (part.type === 'item' && part.list === first.list) {
        items.push(part);
        [index, isTight] = [next, !hasBreak];
      } else if (part === parbreak) hasBreak = true;
      else if (part !== space) break;
    }
    grouped.push(listOfItems(first.list, items, isTight));
  }
  return grouped;
}

/** Runs of spaces become one, and none is left beside a line break. `trims` also drops those at either end. */
function lineOf(parts: readonly (HtmlNode | typeof space)[], trims: boolean): HtmlNode[] {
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
    else {
      if (hasSpace && !isTag(part, 'br')) add(textNode(' '));
      hasSpace = false;
      add(part);
    }
  }
  if (hasSpace && !trims) add(textNode(' '));
  return nodes;
}

const breaksLine = (part: Grouped): boolean =>
  part.type === 'parbreak' || part.type === 'block' || (part.type !== 'space' && isBlockNode(part));

/** The children of an element. Text gets paragraphs only where a break or a block stands beside it. */
export function arrange(parts: readonly Part[], container: 'block' | 'inline'): HtmlNode[] {
  const grouped = withLists(parts);
  const nodes: HtmlNode[] = [];
  let line: (HtmlNode | typeof space)[] = [];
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

// Makes a tree one that HTML allows. A browser would mend any other in its own way, perhaps by closing the elements
// of the page around it.
import type { Element } from 'hast';
import { isBlockNode, isBlockTag, isTag, numbersOf, tag, textNode, type HtmlNode } from './nodes.js';

const rowGroups = ['thead', 'tbody', 'tfoot'];

/** A caption may also stand at the top, for the caller's own `figure`. */
// prettier-ignore
const parentsOf = new Map([
  ['li', ['ul', 'ol']], ['dt', ['dl']], ['dd', ['dl']], ['td', ['tr']], ['th', ['tr']], ['tr', ['table', ...rowGroups]],
  ...['caption', ...rowGroups].map((name): [string, string[]] => [name, ['table']]),
  ['figcaption', ['figure', '']], ['summary', ['details']], ['rp', ['ruby']], ['rt', ['ruby']],
]);

const holdsOnlyText =
  /^(abbr|b|bd[io]|cite|code|del|dfn|em|h[1-6]|i|ins|kbd|mark|p|pre|q|r[pt]|ruby|s|samp|small|span|strong|su[bp]|summary|time|u|var)$/;

const fits = (node: HtmlNode, parent: string): boolean =>
  node.type === 'element' && (parentsOf.get(node.tagName)?.includes(parent) ?? false);

/** An element of another kind. It keeps the attributes that any element can have. */
function renamed(node: Element, tagName: string, children = node.children): Element {
  const { id, className, dir, lang, title, style } = node.properties;
  return tag(tagName, children, { id, className, dir, lang, title, style });
}

/** Blocks as text with line breaks, for the places that take nothing else. */
export function asLine(nodes: readonly HtmlNode[]): HtmlNode[] {
  const line: HtmlNode[] = [];
  let isAtEdge = false;
  for (const node of nodes) {
    const isBlock = isBlockNode(node);
    const own = isBlock ? inlineFormOf(node as Element) : [node];
    if (own.length > 0 && (isBlock || isAtEdge) && line.length > 0) line.push(tag('br'));
    for (const part of own) line.push(part);
    isAtEdge = isBlock;
  }
  return line;
}

function numbered(list: Element): HtmlNode[] {
  const numbers = numbersOf(list);
  return list.children.map((item, index) => tag('div', [textNode(`${numbers[index]}. `), ...asLine([item])]));
}

function inlineFormOf(node: Element): HtmlNode[] {
  if (node.tagName === 'math')
    return [{ ...tag('math', node.children, { ...node.properties, display: undefined }), data: node.data }];
  const children = asLine(node.tagName === 'ol' ? numbered(node) : node.children);
  if (!isBlockTag(node.tagName)) return [{ ...node, children }];
  const span = renamed(node, 'span', children);
  return Object.keys(span.properties).length > 0 ? [span] : children;
}

function nameFor(node: Element, parent: string): string {
  const { tagName, children } = node;
  if (parentsOf.has(tagName) && !fits(node, parent)) return isBlockTag(tagName) ? 'div' : 'span';
  if (/^t(able|head|body|foot|r)$/.test(tagName))
    return children.every((child) => fits(child, tagName)) ? tagName : 'div';
  return (tagName === 'p' || tagName === 'span') && children.some(isBlockNode) ? 'div' : tagName;
}

function childrenFor({ tagName, children }: Element): readonly HtmlNode[] {
  if (tagName === 'ul' || tagName === 'ol' || tagName === 'dl')
    return children.map((child) =>
      fits(child, tagName) ? child : tag(tagName === 'dl' ? 'dd' : 'li', [child]),
    );
  return holdsOnlyText.test(tagName) && children.some(isBlockNode) ? asLine(children) : children;
}

class Fitting {
  private readonly ids = new Set<unknown>();
  /** Inside a link, the marks of its footnotes. A link cannot hold another, so these go after it. */
  private marks: HtmlNode[] | undefined;

  all(nodes: readonly HtmlNode[], parent: string): HtmlNode[] {
    const result: HtmlNode[] = [];
    for (const node of nodes)
      if (node.type !== 'element') result.push(node);
      else if (this.marks && node.data?.note !== undefined) this.marks.push(node);
      else
        for (const fitted of isTag(node, 'a') ? this.link(node) : [this.one(node, parent)])
          result.push(fitted);
    return result;
  }

  private link(node: Element): HtmlNode[] {
    if (this.marks) {
      const span = this.one(renamed(node, 'span'), '');
      return isTag(span, 'span') && Object.keys(span.properties).length === 0 ? span.children : [span];
    }
    const marks = (this.marks = []);
    const link = this.one(node, '');
    this.marks = undefined;
    return [link, ...this.all(marks, '')];
  }

  private one(given: Element, parent: string): Element {
    const name = nameFor(given, parent);
    const node = name === given.tagName ? { ...given } : renamed(given, name);
    const { id } = node.properties;
    // A label can be given to many elements, and an id to one.
    if (this.ids.has(id)) node.properties = tag('', [], { ...node.properties, id: undefined }).properties;
    else if (id !== undefined) this.ids.add(id);
    if (name !== 'math') node.children = this.all(childrenFor(node), name);
    return node;
  }
}

export const fitted = (nodes: readonly HtmlNode[]): HtmlNode[] => new Fitting().all(nodes, '');

// Reads HTML nodes as runs of text with marks. Markdown takes no blocks in a cell or a heading, so there each is a line.
import type { Element } from 'hast';
import { unseenTags } from '../../content/element.js';
import { asLine } from '../content-model.js';
import { textIn, textNode, type HtmlNode } from '../nodes.js';
import { emphasis, isLink, strike, strong, type Mark } from './emphasis.js';
import { escapeAttribute, escapeLabel, escapeUrl } from './escape.js';
import { lineOf, type Place, type Run } from './line.js';

type Marks = readonly Mark[];

// prettier-ignore
const emphases = new Map([['b', strong], ['strong', strong], ['i', emphasis], ['em', emphasis], ['s', strike], ['del', strike]]);

export function anchorFor(id: unknown, isInLink = false): string {
  const name = isInLink ? 'span' : 'a';
  return `<${name} id="${escapeAttribute(String(id))}"></${name}>`;
}

/** The text of code, unless it holds more than text. */
export function codeIn(node: HtmlNode): string | undefined {
  if (node.type !== 'element') return textIn(node);
  if (node.tagName === 'br') return '\n';
  if (!/^(code|kbd|pre|samp|span|var)$/.test(node.tagName)) return undefined;
  const parts = node.children.map(codeIn);
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** `<https://a.b>`, if a link shows its address and every reader leaves that as it is. */
function autolink(href: string, [child, ...others]: HtmlNode[]): string | undefined {
  if (child?.type !== 'text' || others.length > 0) return undefined;
  const text = child.value;
  const isPlain =
    text === href
      ? /^https?:\/\/[\w!#$&'()*+,./:=?@~-]+$/.test(text) && !text.includes('xn--')
      : href === `mailto:${text}` && /^[\w.+-]+@[a-z\d]+([.-][a-z\d]+)*$/i.test(text);
  return isPlain ? `<${text}>` : undefined;
}

/** Emphasis that a style takes back. A link or a tag is not cut in two for it. */
const without = (marks: Marks, mark: Mark): Marks =>
  marks.slice(marks.indexOf(mark)).every(({ delimiter }) => delimiter)
    ? marks.filter((other) => other !== mark)
    : marks;

function marksIn({ tagName, properties: { href, style } }: Element, marks: Marks): Marks {
  const mark = emphases.get(tagName);
  if (mark) return marks.includes(mark) ? marks : [...marks, mark];
  // Markdown has no sub- or superscripts, but GitHub takes these two tags.
  if (tagName === 'sub' || tagName === 'sup')
    return [...marks, { open: `<${tagName}>`, close: `</${tagName}>` }];
  if (tagName === 'a' && href) return [...marks, { open: '[', close: `](${escapeUrl(String(href))})` }];
  if (style === 'font-weight: normal') return without(marks, strong);
  return style === 'font-style: normal' ? without(marks, emphasis) : marks;
}

class Phrase {
  readonly runs: Run[] = [];

  constructor(private readonly targets: ReadonlySet<unknown>) {}

  read(nodes: readonly HtmlNode[], marks: Marks): void {
    for (const node of nodes)
      if (node.type === 'text') this.text(node.value, marks);
      else if (node.type === 'element') this.element(node, marks);
      else if (node.type === 'comment') this.add('markup', `<!--${node.value}-->`, marks);
  }

  add(kind: Run['kind'], text: string, marks: Marks): void {
    const { runs } = this;
    const last = runs.at(-1);
    const followsSpace = last?.kind === 'gap' && last.text === ' ';
    const startsLine = last === undefined || last.kind === 'break';
    if (kind === 'gap' && text === ' ' && (followsSpace || startsLine)) return;
    if (followsSpace && kind === 'break') runs.pop();
    runs.push({ kind, text, marks });
  }

  private text(value: string, marks: Marks): void {
    const text = value.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
    const words = text.trim();
    const start = text.length - text.trimStart().length;
    for (const char of text.slice(0, start)) this.add('gap', char, marks);
    if (words !== '') this.add('text', words, marks);
    for (const char of text.slice(start + words.length)) this.add('gap', char, marks);
  }

  private element(node: Element, marks: Marks): void {
    const { tagName, properties, children, data } = node;
    if (unseenTags.test(tagName) || data?.isBacklink) return;
    if (this.targets.has(properties.id))
      this.add('markup', anchorFor(properties.id, marks.some(isLink)), marks);
    if (this.leaf(node, marks)) return;
    this.read(tagName === 'q' ? [textNode('"'), ...children, textNode('"')] : children, marksIn(node, marks));
  }

  /** Writes a node that is one run, if it is one. */
  private leaf(node: Element, marks: Marks): boolean {
    const { tagName, properties, data } = node;
    const add = (kind: Run['kind'], text: string | undefined): boolean => {
      if (text) this.add(kind, text, marks);
      return text !== undefined;
    };
    if (data?.note !== undefined) return add('markup', `[^${data.note}]`);
    if (data?.source !== undefined) return add('formula', data.source);
    if (data?.markdown !== undefined) return add('markup', data.markdown);
    if (tagName === 'br') return add('break', '\n');
    if (tagName === 'a') return add('markup', autolink(String(properties.href), node.children));
    if (/^(code|kbd|samp|var)$/.test(tagName)) return add('code', codeIn(node)?.replace(/\r\n?|\n/g, ' '));
    if (tagName !== 'img' || !properties.src) return false;
    const alt = escapeLabel(String(properties.alt ?? '').replace(/\s+/g, ' ')).replace(/^\^/, '\\^');
    return add('markup', `![${alt}](${escapeUrl(String(properties.src))})`);
  }
}

/** `targets` are the ids that need an anchor, and `anchors` are written first. */
export function phraseOf(
  nodes: readonly HtmlNode[],
  place: Place,
  targets: ReadonlySet<unknown>,
  anchors: string,
): string {
  const phrase = new Phrase(targets);
  phrase.read(place === 'paragraph' ? nodes : asLine(nodes), []);
  return lineOf(
    anchors ? [{ kind: 'markup', text: anchors, marks: [] }, ...phrase.runs] : phrase.runs,
    place,
  );
}

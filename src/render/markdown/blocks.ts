// Writes HTML nodes as blocks of Markdown.
import type { Element } from 'hast';
import { unseenTags } from '../../content/element.js';
import { asLine } from '../content-model.js';
import { aroundLines } from '../flow.js';
import { eachElement, isBlockNode, isTag, numbersOf, tag, textNode, type HtmlNode } from '../nodes.js';
import { fenceFor, joiner } from './escape.js';
import type { Place } from './line.js';
import { addList, prefixed, type ListItem } from './lists.js';
import { anchorFor, codeIn, phraseOf } from './phrase.js';
import { tableOf } from './table.js';

function languageOf({ children: [code] }: Element): string {
  const { dataLang, className } = isTag(code, 'code') ? code.properties : ({} as Element['properties']);
  const name = dataLang ?? /(?:^|,)language-([^,]+)/.exec(String(className))?.[1];
  return /^[\p{L}\p{N}_+#.-]*/u.exec(String(name ?? ''))![0];
}

function codeBlock(code: string, language: string): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${code === '' ? '' : `${code.replace(/\r\n?/g, '\n')}\n`}${fence}`;
}

/** Each line of a link around blocks repeats its address. A longer one is written only once. */
const maxRepeatedUrl = 300;

function linkedLines({ children, properties: { href } }: Element): HtmlNode[] {
  eachElement(children, (node) => {
    if (/^(dt|td|th)$/.test(node.tagName)) node.children = asLine(node.children);
  });
  let lines = 0;
  return aroundLines(children, (line) =>
    lines++ === 0 || String(href).length <= maxRepeatedUrl ? [tag('a', line, { href })] : line,
  );
}

/** Markdown has no list of terms: `- **Term**: its description`. */
function termsIn({ children }: Element): HtmlNode[][] {
  const items: HtmlNode[][] = [];
  let term: HtmlNode[] = [];
  for (const child of children as Element[])
    if (child.tagName === 'dt') term.push(tag('strong', asLine([child])), textNode(': '));
    else {
      const [first, ...rest] = child.children;
      const opening = isTag(first, 'p') ? [{ ...first, children: [...term, ...first.children] }] : undefined;
      items.push([{ ...child, children: opening ? [...opening, ...rest] : [...term, ...child.children] }]);
      term = [];
    }
  return term.length > 0 ? [...items, term] : items;
}

export class BlockWriter {
  /** The anchors of blocks, which wait for the next line of text. */
  private anchors = '';

  /** `targets` are the ids that a link leads to. */
  constructor(private readonly targets: ReadonlySet<unknown>) {}

  blocks(nodes: readonly HtmlNode[]): string[] {
    const blocks: string[] = [];
    this.addAll(nodes, blocks);
    this.addParagraph([], blocks);
    return blocks;
  }

  private phrase(nodes: readonly HtmlNode[], place: Place): string {
    const { anchors } = this;
    this.anchors = '';
    return phraseOf(nodes, place, this.targets, anchors);
  }

  private addParagraph(nodes: readonly HtmlNode[], blocks: string[]): void {
    const text = nodes.length > 0 || this.anchors ? this.phrase(nodes, 'paragraph') : '';
    if (text !== '') blocks.push(text);
  }

  private addAll(nodes: readonly HtmlNode[], blocks: string[]): void {
    let line: HtmlNode[] = [];
    for (const node of nodes)
      if (!isBlockNode(node)) line.push(node);
      else {
        if (line.length > 0) this.addParagraph(line, blocks);
        line = [];
        this.add(node as Element, blocks);
      }
    if (line.length > 0) this.addParagraph(line, blocks);
  }

  private add(node: Element, blocks: string[]): void {
    const { tagName, properties, children, data } = node;
    if (unseenTags.test(tagName)) return;
    if (this.targets.has(properties.id)) this.anchors += anchorFor(properties.id);
    if (data?.note !== undefined) return void blocks.push(this.note(node));
    if (tagName === 'ul' || tagName === 'ol' || tagName === 'dl') {
      if (properties.style === 'list-style-type: none') return this.addAll(children, blocks);
      return addList(blocks, this.items(node), data?.isLoose === true);
    }
    if (tagName === 'table')
      this.addAll(
        children.filter((child) => isTag(child, 'caption')),
        blocks,
      );
    const text = this.single(node, blocks);
    if (text === undefined) this.addAll(tagName === 'a' ? linkedLines(node) : children, blocks);
    else if (text !== '') blocks.push(text);
  }

  /** A node that is one block, if it is one. */
  private single(node: Element, blocks: string[]): string | undefined {
    const { tagName, properties, children, data } = node;
    if (tagName === 'blockquote') return prefixed(this.blocks(children).join('\n\n'), '> ', '> ');
    if (tagName === 'table') return tableOf(node, (cell) => this.phrase([cell], 'cell'));
    const rank = properties.role === 'heading' ? '6' : /^h([1-6])$/.exec(tagName)?.[1];
    if (rank) return `${'#'.repeat(Number(rank))} ${this.phrase(children, 'heading')}`.replace(/ $/, '');

    const code = tagName === 'pre' ? codeIn(node) : undefined;
    const formula = data?.source ? `$$\n${data.source}\n$$` : data?.markdown;
    const text = code !== undefined ? codeBlock(code, languageOf(node)) : tagName === 'hr' ? '---' : formula;
    // These have no line that could take an anchor.
    if (text !== undefined) this.addParagraph([], blocks);
    return text;
  }

  private items(list: Element): ListItem[] {
    if (list.tagName === 'dl') return termsIn(list).map((nodes) => ({ blocks: this.blocks(nodes) }));
    const numbers = list.tagName === 'ol' ? numbersOf(list) : [];
    return list.children.map((item, index) => ({ blocks: this.blocks([item]), number: numbers[index] }));
  }

  /** A reader without footnotes must find only a paragraph and indented code here. */
  private note({ children, data }: Element): string {
    const text = this.blocks(children).join('\n\n');
    const startsWithBlock = /^(```|\$\$|[>|]|(#+|[-*]|\d+[.)])(\s|$))/.test(text);
    // To such a reader `[^1]: javascript:x` defines a link. The joiner makes it a relative one.
    const definesLink = /^(?!https?\\?:)[a-z][a-z\d+.\\-]*:(\S|$)/i.test(text);
    const start = startsWithBlock ? '\n\n' : definesLink ? joiner : '';
    return prefixed(start + text, `[^${data!.note}]: `, '    ');
  }
}

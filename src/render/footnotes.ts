import { tag, textNode, type HtmlNode } from './nodes.js';

/** Numbers the footnotes of one piece of content. */
export class Footnotes {
  private readonly notes: HtmlNode[][] = [];
  private readonly numbersByLabel = new Map<string, number>();

  /** The mark of a new note. `render` gives the note, after the link that leads back. */
  add(label: string | undefined, render: (backlink: HtmlNode) => HtmlNode[]): HtmlNode {
    const number = this.notes.push([]);
    if (label !== undefined) this.numbersByLabel.set(label, number);
    const id = label ?? `footnote-mark-${number}`;
    this.notes[number - 1] = render(markOf(number, `#${id}`, { role: 'doc-backlink' }));
    return markOf(number, `#footnote-${number}`, { id, role: 'doc-noteref' });
  }

  /** One more mark for an earlier note. */
  again(label: string): HtmlNode | undefined {
    const number = this.numbersByLabel.get(label);
    return number === undefined ? undefined : markOf(number, `#footnote-${number}`, { role: 'doc-noteref' });
  }

  section(): HtmlNode[] {
    const items = this.notes.map((note, index) => tag('li', note, { id: `footnote-${index + 1}` }));
    const list = tag('ol', items, { style: 'list-style-type: none' });
    return items.length > 0 ? [tag('section', [list], { role: 'doc-endnotes' })] : [];
  }
}

const markOf = (number: number, href: string, properties: Record<string, string>): HtmlNode =>
  tag('sup', [tag('a', [textNode(String(number))], { href })], properties);

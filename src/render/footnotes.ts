import type { Element as HtmlElement } from 'hast';
import { countOf, labelOf, listOf } from '../content/element.js';
import { markerOf } from '../content/numbering.js';
import type { Element } from '../content/reader.js';
import type { Rendering } from '../content/rendering.js';
import { encoded } from './allow-list.js';
import { tag, textNode, type HtmlNode } from './nodes.js';

interface Note {
  /** As it is printed. */
  number: string;
  /** Differs from that of every other note of the run. */
  serial: number;
  nodes: HtmlNode[];
}

/** The footnotes of one piece of content. */
export class Footnotes {
  private readonly notes: Note[] = [];
  private readonly notesByLabel = new Map<string, Note>();

  /** `prefix` starts every id. */
  constructor(
    private readonly rendering: Rendering,
    private readonly prefix: string,
  ) {}

  /** The mark of a new note. `render` gives the note, after the link that leads back. */
  add(element: Element, render: (backlink: HtmlNode) => HtmlNode[]): HtmlNode {
    const { run } = this.rendering;
    const counted = countOf(listOf(element.resolved.counter)[0], 1) ?? 0;
    const serial = (run.footnotes = Math.max(run.footnotes + 1, counted < 1e9 ? counted : 0));
    const note: Note = { number: this.numberOf(element), serial, nodes: [] };
    this.notes.push(note);
    const label = labelOf(element.fields.label);
    const isNamed = label !== undefined && !this.notesByLabel.has(label);
    if (isNamed) this.notesByLabel.set(label, note);
    const id = isNamed ? label : `${this.prefix}footnote-mark-${serial}`;
    note.nodes = render({ ...superscript(note, id, { role: 'doc-backlink' }), data: { isBacklink: true } });
    return this.markOf(note, id);
  }

  /** One more mark for the note with this label. */
  again(label: string): HtmlElement | undefined {
    const note = this.notesByLabel.get(label);
    return note && this.markOf(note);
  }

  section(): HtmlNode[] {
    const items = this.notes.map((note) => ({
      ...tag('li', note.nodes, { id: this.idOf(note) }),
      data: { note: this.prefix + note.serial },
    }));
    const list = tag('ol', items, { style: 'list-style-type: none' });
    return items.length > 0 ? [tag('section', [list], { role: 'doc-endnotes' })] : [];
  }

  private numberOf(element: Element): string {
    const { resolved, fields } = element;
    const count = this.notes.length + 1;
    const number = resolved.number ?? markerOf(fields.numbering ?? '1', [count]);
    if (number === undefined)
      this.rendering.lose('number', element, { description: "a footnote's own kind of number" });
    return number ?? String(count);
  }

  private idOf({ serial }: Note): string {
    return `${this.prefix}footnote-${serial}`;
  }

  private markOf(note: Note, id?: string): HtmlElement {
    const mark = superscript(note, this.idOf(note), { id, role: 'doc-noteref' });
    return { ...mark, data: { note: this.prefix + note.serial } };
  }
}

const superscript = ({ number }: Note, target: string, properties: HtmlElement['properties']): HtmlElement =>
  tag('sup', [tag('a', [textNode(number)], { href: `#${encoded(target)}` })], properties);

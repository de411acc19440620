// What a page says, apart from how it is marked up: a line for each block, with its place, text, emphasis and links.
// Our HTML and a reader's HTML of our Markdown must say the same.
import { elementsIn, nodesOf, textIn } from './html-tree.js';

export const attribute = (node, name) => node?.attrs?.find((one) => one.name === name)?.value;

const decoded = (url) =>
  url.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());

const marksByTag = {
  b: 'b',
  strong: 'b',
  i: 'i',
  em: 'i',
  s: 's',
  del: 's',
  code: 'c',
  pre: 'c',
  sub: '_',
  sup: '^',
};
const blocks =
  /^(blockquote|d[dlt]|div|figcaption|figure|h[1-6r]|li|[ou]l|p|pre|section|t(able|body|d|foot|h|head|r))$/;

const standsAlone = (node) =>
  blocks.test(node.tagName) ||
  attribute(node, 'display') === 'block' ||
  (node.childNodes ?? []).some(standsAlone);

/** A description, and its first paragraph, go on in the line of their term. */
function followsTerm(node) {
  const siblings = node.parentNode?.childNodes ?? [];
  if (node.tagName === 'p') return siblings[0] === node && followsTerm(node.parentNode);
  return node.tagName === 'dd' && siblings[siblings.indexOf(node) - 1]?.tagName === 'dt';
}

const isNotes = (node) =>
  attribute(node, 'role') === 'doc-endnotes' || /^footnotes/.test(attribute(node, 'class'));
const isBacklink = (node) =>
  attribute(node, 'role') === 'doc-backlink' || /footnote-backref/.test(attribute(node, 'class'));

function numbersIn(list) {
  const items = list.childNodes.filter(({ tagName }) => tagName === 'li');
  const step = attribute(list, 'reversed') === undefined ? 1 : -1;
  let next = Number(attribute(list, 'start') ?? (step > 0 ? 1 : items.length));
  return new Map(
    items.map((item) => [item, (next = Number(attribute(item, 'value') ?? next) + step) - step]),
  );
}

class Reading {
  lines = [];
  /** The text of the open block. Each character but white space has its marks. */
  text = '';

  constructor(byId, open = []) {
    Object.assign(this, { byId, open });
  }

  write(text, marks) {
    const names = [...new Set(marks)].sort().join();
    this.text += text
      .replace(/[\s\u2060]/g, (char) => (char === '\u2060' ? '' : ' '))
      .replace(/\S/gu, (char) => (names ? `${char}{${names}}` : char));
  }

  /** Markdown has only lines in a cell, a heading or a term. */
  edge({ place, isFlat }) {
    if (isFlat) return void (this.text += '\n');
    const text = this.text
      .replace(/\s*\n\s*/g, '\n')
      .replace(/(?<=\d(\{\S*\})?\.(\{\S*\})?)\n/g, ' ')
      .replace(/\s+:/g, ':')
      .replace(/ *∎ */g, '∎')
      .replace(/ +/g, ' ')
      .trim();
    if (text) this.lines.push(`${place}: ${text}`);
    this.text = '';
  }

  /** A footnote is read where its mark stands, since readers number them in their own ways. */
  note(node) {
    const link = node.tagName === 'sup' && node.childNodes[0];
    const isMark =
      attribute(node, 'role') === 'doc-noteref' ||
      attribute(node, 'class') === 'footnote-ref' ||
      attribute(link, 'data-footnote-ref') !== undefined;
    if (!isMark) return false;
    const note = this.byId.get(attribute(link, 'href').slice(1));
    const lines = this.open.includes(note)
      ? []
      : new Reading(this.byId, [...this.open, note]).of(note.childNodes);
    this.text += `⟦${lines.join('¶')}⟧`;
    return true;
  }

  read(node, outer) {
    const { tagName, childNodes = [] } = node;
    const at = { ...outer };
    if (node.nodeName === '#text') return this.write(node.value, at.marks);
    if (isNotes(node) || isBacklink(node) || this.note(node)) return;
    if (tagName === 'br') return void (this.text += '\n');
    if (tagName === 'img') {
      const alt = (attribute(node, 'alt') ?? '').replace(/\s+/g, ' ');
      const src = attribute(node, 'src');
      return src && this.write('▣', [...at.marks, encodeURI(`${decoded(src)} ${alt}`)]);
    }
    const isBlock = standsAlone(node);
    if (isBlock && (at.isFlat || !followsTerm(node))) this.edge(outer);
    if (marksByTag[tagName]) at.marks = [...at.marks, marksByTag[tagName]];
    const taken = /^font-(weight|style): normal$/.exec(attribute(node, 'style'))?.[1];
    if (taken) at.marks = at.marks.filter((mark) => mark !== (taken === 'weight' ? 'b' : 'i'));
    if (tagName === 'a' && attribute(node, 'href'))
      at.marks = [...at.marks, encodeURI(decoded(attribute(node, 'href')))];
    if (tagName === 'ol') at.numbers = numbersIn(node);
    const number = at.numbers?.get(node);

    if (tagName === 'math') this.text += '∎';
    else if (at.isFlat) {
      if (number !== undefined) this.write(`${number}. `, at.marks);
      this.readAll(childNodes, at);
    } else this.block(node, at, number);
    if (isBlock && (tagName !== 'dt' || outer.isFlat)) this.edge(at);
  }

  block(node, at, number) {
    const { tagName, childNodes = [] } = node;
    const rank = attribute(node, 'role') === 'heading' ? '6' : /^h(\d)$/.exec(tagName)?.[1];
    if (tagName === 'pre' && elementsIn(childNodes).every((one) => /^(br|code|span)$/.test(one.tagName))) {
      const code = textIn(childNodes)
        .replace(/\r\n?/g, '\n')
        .replace(/^[ \t]+$/gm, '')
        .replace(/^\n+|\n+$/g, '');
      return this.lines.push(`${at.place} code: ${code}`);
    }
    const column =
      /^t[dh]$/.test(tagName) && node.parentNode.childNodes.filter((one) => one.tagName).indexOf(node);
    const step =
      (rank && `h${rank}`) ||
      (column !== false && `cell ${column}`) ||
      { li: number ?? '-', dt: '-', dd: '-', blockquote: '>', hr: 'rule' }[tagName];
    if (step !== undefined) at.place += ` ${step}`;
    if (step !== undefined && column === false && !followsTerm(node)) this.lines.push(at.place);
    if (tagName === 'dt') {
      this.readAll(childNodes, { ...at, isFlat: true, marks: [...at.marks, 'b'] });
      this.text = `${this.text.trimEnd()}: `;
    } else this.readAll(childNodes, { ...at, isFlat: Boolean(rank) || column !== false });
  }

  readAll(nodes, at) {
    for (const node of nodes) this.read(node, at);
  }

  of(nodes) {
    const at = { place: '', marks: [], isFlat: false };
    this.readAll(nodes, at);
    this.edge(at);
    return this.lines;
  }
}

export function readingOf(html) {
  const nodes = nodesOf(html);
  return new Reading(new Map(elementsIn(nodes).map((node) => [attribute(node, 'id'), node]))).of(nodes);
}

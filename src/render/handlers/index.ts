// What each role is in HTML. The structure is that of Typst 0.15's own export, and Markdown is made from it.
import { isRecord } from '../../base/plain-data.js';
import { ElementFault } from '../../content/check.js';
import { countOf, isPositive, stackedOf, tagOf, unseenTags } from '../../content/element.js';
import { entriesOf, shownOf } from '../../content/reader.js';
import { captionPrefix, isBlock } from '../../content/shown.js';
import { allowed, encoded } from '../allow-list.js';
import { arrange, parbreak, space, type Part } from '../flow.js';
import { isBlockTag, tag } from '../nodes.js';
import type { Handler, Handlers, Renderer } from '../renderer.js';
import { item, list } from './lists.js';
import { cite, footnote, link, ref } from './references.js';
import { table } from './table.js';
import { box, inline, quote, raw, smallcaps, smartquote, styled } from './text.js';

/** What it shows, in a `div` if it is a block. */
const body: Handler = (element, renderer) => {
  if (!isBlock(element)) return renderer.parts(shownOf(element));
  const children = renderer.block(shownOf(element));
  return children.length > 0 || element.fields.label ? tag('div', children) : parbreak;
};

/** An element that is newer than the table still shows what it holds. */
const unknown: Handler = body;

const nothing: Handler = () => [];
const paragraphBreak: Handler = () => parbreak;

const paragraphs = (content: unknown, renderer: Renderer): Part[] => [
  parbreak,
  ...renderer.apart(content),
  parbreak,
];

/** Without a body it shows the title of the document. */
const title: Handler = (element, renderer) => {
  const { rendering } = renderer;
  const { body } = element.fields;
  const shown =
    body === undefined || (isRecord(body) && body.type === 'auto')
      ? rendering.settings['document.title']
      : body;
  if (shown === undefined)
    rendering.lose('generated', element, {
      description: 'the title of the document',
      hint: 'give `title` a body',
    });
  return tag('h1', renderer.block(shown));
};

const heading: Handler = ({ fields: { body, level, depth, offset }, resolved: { number } }, renderer) => {
  // `h1` is for the title.
  const rank = 1 + (countOf(level, 1) ?? (countOf(depth, 1) ?? 1) + (countOf(offset, 0) ?? 0));
  const children = renderer.block(number === undefined ? body : [number, { func: 'space' }, body]);
  return rank <= 6 ? tag(`h${rank}`, children) : tag('div', children, { role: 'heading', ariaLevel: rank });
};

const figure: Handler = ({ fields: { body, caption } }, renderer) => {
  const element = renderer.rendering.read(caption);
  const position = element?.fields.position;
  // Up to 0.7 a caption is bare content.
  const words = element && element.row.role !== 'caption' ? { func: 'caption', body: caption } : caption;
  const order = isRecord(position) && position.vertical === 'top' ? [words, body] : [body, words];
  return tag('figure', arrange([...renderer.apart(order), parbreak], 'block'));
};

const caption: Handler = (element, renderer) => {
  const { rendering } = renderer;
  const prefix = captionPrefix(element, rendering.around('figure'), rendering.settings);
  return tag('figcaption', renderer.block([prefix, shownOf(element)]));
};

/** An export has the image's path, and not its data. */
const image: Handler = ({ fields: { source, path, alt } }, renderer) => {
  const file = source ?? path;
  const name = isRecord(file) ? file.value : file;
  const src = typeof name === 'string' && !/^https?:\/\//i.test(name) ? encoded(name) : name;
  const node = allowed('img', { src, alt })!;
  if (node.properties.src) return { type: 'block', node };
  return typeof alt === 'string' && alt !== '' ? paragraphs(alt, renderer) : [];
};

/** A tag that is not allowed leaves its content, unless a browser would not show that. */
const html: Handler = ({ data, fields }, renderer) => {
  const name = tagOf(fields);
  if (unseenTags.test(name)) return [];
  const node = allowed(name, isRecord(fields.attrs) ? entriesOf(fields.attrs) : {});
  if (!node) return isBlockTag(name) ? paragraphs(fields.body, renderer) : renderer.parts(fields.body);
  if (/^(br|hr|img|wbr)$/.test(name)) return node;
  // Markdown writes every position under a span.
  const [columns, rows] = [node.properties.colSpan, node.properties.rowSpan].map((span) =>
    Math.max(1, Number(span) || 1),
  );
  if (renderer.format.fillsSpans && (renderer.rendering.run.sparePositions.left += 8 - columns! * rows!) < 0)
    throw new ElementFault('unsupported', data, 'expected fewer spanned positions in tables');
  return { ...node, children: isBlockTag(name) ? renderer.block(fields.body) : renderer.inline(fields.body) };
};

/** The marks of the footnotes in a formula stand after it. */
const equation: Handler = (element, renderer) => {
  const { nodes, notes } = renderer.format.equation(element, renderer.rendering);
  // To a quotation mark, a formula is like a word.
  renderer.quoter.before = '\ufffc';
  return [...nodes, ...renderer.parts(notes.map(({ data }) => data))];
};

// prettier-ignore
export const handlers: Handlers = {
  body, unknown, text: body, cell: body, section: body, generated: body,
  nothing: (element) => (isBlock(element) ? parbreak : []), rule: nothing,
  late: ({ resolved }, renderer) => renderer.parts(resolved.text),

  space: () => space,
  h: ({ fields }) => (isPositive(fields.amount) ? space : []),
  linebreak: (_, renderer) => renderer.parts('\n'),
  parbreak: paragraphBreak, v: paragraphBreak,
  par: (element, renderer) => paragraphs(shownOf(element), renderer),

  strong: inline('strong'), emph: inline('em'), strike: inline('s'), highlight: inline('mark'),
  sub: inline('sub'), super: inline('sup'),
  underline: inline('span', 'text-decoration: underline'),
  overline: inline('span', 'text-decoration: overline'),
  smallcaps, styled, box, raw, smartquote, quote, equation,

  title, heading, divider: () => tag('hr'),
  list: list('list'), enum: list('enum'), terms: list('terms'), item,
  stack: ({ fields }, renderer) => tag('div', stackedOf(fields).map((child) => tag('div', renderer.block(child)))),
  table, figure, caption, image,
  entry: ({ fields: { body, note, element } }, renderer) => paragraphs(body ?? note ?? element, renderer),

  link, ref, cite, footnote, html,
};

// What stands in a line: styles, boxes, code and quotations.
import { isRecord } from '../../base/plain-data.js';
import { marksAround, marksOf } from '../../content/quotes.js';
import { readElement, shownOf } from '../../content/reader.js';
import { toHex } from '../../convert/hex.js';
import { isWellFormed } from '../../tagged/validate.js';
import { allowed } from '../allow-list.js';
import { asLine } from '../content-model.js';
// prettier-ignore
import { aroundParts, arrange, breaksLine, parbreak, space, wrapIn, type Part, type Wrap } from '../flow.js';
import { isBlockNode, isBlockTag, tag, type HtmlNode } from '../nodes.js';
import type { Handler, Renderer } from '../renderer.js';
import { isLabel } from './references.js';

export const inline =
  (name: string, style?: string): Handler =>
  (element, renderer) => {
    const parts = renderer.parts(shownOf(element));
    if (parts.some(breaksLine)) return aroundParts(parts, wrapIn(name, { style }));
    return tag(name, arrange(parts, 'inline'), { style });
  };

export const smallcaps: Handler = (element, renderer) =>
  inline('span', `font-variant-caps: ${element.fields.all === true ? 'all-' : ''}small-caps`)(
    element,
    renderer,
  );

const isBold = (weight: unknown): boolean =>
  typeof weight === 'string' ? /^((semi|extra)?bold|black)$/.test(weight) : Number(weight) >= 600;

/** A gradient or a tiling has no colour, and nor has a channel that is not finite. */
function colorOf(fill: unknown): string | undefined {
  try {
    return isRecord(fill) && isWellFormed(fill) ? toHex(fill as never) : undefined;
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The font and its size are left to the page. */
export const styled: Handler = (element, renderer) => {
  const { set = {} } = element.resolved;
  const { 'text.weight': weight, 'text.style': style, 'text.fill': fill } = set;
  const outer = renderer.face;
  const face = {
    isBold: weight === undefined ? outer.isBold : isBold(weight),
    isItalic: style === undefined ? outer.isItalic : style !== 'normal',
  };
  renderer.face = face;
  const functions = Object.keys(set).map((name) => name.split('.')[0]);
  const parts = renderer
    .parts(shownOf(element))
    .map((part) =>
      part.type === 'item' && functions.includes(part.kind) ? { rule: element, ...part } : part,
    );
  renderer.face = outer;

  const span = (css: string): Wrap => wrapIn('span', { style: css });
  const color = colorOf(fill);
  const wraps = [
    face.isItalic !== outer.isItalic && (face.isItalic ? wrapIn('em') : span('font-style: normal')),
    face.isBold !== outer.isBold && (face.isBold ? wrapIn('strong') : span('font-weight: normal')),
    color !== undefined && span(`color: ${color}`),
  ].filter((wrap) => wrap !== false);
  return wraps.length > 0
    ? aroundParts(parts, (line) => wraps.reduce((inner, wrap) => wrap(inner), line))
    : parts;
};

/** Whether a node would lose more than its line breaks in a paragraph. */
const hasStructure = (node: HtmlNode): boolean =>
  node.type === 'element' &&
  ((isBlockTag(node.tagName) && !/^(div|p)$/.test(node.tagName)) || node.children.some(hasStructure));

export const box: Handler = (element, renderer) => {
  const nodes = renderer.inline(shownOf(element));
  const properties = { style: 'display: inline-block' };
  if (!nodes.some(isBlockNode)) return tag('span', nodes, properties);
  return nodes.some(hasStructure) ? tag('div', nodes, properties) : tag('span', asLine(nodes), properties);
};

export const raw: Handler = ({ fields: { text, lang, block } }, renderer) => {
  const source = typeof text === 'string' ? text : '';
  const dataLang = typeof lang === 'string' ? lang : undefined;
  const code = tag('code', [renderer.text(source)], {
    className: dataLang && /^\S+$/.test(dataLang) ? [`language-${dataLang}`] : undefined,
    dataLang,
    style: block !== true && /\s\s|[\t\n]/.test(source) ? 'white-space: pre-wrap' : undefined,
  });
  return block === true ? tag('pre', [code]) : code;
};

export const smartquote: Handler = ({ fields }, renderer) => {
  const isDouble = fields.double !== false;
  if (fields.enabled === false) return renderer.text(isDouble ? '"' : "'");
  return renderer.parts(renderer.quoter.quote(isDouble, marksOf(renderer.rendering.settings, fields)));
};

function inQuotationMarks(body: unknown, renderer: Renderer): Part[] {
  const [open, close] = marksAround(marksOf(renderer.rendering.settings), renderer.quotations++);
  const parts = renderer.parts([open, body, close]);
  renderer.quotations--;
  return parts;
}

export const quote: Handler = ({ fields: { body, block, quotes, attribution }, resolved }, renderer) => {
  if (block === true) renderer.quoter.startParagraph();
  const hasMarks = typeof quotes === 'boolean' ? quotes : block !== true;
  const parts = hasMarks ? inQuotationMarks(body, renderer) : renderer.parts(body);
  const citation = isLabel(attribution) ? { func: 'cite', key: attribution, resolved } : undefined;
  if (block !== true) return citation ? [...parts, space, ...renderer.parts(citation)] : parts;
  const source = readElement(attribution);
  const quoted = {
    ...allowed('blockquote', { cite: source?.row.role === 'link' && source.fields.dest })!,
    children: arrange(parts, 'block'),
  };
  const credit = citation ?? source?.data;
  return credit ? [quoted, ...renderer.apart(['—', { func: 'space' }, credit]), parbreak] : quoted;
};

// What each element is in HTML. The structure is that of Typst 0.15's own export, and Markdown is made from it.
import type { ElementName } from '../../grammar/names.js';
import { isRecord } from '../base/plain-data.js';
// prettier-ignore
import {
  bodyOf, countOf, elementOf, isPositive, labelOf, listOf, stackedOf, tagOf, unseenTags,
} from '../content/element.js';
import { entriesOf } from '../content/fields.js';
import { allowed } from './allow-list.js';
import { arrange, listOfItems, parbreak, space, type Item, type ListTag, type Part } from './flow.js';
import { equation } from './mathml.js';
import { isBlockTag, tag, textNode, type HtmlNode } from './nodes.js';
import type { Renderer, Rule } from './renderer.js';
import { table } from './table.js';

const inline =
  (name: string, style?: string): Rule =>
  ({ body }, renderer) =>
    tag(name, renderer.inline(body), { style });

const block =
  (name: string): Rule =>
  (element, renderer) =>
    tag(name, renderer.block(bodyOf(element)));

const ownText: Rule = ({ text }, renderer) => renderer.parts(text);
const nothing: Rule = () => [];
const textOr = (field: unknown): string | undefined => (typeof field === 'string' ? field : undefined);

const heading: Rule = ({ body, level, depth, offset }, renderer) => {
  // `h1` is for the title.
  const rank = 1 + (countOf(level, 1) ?? (countOf(depth, 1) ?? 1) + (countOf(offset, 0) ?? 0));
  const children = renderer.block(body);
  return rank <= 6 ? tag(`h${rank}`, children) : tag('div', children, { role: 'heading', ariaLevel: rank });
};

const raw: Rule = ({ text, lang, block }, renderer) => {
  const source = textOr(text) ?? '';
  const style = block !== true && /\s\s|[\t\n]/.test(source) ? 'white-space: pre-wrap' : undefined;
  const code = tag('code', [renderer.text(source)], { dataLang: textOr(lang), style });
  return block === true ? tag('pre', [code]) : code;
};

const item: Rule = (element, renderer): Item => {
  const { func, body, term, description, number } = element;
  const isNumbered = func === 'enumitem' || number !== undefined;
  const list = term !== undefined ? 'dl' : isNumbered ? 'ol' : 'ul';
  const name = list === 'dl' ? renderer.block(term) : [];
  const parts = renderer.apart(body ?? description);
  function nodes(isTight: boolean): HtmlNode[] {
    const children = arrange(isTight ? parts : [...parts, parbreak], 'block');
    if (list === 'dl') return [tag('dt', name), tag('dd', children)];
    return [tag('li', children, { value: countOf(number, 0)?.toString() })];
  }
  return { type: 'item', list, nodes };
};

const list =
  (name: ListTag): Rule =>
  ({ children, tight, start, reversed }, renderer) => {
    const items = listOf(children).flatMap((child): Item | [] => {
      const parts = renderer.parts(child);
      if (parts.length === 1 && parts[0]!.type === 'item') return parts[0]!;
      // An override has replaced the item, or the child is bare content.
      const nodes = arrange(
        parts.filter((part) => part !== parbreak),
        'block',
      );
      return nodes.length > 0
        ? { type: 'item', list: name, nodes: () => [tag(name === 'dl' ? 'dd' : 'li', nodes)] }
        : [];
    });
    return listOfItems(name, items, tight !== false, {
      reversed: reversed === true || undefined,
      start: countOf(start, 0),
    });
  };

function linkTo(href: string | undefined, children: HtmlNode[]): HtmlNode {
  return { ...allowed('a', { href })!, children };
}

const hrefOf = (dest: unknown): string | undefined =>
  isRecord(dest) && dest.type === 'label' ? `#${labelOf(dest)}` : textOr(dest);

/** The number that Typst would show is not exported, so the target's name stands for it. */
function reference(target: unknown, renderer: Renderer, supplement?: unknown): HtmlNode {
  const name = labelOf(target) ?? '';
  const before = elementOf(supplement) ? [supplement, '\u00a0'] : [];
  return renderer.footnotes.again(name) ?? linkTo(`#${name}`, renderer.inline([...before, name]));
}

const cite: Rule = ({ key, keys, supplement }, renderer) => {
  const names = listOf(labelOf(key) ?? keys).join(', ');
  return renderer.parts(['[', names, elementOf(supplement) ? [', ', supplement] : [], ']']);
};

function inQuotationMarks(body: unknown, renderer: Renderer): Part[] {
  const [open, close] = renderer.quotations++ % 2 === 0 ? '“”' : '‘’';
  const parts = renderer.parts(body);
  renderer.quotations--;
  return [textNode(open!), ...parts, renderer.text(close!)];
}

const quote: Rule = ({ body, block, quotes, attribution }, renderer) => {
  const hasMarks = typeof quotes === 'boolean' ? quotes : block !== true;
  const parts = hasMarks ? inQuotationMarks(body, renderer) : renderer.parts(body);
  const source =
    isRecord(attribution) && attribution.type === 'label' ? { func: 'cite', key: attribution } : undefined;
  if (block !== true) return source ? [...parts, space, ...renderer.parts(source)] : parts;
  const link = elementOf(attribution);
  const quoted = {
    ...allowed('blockquote', { cite: link?.func === 'link' && link.dest })!,
    children: arrange(parts, 'block'),
  };
  return (source ?? link) ? [quoted, ...renderer.apart(['— ', source ?? link]), parbreak] : quoted;
};

const figure: Rule = ({ body, caption }, renderer) => {
  const element = elementOf(caption);
  const parts = renderer.apart(body);
  // Up to 0.7 a caption is bare content.
  const words = renderer.parts(
    element && element.func !== 'caption' ? { func: 'caption', body: caption } : caption,
  );
  const isOnTop = isRecord(element?.position) && element.position.vertical === 'top';
  return tag(
    'figure',
    arrange([...(isOnTop ? [...words, ...parts] : [...parts, ...words]), parbreak], 'block'),
  );
};

const footnote: Rule = ({ body, label }, renderer) =>
  isRecord(body) && body.type === 'label'
    ? reference(body, renderer)
    : renderer.footnotes.add(labelOf(label), (backlink) => {
        const { before } = renderer.quoter;
        renderer.quoter.before = ' ';
        const nodes = arrange([backlink, ...renderer.parts(body)], 'block');
        renderer.quoter.before = before;
        return nodes;
      });

/** An export has the image's path, and not its data. */
const image: Rule = ({ source, path, alt }) => {
  const file = source ?? path;
  const node = allowed('img', { src: isRecord(file) ? file.value : file, alt })!;
  return node.properties.src
    ? { type: 'block', node }
    : textOr(alt)
      ? [parbreak, textNode(textOr(alt)!), parbreak]
      : [];
};

/** A tag that is not allowed leaves its content, unless a browser would not show that. */
const htmlElement: Rule = (element, renderer) => {
  const name = tagOf(element);
  if (unseenTags.test(name)) return [];
  const node = allowed(name, isRecord(element.attrs) ? entriesOf(element.attrs) : {});
  const isBlock = isBlockTag(name);
  if (!node)
    return isBlock ? [parbreak, ...renderer.apart(element.body), parbreak] : renderer.parts(element.body);
  if (/^(br|hr|img|wbr)$/.test(name)) return node;
  return { ...node, children: isBlock ? renderer.block(element.body) : renderer.inline(element.body) };
};

const paragraphBreak: Rule = () => parbreak;
const entry: Rule = ({ body, note, element }, renderer) => [
  parbreak,
  ...renderer.apart(body ?? note ?? element),
  parbreak,
];

/** An element that is not listed renders as its body, in a `div` if it is a block. */
// prettier-ignore
export const htmlRules: Partial<Record<ElementName, Rule>> = {
  text: ownText, symbol: ownText,
  space: () => space,
  h: ({ amount }) => (isPositive(amount) ? space : []),
  linebreak: (_, { quoter }) => ((quoter.before = ' '), tag('br')),
  parbreak: paragraphBreak, pagebreak: paragraphBreak, colbreak: paragraphBreak, v: paragraphBreak,
  par: (element, renderer) => [parbreak, ...renderer.apart(bodyOf(element)), parbreak],
  smartquote: ({ double, enabled }, renderer) =>
    renderer.text(enabled === false ? (double === false ? "'" : '"') : renderer.quoter.quote(double !== false)),

  strong: inline('strong'), emph: inline('em'), strike: inline('s'), highlight: inline('mark'),
  sub: inline('sub'), super: inline('sup'),
  underline: inline('span', 'text-decoration: underline'),
  overline: inline('span', 'text-decoration: overline'),
  smallcaps: inline('span', 'font-variant-caps: small-caps'),
  box: inline('span', 'display: inline-block'),
  raw, quote, equation,

  title: block('h1'), heading, block: block('div'), divider: () => tag('hr'),
  list: list('ul'), enum: list('ol'), terms: list('dl'),
  item, listitem: item, enumitem: item, termitem: item,
  table, grid: table,
  stack: (element, renderer) => tag('div', stackedOf(element).map((child) => tag('div', renderer.block(child)))),
  figure, caption: block('figcaption'), image,
  entry, outlineentry: entry, footnoteentry: entry,

  link: ({ dest, body }, renderer) => linkTo(hrefOf(dest), renderer.inline(body)),
  ref: ({ target, supplement }, renderer) => reference(target, renderer, supplement),
  cite, footnote,
  elem: htmlElement,
  hide: nothing,
};

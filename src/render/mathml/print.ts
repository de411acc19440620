// A formula as MathML Core, in the structure that Typst 0.15 writes.
import type { Element as HtmlElement, Properties } from 'hast';
import {
  isSmall,
  partSize,
  printWith,
  scriptSize,
  shownItemsOf,
  spaces,
  type Formula,
  type Node,
  type Printers,
  type Size,
} from '../../content/formula/tree.js';
import { colorOf } from '../math-color.js';
import { nodesOfMade } from '../math-overrides.js';
import { tag, textNode, type HtmlNode } from '../nodes.js';
import { cssOf, ems, isEmbellished, isOperator, operatorProperties, type Place } from './operators.js';
import { lines, table } from './tables.js';

/** What a browser assumes where a node stands. */
export interface Context {
  size: Size;
  fill?: unknown;
  place?: Place;
}

const token = (name: string, text: string, properties: Properties = {}): HtmlElement =>
  tag(name, [textNode(text)], properties);
const blank = (width: string): HtmlElement => tag('mspace', [], { width });
const asOne = (nodes: HtmlNode[]): HtmlNode => (nodes.length === 1 ? nodes[0]! : tag('mrow', nodes));

const levels: Record<Size, string> = { display: '0', inline: '0', script: '1', sscript: '2' };

export const sizing = (size: Size, assumed: Size): Properties => ({
  displaystyle: (size === 'display') === (assumed === 'display') ? undefined : String(size === 'display'),
  scriptlevel: levels[size] === levels[assumed] ? undefined : levels[size],
});

function one(node: Formula, { size, fill, place }: Context): HtmlNode {
  const result = printWith(printers, node, { size: node.size, fill: node.fill, place });
  if (node.size === size && node.fill === fill) return result;
  const own = { ...sizing(node.size, size), mathcolor: node.fill === fill ? undefined : colorOf(node) };
  if (result.type !== 'element' || node.kind === 'foreign') return tag('mrow', [result], own);
  return tag(result.tagName, result.children, { ...own, ...result.properties });
}

/** The space of a class goes on the operator if there is one, and otherwise beside the node. */
export function row(node: Formula, { size, fill }: Context): HtmlNode[] {
  const items = shownItemsOf(node);
  return items.flatMap((item, index) => {
    const { before = 0, after = 0 } = item;
    const form =
      items.length === 1
        ? 'infix'
        : index === 0
          ? 'prefix'
          : index === items.length - 1
            ? 'postfix'
            : 'infix';
    if (isEmbellished(item)) return one(item, { size, fill, place: { form, before, after } });
    const result = one(item, { size, fill });
    const isFlat =
      (item.kind === 'slashed' || item.kind === 'foreign') && item.size === size && item.fill === fill;
    const nodes =
      isFlat && result.type === 'element' && result.tagName === 'mrow' ? result.children : [result];
    return [...(before ? [blank(ems(before))] : []), ...nodes, ...(after ? [blank(ems(after))] : [])];
  });
}

const part = (node: Formula, context: Context): HtmlNode => asOne(row(node, context));

export const fence = (text: string): HtmlNode[] => (text === '' ? [] : [token('mo', text)]);

const characters =
  (name: string) =>
  (node: Node<'glyph' | 'text'>, { place }: Context): HtmlNode => {
    const { text } = node;
    if (isOperator(node)) return token('mo', text, operatorProperties(node, text, place));
    // A browser would slant a plain letter, and trim a text.
    if (node.kind === 'glyph')
      return token(name, text, { mathvariant: /^[A-Za-zıȷΑ-ϵ∂∇]$/.test(text) ? 'normal' : undefined });
    const style =
      node.font &&
      { bold: 'font-weight: bold', italic: 'font-style: italic', mono: 'font-family: monospace' }[node.font];
    return token(
      name,
      text.replace(/^ +| +$/g, (run) => '\u00a0'.repeat(run.length)),
      { style },
    );
  };

/** `names` are for a script below, one above, and both. */
function scripted(names: string[], base: HtmlNode, below?: HtmlNode, above?: HtmlNode): HtmlNode {
  const scripts = [below, above].filter((script) => script !== undefined);
  return scripts.length === 0
    ? base
    : tag(names[scripts.length === 2 ? 2 : below ? 0 : 1]!, [base, ...scripts]);
}

function scripts({ base, placed }: Node<'scripts'>, { size, fill, place }: Context): HtmlNode {
  const [t, b, tl, tr, bl, br] = [placed.t, placed.b, placed.tl, placed.tr, placed.bl, placed.br].map(
    (script) => script && one(script, { size: scriptSize(size), fill }),
  );
  const core = one(base, {
    size,
    fill,
    place: place && { ...place, hasLimits: place.hasLimits || Boolean(t ?? b) },
  });
  const filled = (...nodes: (HtmlNode | undefined)[]): HtmlNode[] => nodes.map((node) => node ?? tag('mrow'));
  const sided =
    (tl ?? bl)
      ? tag('mmultiscripts', [core, ...filled(br, tr), tag('mprescripts'), ...filled(bl, tl)])
      : scripted(['msub', 'msup', 'msubsup'], core, br, tr);
  return scripted(['munder', 'mover', 'munderover'], sided, b, t);
}

function marked({ base, mark, isBelow }: Node<'accent' | 'spanned'>, context: Context): HtmlNode {
  const sign = token('mo', mark, {
    stretchy: /^[\u20d0\u20d1\u20d6\u20d7\u20e1]/u.test(mark) ? 'true' : undefined,
  });
  return tag(isBelow ? 'munder' : 'mover', [one(base, context), sign], {
    [isBelow ? 'accentunder' : 'accent']: 'true',
  });
}

/** MathML Core has no line above, below or through. Typst's own export drops it, which changes the meaning. */
const drawn = (base: Formula, context: Context, name: string, style: string): HtmlNode =>
  tag('mrow', base.kind === 'row' ? row(base, context) : [one(base, context)], { className: [name], style });

const stroke = (corner: string): string =>
  `linear-gradient(to ${corner}, transparent calc(50% - 0.04em), currentColor 50%, transparent calc(50% + 0.04em))`;

const printers: Printers<HtmlNode, [Context]> = {
  glyph: characters('mi'),
  text: characters('mtext'),
  number: ({ text }) => token('mn', text),
  primes: (node, { place }) => {
    const text = ['', '′', '″', '‴', '⁗'][node.count] ?? '′'.repeat(node.count);
    return token('mo', text, operatorProperties(node, text, place));
  },
  space: ({ shows }) => (shows ? blank(ems(spaces.med)) : tag('mrow')),
  gap: (node) => {
    const width = cssOf(node.width);
    // As an attribute, Chromium takes neither a sum nor a width below zero.
    const isPlain = /^\d/.test(width);
    return tag('mspace', [], isPlain ? { width } : { style: `margin-left: ${width}` });
  },
  row: (node, context) => part(node, context),
  fenced: ({ open, body, close }, context) => {
    const end = (node: Formula | undefined, form: Place['form']): HtmlNode[] =>
      node ? [one(node, { ...context, place: { form, before: 0, after: 0 } })] : [];
    return tag('mrow', [...end(open, 'prefix'), part(body, context), ...end(close, 'postfix')]);
  },
  fraction: ({ top, bottom }, { size, fill, place }) => {
    const context = { size: partSize(size), fill };
    return tag('mfrac', [one(top, { ...context, place }), part(bottom, context)]);
  },
  slashed: ({ top, bottom }, context) =>
    tag('mrow', [
      part(top, context),
      token('mo', '/', { lspace: '0em', rspace: '0em' }),
      part(bottom, context),
    ]),
  binomial: ({ top, bottom }, { size, fill }) => {
    const context = { size: partSize(size), fill };
    const comma = (): HtmlNode => token('mo', ',', { rspace: isSmall(context.size) ? '0em' : undefined });
    const lower = bottom.flatMap((node, index) => [...(index > 0 ? [comma()] : []), ...row(node, context)]);
    const stack = tag('mfrac', [part(top, context), asOne(lower)], { linethickness: '0' });
    return tag('mrow', [...fence('('), stack, ...fence(')')]);
  },
  root: ({ index, radicand }, context) =>
    index
      ? tag('mroot', [part(radicand, context), part(index, { ...context, size: 'sscript' })])
      : tag('msqrt', row(radicand, context)),
  accent: marked,
  spanned: (node, context) => {
    const annotation =
      node.annotation && one(node.annotation, { size: scriptSize(context.size), fill: context.fill });
    const spanned = marked(node, context);
    return annotation ? tag(node.isBelow ? 'munder' : 'mover', [spanned, annotation]) : spanned;
  },
  ruled: ({ base, side }, context) => {
    const edge = side === 'over' ? 'top' : 'bottom';
    return drawn(base, context, `${side}line`, `border-${edge}: 0.05em solid; padding-${edge}: 0.12em`);
  },
  cancel: ({ base, rises, falls }, context) => {
    const strokes = [rises && stroke('top left'), falls && stroke('top right')].filter(Boolean);
    return drawn(base, context, 'cancel', `background: ${strokes.join(', ')}`);
  },
  foreign: ({ made }) => asOne(nodesOfMade(made)),
  scripts,
  lines,
  table,
};

/** The children of a `math` element whose size is `size`. */
export const mathmlOf = (formula: Formula, size: Size): HtmlNode[] => row(formula, { size });

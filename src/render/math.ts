// An equation in each format. These functions take an element that the rendering has opened: an equation, or an
// element of mathematics that stands outside one.
import { toHtml as serialize } from 'hast-util-to-html';
import { show } from '../base/errors.js';
import { Builder } from '../content/formula/builder.js';
import type { Formula, Size } from '../content/formula/tree.js';
import { textOf } from '../content/plain-text.js';
import { readElement, type Element } from '../content/reader.js';
import type { Rendering } from '../content/rendering.js';
import { isBlock } from '../content/shown.js';
import { charactersOf } from './latex/characters.js';
import { latexOf } from './latex/writer.js';
import { latexInDollars, sourceInDollars } from './math-dollars.js';
import { rootOf } from './math-overrides.js';
import { sourceOf } from './math-source.js';
import { mathmlOf } from './mathml/print.js';
import { tag, textNode, type HtmlNode } from './nodes.js';

export const mathFormats = ['typst', 'latex', 'mathml'] as const;

export type MathFormat = (typeof mathFormats)[number];

/** @throws RangeError for an option that is not valid. */
export function checkMathFormat(format: unknown): void {
  if (format !== undefined && !mathFormats.includes(format as MathFormat))
    throw new RangeError(
      `expected \`math\` to be ${mathFormats.map(show).join(' or ')}, found ${show(format)}`,
    );
}

const sizeOf = (element: Element): Size => (isBlock(element) ? 'display' : 'inline');

function treeOf(element: Element, rendering: Rendering): [Formula, notes: Element[]] {
  const builder = new Builder(element, rendering, {
    textOf(content) {
      const inner = readElement(content);
      if (inner && isBlock(inner))
        rendering.lose('format', inner, {
          description: 'a block inside a formula',
          hint: 'its text is kept',
        });
      return textOf(content, {}, { settings: rendering.settings });
    },
    render: (formula) => rootOf(mathmlOf(formula, formula.size)),
  });
  return [builder.opened(), builder.notes];
}

/** Bare LaTeX, and the footnotes in the formula. Only a formula that is displayed can have a `\tag`. */
export function equationLatex(
  element: Element,
  rendering: Rendering,
  isDisplayed = isBlock(element),
): [string, notes: Element[]] {
  const [formula, notes] = treeOf(element, rendering);
  const lose = (description: string, source: Element): void =>
    rendering.lose('format', source, {
      description,
      hint: 'MathML shows it: set `math` (--math) to `mathml`',
    });
  const latex = latexOf(formula, sizeOf(element), { lose });
  const { number } = element.resolved;
  if (number === undefined) return [latex, notes];
  const written = (text: string): string => charactersOf(text, (what) => lose(what, element), 'text');
  if (!isDisplayed) return [`${latex} \\qquad ${written(number)}`, notes];
  // A tag is a text, in which a command would need dollars.
  const isSimple = /^[\p{L}\p{N} .,()-]+$/u.test(number) && written(number) === `\\text{${number}}`;
  const inParentheses = /^\((.+)\)$/.exec(number)?.[1];
  const numbered = !isSimple
    ? `\\qquad ${written(number)}`
    : inParentheses
      ? `\\tag{${inParentheses}}`
      : `\\tag*{${number}}`;
  return [`${latex} ${numbered}`, notes];
}

function equationMathml(element: Element, rendering: Rendering): [HtmlNode, notes: Element[]] {
  const [formula, notes] = treeOf(element, rendering);
  const { number } = element.resolved;
  const children = mathmlOf(formula, sizeOf(element));
  if (number !== undefined)
    children.push(
      tag('mspace', [], { width: '2em' }),
      tag('mtext', [textNode(number)], { className: ['equation-number'] }),
    );
  return [tag('math', children, { display: isBlock(element) ? 'block' : undefined }), notes];
}

/** The nodes of an equation in HTML, and the footnotes in it, which stand after it. */
export function equationHtml(
  element: Element,
  rendering: Rendering,
  format: MathFormat = 'mathml',
): { nodes: HtmlNode[]; notes: Element[] } {
  if (format === 'mathml') {
    const [node, notes] = equationMathml(element, rendering);
    return { nodes: [node], notes };
  }
  const [text, notes] = format === 'latex' ? equationLatex(element, rendering) : sourceOf(element, rendering);
  if (text === '') return { nodes: [], notes };
  const block = isBlock(element);
  const className = ['math', block ? 'math-display' : 'math-inline'];
  const node =
    format === 'latex'
      ? tag('span', [textNode(block ? `\\[${text}\\]` : `\\(${text}\\)`)], { className })
      : tag('code', [textNode(block ? `$ ${text} $` : `$${text}$`)], { className: ['language-typst'] });
  return { nodes: [block ? tag('div', [node]) : node], notes };
}

/** Between inline tags a Markdown reader goes on reading, so every sign that it knows is a reference. */
const inert = (html: string): string =>
  html.replace(/<[^>]*>|&#?\w+;|[!-/:-@[-`{-~\r\n]/g, (found) =>
    found.length > 1 ? found : `&#${found.charCodeAt(0)};`,
  );

/** Markdown has no blocks in a heading, a box or a term, and writes them in the line. */
const mayBeInLine = (rendering: Rendering): boolean =>
  (['heading', 'title', 'box'] as const).some((role) => rendering.around(role)) ||
  rendering.around('item')?.fields.term !== undefined;

/** An equation in Markdown: one line to put between dollars, or HTML to write as it is. It is empty if nothing shows. */
export function equationMarkdown(
  element: Element,
  rendering: Rendering,
  format: MathFormat = 'typst',
  { inCell = false } = {},
): { type: 'dollars' | 'html'; value: string; notes: Element[] } {
  if (format === 'mathml') {
    const [node, notes] = equationMathml(element, rendering);
    return { type: 'html', value: inert(serialize(node)), notes };
  }
  const position = inCell ? 'cell' : isBlock(element) ? 'displayed' : 'inline';
  const [text, notes] =
    format === 'latex'
      ? equationLatex(element, rendering, position === 'displayed' && !mayBeInLine(rendering))
      : sourceOf(element, rendering);
  return {
    type: 'dollars',
    value: (format === 'latex' ? latexInDollars : sourceInDollars)(text, position),
    notes,
  };
}

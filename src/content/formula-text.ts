// What each element reads as in plain text. A reading never runs two things together that would then mean a third.
import type { ElementName } from '../../grammar/names.js';
// prettier-ignore
import {
  bodyOf, elementOf, isPositive, joined, listOf, stackedOf, tagOf, unseenTags, type Element,
} from './element.js';
import { isRecord } from '../base/plain-data.js';
import { isBlock, opaqueTexts } from './element.js';
import type { Overrides } from './overrides.js';
import type { Element as Read } from './reader.js';
import type { Rendering } from './rendering.js';
import { styledLetters, delimitersOf, primeCountOf, type LetterStyle } from './formula/facts.js';

/** White space from markup. It vanishes at either end of the text, and of a run only the widest is written. */
export interface Gap {
  readonly width: number;
  readonly text: string;
}

/** A space only before a letter or a digit, which would otherwise extend what came before: `x^2 y`. */
export const boundary: Gap = { width: 1, text: ' ' };
export const space: Gap = { width: 2, text: ' ' };
export const line: Gap = { width: 3, text: '\n' };
export const paragraph: Gap = { width: 4, text: '\n\n' };

/** What a reading can know and change at its place in the text. */
export interface Setting {
  /** The piece of text that was written last. */
  readonly previous: string;
  /** Set inside a formula. */
  math: LetterStyle | undefined;
}

/** Gives strings, gaps, content, functions to call on the way, and arrays of these. The rest reads as nothing. */
export type Reading = (element: Element, setting: Setting) => unknown;

/** The element that wrappers without a meaning hold. */
function coreOf(part: unknown): Element | undefined {
  let element = elementOf(part);
  while (element && /^(styled|math-?style|class|limits|scripts|equation|strong|emph)$/.test(element.func))
    element = elementOf(bodyOf(element));
  return element;
}

const ownTextOf = (part: unknown): string => {
  const text = typeof part === 'string' ? part : coreOf(part)?.text;
  return typeof text === 'string' ? text : '';
};

/** A part of a formula, in parentheses if it has several pieces or is one of the `compounds`. */
function operand(part: unknown, compounds = /^(sequence|frac|attach)$/): unknown {
  const isCompound = compounds.test(coreOf(part)?.func ?? '') || /.[ +−/-]/.test(ownTextOf(part));
  return isCompound ? ['(', part, ')'] : part;
}

const fractionPart = (part: unknown): unknown => operand(part, /^(sequence|frac)$/);
const baseOf = (part: unknown): unknown => operand(part, /^(frac|root)$/);

function script(mark: string, part: unknown): unknown {
  if (part === undefined || part === null) return undefined;
  return elementOf(part)?.func === 'primes' ? part : [mark, operand(part), boundary];
}

/** `1st` and `Name®` read right without a mark. */
const superscript: Reading = ({ body }) =>
  /^(st|nd|rd|th|[®™©*†‡])$/.test(ownTextOf(body)) ? body : script('^', body);

/** So does `H2O`. */
const subscript: Reading = ({ body }, { previous }) =>
  /[\p{L})]$/u.test(previous.slice(-2)) && /^\d+$/.test(ownTextOf(body)) ? body : script('_', body);

const row = (items: unknown): unknown => joined(items, ', ');
const call = (name: string, ...parts: unknown[]): unknown => [boundary, `${name}(`, row(parts), ')'];

/** A mark that plain text cannot draw is written as Typst's call. */
const marked: Reading = ({ func, body, annotation }) => call(func, body, ...listOf(annotation));
const markedInMath: Reading = (element, setting) => (setting.math ? marked(element, setting) : element.body);

function enclosed(element: Element, inside: unknown): unknown {
  const [open, close] = delimitersOf(element);
  return [open, inside, close];
}

function inMath(setting: Setting, style: LetterStyle, body: unknown): unknown {
  const outer = setting.math;
  setting.math = { ...outer, ...style };
  return [body, () => void (setting.math = outer)];
}

const mathStyle: Reading = (element, setting) => inMath(setting, element as LetterStyle, element.body);
const nothing: Reading = () => undefined;
const ownText: Reading = ({ text }) => text;
const lines: Reading = ({ children }) => joined(children, line);
const item: Reading = ({ body, term, description }) => body ?? [term, ':', space, description];
const cells: Reading = ({ children }) => joined(children, space);
const entry: Reading = ({ body, note, element }) => body ?? note ?? element;

const htmlElement: Reading = (element, setting) => {
  const tag = tagOf(element);
  if (tag === 'br') return '\n';
  if (tag === 'sup') return superscript(element, setting);
  if (tag === 'sub') return subscript(element, setting);
  if (tag === 'p') return [paragraph, element.body, paragraph];
  if (/^(td|th|option)$/.test(tag)) return [space, element.body, space];
  return unseenTags.test(tag) ? undefined : element.body;
};

/** An element that is not listed reads as its body. `isBlock` says which get lines of their own. */
// prettier-ignore
export const readings: Partial<Record<ElementName, Reading>> = {
  text: ownText, symbol: ownText, raw: ownText,
  space: () => space,
  h: ({ amount }) => isPositive(amount) && space,
  linebreak: () => '\n',
  parbreak: () => paragraph,
  pagebreak: () => paragraph,
  colbreak: () => paragraph,
  v: () => line,
  par: (element) => [paragraph, bodyOf(element), paragraph],
  // Which curly quote Typst draws depends on the language, which an export does not hold.
  smartquote: ({ double }) => (double === false ? "'" : '"'),
  quote: ({ body, block, quotes, attribution }) => [
    (typeof quotes === 'boolean' ? quotes : block !== true) ? ['"', body, '"'] : body,
    block === true && elementOf(attribution) && [line, '—', space, attribution],
  ],
  super: superscript, sub: subscript,
  elem: htmlElement,

  figure: ({ body, caption }) => [body, line, caption],
  list: lines, enum: lines, terms: lines,
  stack: (element) => joined(stackedOf(element), line),
  item, listitem: item, enumitem: item, termitem: item,
  table: cells, grid: cells, header: cells, footer: cells,
  entry, outlineentry: entry, footnoteentry: entry,
  footnote: nothing, hide: nothing,

  equation: ({ body }, setting) => inMath(setting, {}, body),
  'math-style': mathStyle, mathstyle: mathStyle,
  'align-point': () => boundary, alignpoint: () => boundary,
  op: ({ text }) => [boundary, text, boundary],
  frac: ({ num, denom }) => [boundary, fractionPart(num), '/', fractionPart(denom), boundary],
  attach: ({ base, t, b, tl, bl, tr, br }) => {
    const right = [baseOf(base), script('^', tr), script('_', br), script('_', b), script('^', t)];
    return (tl ?? bl) ? ['(', script('_', bl), script('^', tl), right, ')'] : right;
  },
  primes: (element) => '′'.repeat(primeCountOf(element)),
  root: ({ index, radicand }) => (index ? call('root', index, radicand) : ['√', operand(radicand), boundary]),
  accent: ({ base, accent }) => [operand(base), accent],
  binom: ({ upper, lower }) => call('binom', upper, ...listOf(lower)),
  vec: (element) => enclosed(element, row(element.children)),
  cases: (element) => enclosed(element, joined(element.children, '; ')),
  mat: (element) => enclosed(element, joined(listOf(element.rows).map(row), '; ')),
  overline: markedInMath, underline: markedInMath, cancel: marked,
  overbrace: marked, overbracket: marked, overparen: marked, overshell: marked,
  underbrace: marked, underbracket: marked, underparen: marked, undershell: marked,
};
const isGap = (part: unknown): part is Gap =>
  part === space || part === line || part === boundary || part === paragraph;

const readingsByName = /* @__PURE__ */ (() => new Map<string, Reading>(Object.entries(readings)))();

/** Collects the text of one piece of content. It keeps its own stack, since content can be thousands deep. */
class TextWriter {
  previous = '';
  private text = '';
  private gap: Gap | undefined;

  constructor(
    private readonly overrides: Overrides | undefined,
    public math: LetterStyle | undefined,
  ) {}

  read(content: unknown): string {
    const pending = [content];
    while (pending.length > 0) {
      const part = pending.pop();
      if (typeof part === 'string') this.write(part);
      else if (typeof part === 'function') part();
      else if (isGap(part)) this.gap = this.gap && this.gap.width > part.width ? this.gap : part;
      else if (Array.isArray(part)) for (let index = part.length; index-- > 0;) pending.push(part[index]);
      else if (isRecord(part)) {
        const element = elementOf(part);
        if (!element) pending.push(opaqueTexts(part));
        else if (isBlock(element)) pending.push(line, this.readingOf(element), line);
        else pending.push(this.readingOf(element));
      }
    }
    return this.text;
  }

  private readingOf(element: Element): unknown {
    const { overrides } = this;
    if (overrides) {
      const math = this.math ?? (element.func === 'equation' ? {} : undefined);
      const render = (content: unknown): string => new TextWriter(overrides, math).read(content);
      const replacement = overrides.replace(element, render, render);
      if (replacement !== undefined) return replacement;
    }
    return (readingsByName.get(element.func) ?? bodyOf)(element, this);
  }

  private write(piece: string): void {
    if (piece === '') return;
    const { gap, math } = this;
    if (gap && this.needs(gap, piece)) this.text += gap.text;
    // Of a letter's style, only what changes its meaning is kept: `ℝ` is not `R`.
    this.text += math?.variant || math?.bold ? styledLetters(piece, { ...math, italic: false }) : piece;
    this.previous = piece;
    this.gap = undefined;
  }

  private needs(gap: Gap, piece: string): boolean {
    const { previous } = this;
    if (gap === boundary) return /^[\p{L}\p{N}]/u.test(piece) && /[\p{L}\p{N}]$/u.test(previous.slice(-2));
    return previous !== '' && (gap !== space || !(previous.endsWith('\n') || piece === '\n'));
  }
}

export const formulaText = (element: Read, rendering: Rendering): string =>
  new TextWriter(rendering.overrides, undefined).read(element.data);

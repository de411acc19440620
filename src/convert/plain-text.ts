import type { ElementName } from '../../grammar/names.js';
import type { NestedContent } from '../../grammar/types.js';
import { nestingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { isRecord } from '../base/plain-data.js';
import type { Tagged } from '../model/content.generated.js';
import { describeArgument } from './argument.js';
import { isDictionary } from './guards.js';

type Fields = Record<string, unknown>;

// White space from markup. It vanishes at either end of the text, and of a run only the widest is written.
const space = Symbol(' ');
const line = Symbol('\n');
const paragraph = Symbol('\n\n');
const gaps = [space, line, paragraph];

/** What an element reads as: strings, gaps, content, and arrays of these. Anything else reads as nothing. */
type Reading = (fields: Fields) => unknown;

const joined = (items: unknown, separator: unknown): unknown =>
  Array.isArray(items) ? items.map((item, index) => (index === 0 ? item : [separator, item])) : items;

/** A part of a formula, in parentheses unless it is one piece. */
function operand(part: unknown): unknown {
  const isCompound = isRecord(part) && (part.func === 'sequence' || part.func === 'frac');
  return isCompound ? ['(', part, ')'] : part;
}

function script(mark: string, part: unknown): unknown {
  if (!isRecord(part)) return undefined;
  return part.func === 'primes' ? part : [mark, operand(part)];
}

const isPositive = (amount: unknown): boolean =>
  isRecord(amount) && [amount.pt, amount.em, amount.percent, amount.fr].some((part) => Number(part) > 0);

const nothing: Reading = () => undefined;
const ownText: Reading = ({ text }) => text;
const inner: Reading = ({ body, child, children }) => body ?? child ?? children;
const block: Reading = (fields) => [line, inner(fields), line];
const lines: Reading = ({ children }) => [line, joined(children, line), line];
const item: Reading = ({ body, term, description }) => [line, body ?? [term, ':', space, description], line];
const cells: Reading = ({ children }) => [line, joined(children, space), line];
const row = (items: unknown): unknown => joined(items, ', ');

// prettier-ignore
const readings: Partial<Record<ElementName, Reading>> = {
  text: ownText,
  symbol: ownText,
  op: ownText,
  raw: ({ text, block }) => (block === true ? [line, text, line] : text),
  space: () => space,
  h: ({ amount }) => isPositive(amount) && space,
  linebreak: () => '\n',
  parbreak: () => paragraph,
  pagebreak: () => paragraph,
  colbreak: () => paragraph,
  v: () => line,
  par: (fields) => [paragraph, inner(fields), paragraph],
  // Which curly quote Typst draws depends on the language, which an export does not hold.
  smartquote: ({ double }) => (double === false ? "'" : '"'),
  quote: ({ body, block, quotes }) => {
    const text = (typeof quotes === 'boolean' ? quotes : block !== true) ? ['"', body, '"'] : body;
    return block === true ? [line, text, line] : text;
  },

  heading: block, title: block, block, align: block, caption: block,
  figure: ({ body, caption }) => [line, body, line, caption, line],
  list: lines, enum: lines, terms: lines, stack: lines,
  item, listitem: item, enumitem: item, termitem: item,
  table: cells, grid: cells, header: cells, footer: cells,
  footnote: nothing, hide: nothing,

  equation: ({ body, block }) => (block === true ? [line, body, line] : body),
  frac: ({ num, denom }) => [operand(num), '/', operand(denom)],
  attach: ({ base, t, b, tl, bl, tr, br }) => [
    script('_', bl), script('^', tl), base, script('^', tr), script('_', br), script('_', b), script('^', t),
  ],
  primes: ({ count }) => '′'.repeat(Math.min(Math.max(Number(count), 0), limits.valueLength)),
  root: ({ index, radicand }) => [script('^', index), '√', operand(radicand)],
  accent: ({ base, accent }) => [base, accent],
  binom: ({ upper, lower }) => ['(', upper, ', ', row(lower), ')'],
  vec: ({ children }) => ['(', row(children), ')'],
  cases: ({ children }) => ['{', joined(children, '; '), '}'],
  mat: ({ rows }) => ['(', Array.isArray(rows) && joined(rows.map(row), '; '), ')'],
};

/** A reading adds up to four levels to those of the data. Only a cycle goes deeper. */
const maxDepth = 5 * limits.taggedNesting;

/** Printed texts, `[a], [b]`, are opaque only because one text could hold `], [`. Several are far likelier. */
const opaqueTexts = (repr: unknown): unknown =>
  typeof repr === 'string' && /^\[.*\]$/s.test(repr) && repr.slice(1, -1).split(/\],\s+\[/);

function readingOf(part: Fields): unknown {
  if (part.type === 'opaque') return opaqueTexts(part.repr);
  // An element that is newer than the model is upgraded as a dictionary.
  const element: Fields = isDictionary(part) ? part.entries : part;
  const { func } = element;
  if (typeof func !== 'string') return undefined;
  return (Object.hasOwn(readings, func) ? readings[func as ElementName]! : inner)(element);
}

/**
 * The text of content, without its formatting. A string is its own text, and `null`, Typst's `none`, has none.
 * Footnotes, hidden content and whatever Typst computes later, such as numbers and references, are left out.
 */
export function plainText(content: Tagged | NestedContent): string {
  const isElement = isRecord(content) && typeof (content as Fields).func === 'string';
  if (!isElement && typeof content !== 'string' && content !== null && !Array.isArray(content))
    throw new TypeError(`expected content or a string, found ${describeArgument(content)}`);

  let text = '';
  let widestGap = -1;
  let isLineStart = true;
  const pending: [part: unknown, depth: number][] = [[content, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, depth] = next;
    if (depth > maxDepth) throw nestingError([], limits.taggedNesting);
    if (typeof part === 'symbol') widestGap = Math.max(widestGap, gaps.indexOf(part as typeof space));
    else if (Array.isArray(part)) for (const one of part.toReversed()) pending.push([one, depth + 1]);
    else if (isRecord(part)) pending.push([readingOf(part), depth + 1]);
    else if (typeof part === 'string' && part !== '') {
      const gap = gaps[widestGap];
      const isIdle = !gap || text === '' || (gap === space && (isLineStart || part === '\n'));
      text += isIdle ? part : gap.description! + part;
      widestGap = -1;
      isLineStart = part.endsWith('\n');
    }
  }
  return text;
}

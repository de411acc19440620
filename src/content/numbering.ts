// The markers of a numbered list, from a pattern such as "1.a)".
import type { Settings } from '../model/resolved.js';
import { countOf, listOf } from './element.js';
import type { Element } from './reader.js';

const letters = (number: number): string =>
  (number > 26 ? letters(Math.floor((number - 1) / 26)) : '') + String.fromCharCode(97 + ((number - 1) % 26));

// prettier-ignore
const numerals = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

function roman(number: number): string {
  let text = '';
  for (const [numeral, worth] of Object.entries(numerals))
    for (; number >= worth; number -= worth) text += numeral;
  return text;
}

function counted(symbol: string, number: number): string | undefined {
  if (symbol === '1') return String(number);
  const isRoman = /i/i.test(symbol);
  if (number < 1 || (isRoman && number >= 4000)) return undefined;
  const text = isRoman ? roman(number) : letters(number);
  return /[AI]/.test(symbol) ? text.toUpperCase() : text;
}

/**
 * The marker of the item that `numbers` lead to, outermost first. Only a `full` one shows the outer numbers.
 * There is none for a function, or for a pattern that may count in other symbols than 1, a, A, i and I.
 */
export function markerOf(pattern: unknown, numbers: readonly number[], isFull = false): string | undefined {
  if (typeof pattern !== 'string' || /\*|(?![ -~])[\p{L}\p{N}]/u.test(pattern)) return undefined;
  const pieces = [...pattern.matchAll(/([^1aAiI]*)([1aAiI])/g)];
  if (pieces.length === 0) return undefined;
  const parts = numbers.flatMap((number, depth) => {
    if (!isFull && depth < numbers.length - 1) return [];
    const [, prefix, symbol] = pieces[Math.min(depth, pieces.length - 1)]!;
    // The last piece repeats, and then the suffix stands in for a prefix that it lacks.
    const before = !isFull ? pieces[0]![1] : depth < pieces.length || prefix ? prefix : suffixOf(pattern);
    return [before, counted(symbol!, number)];
  });
  return parts.includes(undefined) ? undefined : parts.join('') + suffixOf(pattern);
}

const suffixOf = (pattern: string): string => /[^1aAiI]*$/.exec(pattern)![0];

/** Counts the items of one numbered list: an `enum`, or loose items in a row. */
export class Enumeration {
  private readonly fields: Settings;
  private next: number | undefined;

  /** `outer` holds the numbers of the items that the list is inside. */
  constructor(
    settings: Settings,
    private readonly outer: readonly number[],
    list?: Element,
  ) {
    const loose = ['numbering', 'start', 'full', 'reversed'].map((key) => [key, settings[`enum.${key}`]]);
    this.fields = list?.fields ?? Object.fromEntries(loose);
    const { start, reversed, children } = this.fields;
    // Loose items that count down start from their number, which is not known yet.
    this.next = countOf(start, 0) ?? (reversed !== true ? 1 : list && listOf(children).length);
  }

  /** The numbers that lead to this item, and its marker if that can be told. */
  add(item: Element): { numbers: number[]; marker: string | undefined } {
    const { numbering = '1.', full, reversed } = this.fields;
    const number = countOf(item.fields.number, 0) ?? this.next;
    this.next = number === undefined ? undefined : Math.max(0, number + (reversed === true ? -1 : 1));
    const numbers = [...this.outer, number ?? 1];
    return {
      numbers,
      marker: number === undefined ? undefined : markerOf(numbering, numbers, full === true),
    };
  }
}

// Nested symbols. On its own, a symbol is exported as a plain string.
import {
  checked,
  failure,
  form,
  oneOf,
  refine,
  rule,
  spelled,
  success,
  token,
  type Rule,
} from '../combinators.js';
import { endsItem, isPunctuationSymbolAt, scanCharacter, scanString } from '../lexical.js';
import { spelledBy, violate } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { Sym, SymbolVariant } from '../types.js';
import { list, printList, unindented } from './list.js';
import { escapeCharacter, printString, string } from './string.js';

const single = (text: string): Sym => ({ type: 'symbol', variants: [{ text }] });

/** `"""`, `"\"`: a character between quotes that a string would have escaped. */
export function scanUnescapedSymbol(input: string, start: number): number {
  if (input[start] !== '"' || start + 1 >= input.length) return -1;
  let close = scanCharacter(input, start + 1);
  const char = input.slice(start + 1, close);
  if (char === '\n') while (input[close] === ' ') close++;
  if (input[close] !== '"' || !endsItem(input, close + 1) || escapeCharacter(char) === char) return -1;
  // `"\", "` is a string.
  const stringEnd = char === '\\' ? scanString(input, start) : -1;
  return stringEnd > 0 && (endsItem(input, stringEnd) || input.startsWith(': ', stringEnd)) ? -1 : close + 1;
}

/** `→`: any character that opens no other form. */
function scanBareSymbol(input: string, start: number): number {
  const end = scanCharacter(input, start);
  return end > 0 && endsItem(input, end) && !/[\s(),"[<]/.test(input[start]!) ? end : -1;
}

const unescaped: Rule<string> = rule((input, start) => {
  const end = scanUnescapedSymbol(input, start);
  if (end < 0) return failure(start, 'a symbol');
  const text = unindented(input, start + 1, end - 1);
  if (text.startsWith('\n') && text.length > 1) violate('wrapping', start, end, 'expected one character');
  return success(end, text);
});

export const quotedSymbol = spelled(
  except(spellings.bareSymbols | spellings.symbolConstructor),
  refine(unescaped, single),
);

const bare = (scan: (input: string, start: number) => number): Rule<Sym> =>
  spelled(spellings.bareSymbols, refine(token('a value', scan), single));

export const bareSymbol: Rule<Sym> = bare(scanBareSymbol);
/** The second `,` of `state("s", ,)`. */
export const punctuationSymbol: Rule<Sym> = bare((input, start) =>
  isPunctuationSymbolAt(input, start) ? start + 1 : -1,
);

const text = oneOf(
  spelled(except(spellings.escapedSymbols), unescaped),
  checked(string, (value, start, end) => {
    if (value === '') violate('name', start, end, 'expected a character');
    else if (scanCharacter(value, 0) !== end - start - 2) spelledBy(spellings.escapedSymbols, start, end);
  }),
);

const variant = oneOf(
  refine(text, (text): SymbolVariant => ({ text })),
  form`(${string}, ${text})`((name, text): SymbolVariant => ({ name, text })),
);

/** `symbol("a", ("b.d", "e"))` */
export const symbol: Rule<Sym> = spelled(
  spellings.symbolConstructor,
  form`symbol${refine(list(variant), (variants) => (variants.length > 0 ? variants : undefined), 'a variant')}`(
    (variants): Sym => ({ type: 'symbol', variants }),
  ),
);

export function printSymbol({ variants }: Sym, release: ReleaseSet): string {
  const quote = (text: string): string =>
    release & spellings.escapedSymbols ? printString(text) : `"${text}"`;
  if (release & spellings.symbolConstructor)
    return `symbol${printList(variants.map(({ name, text }) => (name === undefined ? quote(text) : `(${printString(name)}, ${quote(text)})`)))}`;
  const { text } = variants.find(({ name }) => name === undefined) ?? variants[0]!;
  return release & spellings.bareSymbols ? text : quote(text);
}

// Cuts a string into tokens. The longest token wins, except that a name is looked for first where an item
// starts, and that unescaped text ends where the scanners shared with the Parsimmon rules say.
// It never fails: what no production can use becomes a token too, cut so that a message can quote it.
import { scanUnescapedSymbol } from '../forms/symbol.js';
import {
  isPunctuationSymbolAt,
  opensBracketedSequence,
  scanAngled,
  scanArgumentName,
  scanCharacter,
  scanIdentifier,
  scanString,
  scanText,
} from '../lexical.js';
import type { Span } from '../reading.js';
import { literals } from './literals.js';

const listPunctuation = /,?(?:\n *)?\)|,?\n *|, /y;
const number =
  /[-−]?(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|float\.inf(?: \* 1)?|float\.nan|inf|NaN)(?: ?%|[A-Za-z]+| (?:pt|em|deg|fr|[cm]m|in|rad)\b)?/y;
const call = /(?:\.[\w-]+)?\(/y;

function scanPattern(pattern: RegExp, input: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(input) ? pattern.lastIndex : -1;
}

const literalsByInitial = new Map<string, readonly string[]>();

function scanLiteral(input: string, start: number): number {
  if (literalsByInitial.size === 0)
    for (const text of literals())
      literalsByInitial.set(text[0]!, [...(literalsByInitial.get(text[0]!) ?? []), text]);
  const found = literalsByInitial.get(input[start]!)?.find((text) => input.startsWith(text, start));
  return found ? start + found.length : -1;
}

/** `heading`, `strong(`, and an unknown `color.foo(` whole. */
function scanWord(input: string, start: number): number {
  const end = scanIdentifier(input, start);
  if (end < 0 || (input[end] === '.' && scanLiteral(input, end) > 0)) return end;
  return Math.max(end, scanPattern(call, input, end));
}

function scanItemName(input: string, start: number): number {
  const end = input[start] === '"' ? scanString(input, start) : scanArgumentName(input, start);
  return end >= 0 && input.startsWith(': ', end) ? end + 2 : -1;
}

/** Gives -1 for a string, text or label that is never closed. */
function scanToken(input: string, start: number): number {
  if (isPunctuationSymbolAt(input, start)) return start + 1;
  switch (input[start]) {
    case '"': {
      const symbolEnd = scanUnescapedSymbol(input, start);
      return symbolEnd > 0 ? symbolEnd : scanString(input, start);
    }
    case '[':
      return opensBracketedSequence(input, start) ? start + 2 : scanText(input, start);
    case '<':
      return start === 0 && input.endsWith('>') ? input.length : scanAngled(input, start);
    default:
      // A dictionary is never exported as a string, so on its own `(:)` is arguments that hold a colon.
      if (input === '(:)') return start + 1;
      return Math.max(
        scanCharacter(input, start),
        scanLiteral(input, start),
        scanWord(input, start),
        scanPattern(number, input, start),
        scanPattern(listPunctuation, input, start),
      );
  }
}

/** The tokens of `input`, with `opaque` as one of them if a token starts where it does. */
export function* tokenize(input: string, opaque?: Span): Generator<Span> {
  for (let start = 0, startsItem = false; start < input.length;) {
    if (start === opaque?.start) {
      yield opaque;
      [start, startsItem] = [opaque.end, false];
      continue;
    }
    let end: number = startsItem ? scanItemName(input, start) : -1;
    const isName: boolean = end >= 0;
    if (!isName) end = scanToken(input, start);
    if (end < 0) end = input.length;
    yield { start, end };
    const [first, last] = [input[start], input[end - 1]];
    startsItem = !isName && (last === '(' || ((first === ',' || first === '\n') && last !== ')'));
    start = end;
  }
}

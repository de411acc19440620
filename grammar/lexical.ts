// Where tokens end. Both parsers use these, so they cut unescaped text alike.
// A scanner takes the index of a token's first character and gives the index after its last, or -1.
import type { Span } from './reading.js';

const quote = 0x22;
const backslash = 0x5c;

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isLetter = (code: number): boolean => ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;

/** `input.startsWith(text, start)`, which for short texts costs several times as much. */
export function standsAt(text: string, input: string, start: number): boolean {
  const { length } = text;
  if (start + length > input.length) return false;
  for (let index = 0; index < length; index++)
    if (input.charCodeAt(start + index) !== text.charCodeAt(index)) return false;
  return true;
}

export function scanDigits(input: string, start: number): number {
  let end = start;
  while (end < input.length && isDigit(input.charCodeAt(end))) end++;
  return end;
}

/** The index after the code point at `start`. */
export const scanCharacter = (input: string, start: number): number =>
  start >= input.length ? -1 : start + (input.codePointAt(start)! > 0xffff ? 2 : 1);

function scanNameCharacters(input: string, start: number, alsoAllowed = ''): number {
  let end = start;
  while (end < input.length) {
    const code = input.charCodeAt(end);
    if (isLetter(code) || isDigit(code) || code === 0x2d) end++;
    else if (code < 0x80) {
      if (!alsoAllowed.includes(input[end]!)) break;
      end++;
    } else if (/^\p{XID_Continue}/u.test(input.slice(end, end + 2))) end = scanCharacter(input, end);
    else break;
  }
  return end;
}

/** `heading`, `é-1`, `_` */
export function scanIdentifier(input: string, start: number): number {
  if (start >= input.length) return -1;
  const code = input.charCodeAt(start);
  const starts = code < 0x80 ? isLetter(code) : /^\p{XID_Start}/u.test(input.slice(start, start + 2));
  return starts ? scanNameCharacters(input, start) : -1;
}

export const isIdentifier = (text: string): boolean => scanIdentifier(text, 0) === text.length;

/** Whether every release writes this label between angle brackets. */
export const isTidyLabel = (name: string): boolean =>
  name !== '' && scanNameCharacters(name, 0, ':.') === name.length;

/** `<a.b:c-d>` */
export function scanTidyLabel(input: string, start: number): number {
  const end = input[start] === '<' ? scanNameCharacters(input, start + 1, ':.') : -1;
  return end > start + 1 && input[end] === '>' ? end + 1 : -1;
}

/** `"a\"b"` */
export function scanString(input: string, start: number): number {
  if (input.charCodeAt(start) !== quote) return -1;
  for (let index = start + 1; index < input.length; index++) {
    const code = input.charCodeAt(index);
    if (code === quote) return index + 1;
    if (code === backslash) index++;
  }
  return -1;
}

/** Whether a nested value can end before this index. */
export function endsItem(input: string, index: number): boolean {
  const next = input[index];
  if (next !== ',') return next === ')' || next === '\n' || next === undefined;
  const afterComma = input[index + 1];
  return afterComma === ' ' || afterComma === '\n' || afterComma === ')';
}

/**
 * Whether the input is a state that ends in a symbol at this index, as `state("s", ,)` does. To 0.8 a symbol prints
 * bare, and only here can one that looks like punctuation be told from the punctuation around it.
 */
export const isPunctuationSymbolAt = (input: string, index: number): boolean =>
  index === input.length - 2 &&
  /^, [\s(),"[<]\)$/.test(input.slice(index - 2)) &&
  input.startsWith('state(') &&
  scanString(input, 'state('.length) === index - 2;

const selectorMethods = ['before', 'after', 'within'] as const;

/** The selector method that is called at this index, as in `.before(`. */
export const selectorMethodAt = (
  input: string,
  index: number,
): (typeof selectorMethods)[number] | undefined =>
  input[index] === '.' ? selectorMethods.find((name) => input.startsWith(`${name}(`, index + 1)) : undefined;

/** `[a]b]`: text is unescaped, so it runs to the first bracket after which an item can end. */
export function scanText(input: string, start: number): number {
  if (input[start] !== '[') return -1;
  let end = start;
  do end = input.indexOf(']', end) + 1;
  while (end > 0 && !endsItem(input, end));
  return end || -1;
}

/** `<a>b>`: labels and modules are unescaped too, and can also end the input or take a selector method. */
export function scanAngled(input: string, start: number): number {
  if (input[start] !== '<') return -1;
  let end = start;
  do end = input.indexOf('>', end) + 1;
  while (end > 0 && !endsItem(input, end) && !selectorMethodAt(input, end));
  return end || -1;
}

/** Whether `[(` opens a sequence of 0.10 and 0.11, rather than text that starts with a parenthesis. */
export function opensBracketedSequence(input: string, start: number): boolean {
  if (!input.startsWith('[(', start)) return false;
  const first = input[start + 2];
  if (first === '[' || first === '\n') return true;
  const nameEnd = scanIdentifier(input, start + 2);
  if (nameEnd < 0 || input[nameEnd] !== '(') return false;
  return (
    input.startsWith('), ', nameEnd + 1) || input.startsWith(': ', scanNameCharacters(input, nameEnd + 1))
  );
}

/** `a b` in `a b: 1`. Argument names are unescaped, so one that holds a list's punctuation is not recognised. */
export function scanArgumentName(input: string, start: number): number {
  const first = input[start];
  if (first === '"' || first === '[' || first === '<') return -1;
  for (let index = start; index < input.length; index++) {
    const char = input[index];
    if (char === '(' || endsItem(input, index)) return -1;
    if (char === ':' && input[index + 1] === ' ') return index;
  }
  return -1;
}

/** Calls `visit` on each character outside strings, until it answers true, and gives that index. */
function findOutsideStrings(
  input: string,
  start: number,
  visit: (char: string, index: number) => boolean,
): number {
  for (let index = start; index < input.length; index++) {
    if (input[index] === '"') {
      const end = scanString(input, index);
      if (end < 0) break;
      index = end - 1;
    } else if (visit(input[index]!, index)) return index;
  }
  return -1;
}

function isOpeningQuote(input: string, index: number): boolean {
  return input[index] === '"' && input[index - 1] !== '\\';
}

/** The last `]` or `>` after `first` that ends an item. What follows it is well escaped, so strings can be skipped. */
function findLastCloser(input: string, first: number): number {
  for (let index = input.length - 1; index > first; index--) {
    const char = input[index];
    if (char === '"') for (index--; index > first && !isOpeningQuote(input, index);) index--;
    else if (
      (char === ']' || (char === '>' && !input.startsWith(') =>', index - 3))) &&
      endsItem(input, index + 1)
    )
      return index;
  }
  return -1;
}

/**
 * Text that holds `], ` or `])` ends too early for `scanText`. These are the nested parts to take whole instead:
 * the smallest and the largest one that hold everything from the first unescaped token to the last.
 */
export function opaqueSpans(input: string): Span[] {
  if (!input.includes('[') && !input.includes('<')) return [];
  const opened: number[] = [];
  const first = findOutsideStrings(input, 0, (char, index) => {
    if (char === '(') opened.push(index);
    else if (char === ')') opened.pop();
    return opened.length > 0 && (char === '[' || char === '<');
  });
  if (first < 0) return [];

  const lastCloser = findLastCloser(input, first);
  if (lastCloser < 0) return [];
  // Lists can open or close in between only if the first token ends in between.
  const firstEnd = input[first] === '[' ? scanText(input, first) : scanAngled(input, first);
  if (firstEnd < 0) return [];
  const isOneToken = firstEnd > lastCloser || !input.slice(firstEnd, lastCloser).match(/[[<]/);

  const closed: number[] = [];
  let depth = 0;
  findOutsideStrings(input, lastCloser + 1, (char, index) => {
    if (char === '(') depth++;
    else if (char === ')' && depth > 0) depth--;
    else if (char === ')') closed.push(index + 1);
    return false;
  });
  if (isOneToken && (closed.length !== opened.length || input[lastCloser] !== input[firstEnd - 1])) return [];

  const spanAt = (level: number): Span => {
    let start = opened[level] ?? first;
    if (level < opened.length) while (/[\w.-]/.test(input[start - 1] ?? '')) start--;
    return { start, end: closed[closed.length - level - 1] ?? lastCloser + 1 };
  };
  const innermost = Math.min(opened.length, closed.length);
  if (innermost === 0) return [];
  return innermost === 1 || isOneToken ? [spanAt(innermost)] : [spanAt(innermost), spanAt(1)];
}

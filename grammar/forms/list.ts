// Typst's one way of wrapping a list: over 50 bytes, each item gets a line. An item's own line breaks open
// the list too, and every line inside an open list gains two spaces.
import { checked, failure, refine, rule, success, type Rule } from '../combinators.js';
import { noteUnusual, reading, violate } from '../reading.js';

export const maxWidth = 50;
const indentStep = 2;
const newline = 0x0a;

export interface List<T> {
  items: T[];
  /** Whether a line break follows the opening parenthesis. */
  isOpen: boolean;
  /** Whether a comma follows the last item. */
  endsInComma: boolean;
  /** Whether the line breaks are where Typst puts them. */
  isWellWrapped: boolean;
  /** Whether each item has a line of its own, and so a comma. */
  isTall: boolean;
}

/** UTF-8 bytes of a UTF-16 code unit; each half of a surrogate pair counts two. */
const bytesOf = (code: number): number =>
  code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3;

function isTooWide(items: readonly string[]): boolean {
  let width = -2;
  for (const item of items) {
    width += 2;
    for (let index = 0; index < item.length && width <= maxWidth; index++)
      width += bytesOf(item.charCodeAt(index));
    if (width > maxWidth) return true;
  }
  return false;
}

export function printList(items: readonly string[], endsInComma = false): string {
  const isTall = isTooWide(items);
  const body = isTall
    ? items.map((item) => `${item.trim()},`).join('\n')
    : items.join(', ') + (endsInComma ? ',' : '');
  return isTall || body.includes('\n') ? `(\n  ${body.replace(/\r?\n/g, '\n  ')}\n)` : `(${body})`;
}

/** Skips a line break and its spaces. */
function skipBreak(input: string, start: number): number {
  let end = start + 1;
  while (input.charCodeAt(end) === 0x20) end++;
  return end;
}

/** `(a, b)`, with a line break allowed after the opening parenthesis, after any comma and before the closing one. */
export function looseList<T>(item: Rule<T>): Rule<List<T>> {
  return rule((input, start) => {
    if (input[start] !== '(') return failure(start, '(');
    const outer = reading.indent;
    const isOpen = input.charCodeAt(start + 1) === newline;
    const indent = isOpen ? outer + indentStep : outer;
    const items: T[] = [];
    let index = isOpen ? skipBreak(input, start + 1) : start + 1;
    let isAligned = !isOpen || index === start + 2 + indent;
    let width = -2;
    let innerBreaks = 0;
    let brokenGaps = 0;
    let endsInComma = false;
    let isClosedBelow = false;

    while (items.length > 0 || isOpen || input[index] !== ')') {
      reading.indent = indent;
      const reply = item._(input, index);
      reading.indent = outer;
      if (!reply.status) return reply;
      items.push(reply.value);
      // Measuring stops at the limit, so nested lists do not measure the same text over and over.
      for (width += 2; index < reply.index && width <= maxWidth; index++) {
        const code = input.charCodeAt(index);
        width += bytesOf(code);
        if (code !== newline) continue;
        innerBreaks++;
        index += indent;
      }
      index = reply.index;

      endsInComma = input[index] === ',';
      if (endsInComma) index++;
      if (input.charCodeAt(index) === newline) {
        const lineStart = index + 1;
        index = skipBreak(input, index);
        isClosedBelow = input[index] === ')';
        isAligned &&= index === lineStart + (isClosedBelow ? outer : indent);
        if (isClosedBelow) break;
        if (!endsInComma) return failure(index, ')');
        brokenGaps++;
      } else if (input[index] === ')') break;
      else if (endsInComma && input[index] === ' ') index++;
      else return failure(index, endsInComma ? 'a space' : ', or )');
    }

    const hasTallLayout = isOpen && isClosedBelow && endsInComma && brokenGaps === items.length - 1;
    // Typst measures before it turns CRLF into LF, so each inner break may have been a byte longer.
    const isTall = width > maxWidth || (hasTallLayout && width + innerBreaks > maxWidth);
    if (isTall && width <= maxWidth) noteUnusual();
    const hasFlatLayout = brokenGaps === 0 && isOpen === innerBreaks > 0 && isClosedBelow === isOpen;
    const isWellWrapped = isAligned && (isTall ? hasTallLayout : hasFlatLayout);
    return success(index + 1, { items, isOpen, endsInComma, isWellWrapped, isTall });
  });
}

export function checkWrapping(list: List<unknown>, start: number, end: number, needsComma = false): void {
  if (!list.isWellWrapped) {
    const layout = list.isTall ? 'each item on a line of its own' : 'this list on one line';
    const hint = `Typst wraps a list whose items take over ${maxWidth} bytes, and indents it by two spaces`;
    violate('wrapping', start, end, `expected ${layout}`, hint);
  } else if (!list.isTall && list.endsInComma !== needsComma)
    violate('wrapping', start, end, `expected ${needsComma ? 'a' : 'no'} comma after the last item`);
}

/** A list that is wrapped as Typst wraps it. */
export const list = <T>(item: Rule<T>): Rule<T[]> =>
  refine(
    checked(looseList(item), (found, start, end) => checkWrapping(found, start, end)),
    ({ items }) => items,
  );

/** Unescaped text, without the spaces that the lists around it added to its lines. */
export function unindented(
  input: string,
  start: number,
  end: number,
  indent: number = reading.indent,
): string {
  const text = input.slice(start, end);
  if (indent === 0 || !text.includes('\n')) return text;
  if (text.includes('\r')) noteUnusual();
  const lines = text.split(`\n${' '.repeat(indent)}`);
  if (lines.some((line) => line.includes('\n')))
    violate('wrapping', start, end, `expected ${indent} spaces after each line break`);
  return lines.join('\n');
}

// Why a string is not a value. The Parsimmon rules know a broken condition; the formal grammar places bad syntax.
import { ReprPrintError, type Explanation } from '../errors.js';
import { printValue } from '../forms/print-value.js';
import { scanCharacter, scanString } from '../lexical.js';
import type { ValueType } from '../names.js';
import { read } from '../read.js';
import type { Span, Violation } from '../reading.js';
import { describeReleases, everyRelease, only, releasesIn, type ReleaseSet } from '../releases.js';
import { typeOf } from '../type-of.js';
import type { Value } from '../types.js';
import { hintFor } from './hints.js';
import type { Start } from './notation.js';
import { findMismatch, type Mismatch } from './parser.js';
import { startOf } from './productions.js';

const maxQuoted = 40;

/** A short piece of the input, on one line and safe for a terminal. */
function quote(text: string): string {
  if (text === '') return 'the end of the string';
  if (text === ' ') return 'a space';
  if (/^\n *$/.test(text)) return 'a line break';
  const characters = [...text.slice(0, 4 * maxQuoted).replace(/\n */g, '⏎')];
  const isWhole = characters.length <= maxQuoted && text.length <= 4 * maxQuoted;
  const shown = characters
    .slice(0, maxQuoted)
    .join('')
    .replace(/\p{C}|[^\P{Z} ]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
  return `\`${shown}${isWhole ? '' : '…'}\``;
}

function describe(expected: Start[]): string {
  const nouns = [...new Set(expected.map((one) => (typeof one === 'string' ? `\`${one}\`` : one.noun)))];
  // A list can also wrap, which is rarely what was missing.
  const named = nouns.length > 1 ? nouns.filter((noun) => noun !== 'a line break') : nouns;
  if (named.length <= 1) return named[0] ?? 'the end of the value';
  return `${named.slice(0, -1).join(', ')} or ${named.at(-1)}`;
}

/** How the newest of these releases prints a value, if that is another, short string. */
function respelled(text: string, value: Value, releases: ReleaseSet): string | undefined {
  const release = releasesIn(releases).at(-1)!;
  try {
    const printed = printValue(value, only(release));
    return printed !== text && printed.length <= 2 * maxQuoted && !printed.includes('\n')
      ? `${release} prints \`${printed}\``
      : undefined;
  } catch (error) {
    if (error instanceof ReprPrintError) return undefined;
    throw error;
  }
}

function explainViolation(text: string, violation: Violation): Explanation {
  const { code, start, end } = violation;
  const found = code === 'nesting' ? 'more' : quote(text.slice(start, end));
  return { ...violation, message: `${violation.message}, found ${found}` };
}

/** Explains a string that other releases print. */
function explainRelease(
  text: string,
  releases: ReleaseSet,
  type?: ValueType,
  at?: Span,
): Explanation | undefined {
  const other = read(text, everyRelease, type);
  if (!other.value) return undefined;
  const { start, end } = at ?? { start: 0, end: text.length };
  // One reading can settle on some of the releases that print an ambiguous form.
  const printing = releasesIn(everyRelease)
    .map(only)
    .reduce((set, one) => (read(text, one, type).value ? set | one : set), 0);
  const advice = [
    `this is the spelling of Typst ${describeReleases(printing)}`,
    respelled(text, other.value, releases),
  ];
  return {
    code: 'release',
    message: `expected a spelling of Typst ${describeReleases(releases)}, found ${quote(text.slice(start, end))}`,
    start,
    end,
    hint: advice.filter(Boolean).join('; '),
  };
}

function explainType(text: string, type: ValueType): Explanation | undefined {
  const { value } = read(text);
  // A long stroke with a slip in it still reads as arguments.
  if (!value || (type === 'stroke' && value.type === 'arguments' && text.startsWith('('))) return undefined;
  const actual = typeOf(value);
  return {
    code: 'wrong-type',
    message: `expected ${startOf(type).noun}, found ${quote(text)}`,
    start: 0,
    end: text.length,
    hint: `this is a value of the type \`${actual}\``,
  };
}

/** A stray character is shown with the word that it starts: `#ff0000`, not `#`. */
function widened(text: string, { start, end }: Span): number {
  if (end !== scanCharacter(text, start) || /[\s(),]/.test(text[start]!)) return end;
  return end + /^[\w.%]*/.exec(text.slice(end, end + maxQuoted))![0].length;
}

/** Whether the input stops inside a form, perhaps at an ellipsis. */
function isCutShort(text: string, { start, end, inside }: Mismatch): boolean {
  const rest = text.slice(start);
  if (/^(?:…|\.\.\.)?$/.test(rest)) return start > 0;
  if (rest[0] === '"') return end === text.length && scanString(text, start) < 0;
  if (rest[0] === '<' || rest[0] === '[')
    return end === text.length && !/[>\]]/.test(rest) && (start > 0 || rest[0] === '<');
  return (
    inside.length > 1 && text.lastIndexOf('(', start - 1) >= 0 && start > 0 && /^(?:,|[^\s(),]*)$/.test(rest)
  );
}

function explainMismatch(text: string, mismatch: Mismatch): Explanation {
  const { start, expected } = mismatch;
  const end = expected.length === 0 ? text.length : widened(text, mismatch);
  const found = text.slice(start, end);
  const message = `expected ${describe(expected)}, found ${text === '' ? 'an empty string' : quote(found)}`;
  if (text === '') return { code: 'unexpected-end', message, start, end };
  if (expected.length > 0 && isCutShort(text, mismatch))
    return { code: 'unexpected-end', message, start, end, hint: 'the string seems to be cut short' };
  const hint = hintFor({ ...mismatch, text, found });
  return { code: 'unexpected-token', message, start, end, ...(hint && { hint }) };
}

/** Why none of these releases prints `text`, as a value of `type` or of any type. */
export function explain(text: string, releases: ReleaseSet, type?: ValueType): Explanation {
  const outcome = read(text, releases, type);
  const violation = outcome.value ? undefined : outcome.violation;
  if (releases !== everyRelease && (!violation || violation.code === 'release')) {
    const elsewhere = explainRelease(text, releases, type, violation);
    if (elsewhere) return elsewhere;
  }
  if (violation) return explainViolation(text, violation);
  const ofOtherType = type && explainType(text, type);
  if (ofOtherType) return ofOtherType;
  const start = startOf(type);
  return explainMismatch(
    text,
    findMismatch(text, type) ?? { start: 0, end: text.length, expected: [start], inside: [start.name] },
  );
}

// Why a string is not a value. The Parsimmon rules know a broken condition; the formal grammar places bad syntax.
import { ReprPrintError, type Explanation } from '../errors.js';
import { printNested, printValue } from '../forms/print-value.js';
import { scanCharacter, scanString } from '../lexical.js';
import type { Goal, ValueType } from '../names.js';
import { read, ruleFor } from '../read.js';
import { startReading, type Span, type Violation } from '../reading.js';
import { describeReleases, everyRelease, only, releasesIn, type ReleaseSet } from '../releases.js';
import { isTaggedValue, typeOf } from '../type-of.js';
import type { Nested } from '../types.js';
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
function respelled(text: string, value: Nested, releases: ReleaseSet): string | undefined {
  const release = releasesIn(releases).at(-1)!;
  try {
    const printed = isTaggedValue(value)
      ? printValue(value, only(release))
      : printNested(value, only(release));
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
function explainRelease(text: string, releases: ReleaseSet, goal?: Goal, at?: Span): Explanation | undefined {
  const other = read(text, everyRelease, goal);
  if (other.value === undefined) return undefined;
  const { start, end } = at ?? { start: 0, end: text.length };
  // One reading can settle on some of the releases that print an ambiguous form.
  const printing = releasesIn(everyRelease)
    .map(only)
    .reduce((set, one) => (read(text, one, goal).value === undefined ? set : set | one), 0);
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

/** Chevrotain keeps an object for every token, so past this length it would fill the heap. */
const maxTokenized = 2 ** 21;

/** Places bad syntax by where the Parsimmon rule stops, without the formal grammar's account of what could follow. */
function explainLong(text: string, releases: ReleaseSet, goal?: Goal): Explanation {
  startReading(releases);
  const reply = ruleFor(goal)._(text, 0);
  const start = reply.status ? reply.index : reply.furthest;
  const message = `expected ${reply.status ? 'the end of the value' : `the rest of ${startOf(goal).noun}`}, found ${quote(text.slice(start))}`;
  const code = start >= text.length - ', '.length ? 'unexpected-end' : 'unexpected-token';
  return { code, message, start, end: Math.min(start + 1, text.length) };
}

/** Why none of these releases prints `text`, read as `goal` or as any value. */
export function explain(text: string, releases: ReleaseSet, goal?: Goal): Explanation {
  const outcome = read(text, releases, goal);
  const violation = outcome.value === undefined ? outcome.violation : undefined;
  if (releases !== everyRelease && (!violation || violation.code === 'release')) {
    const elsewhere = explainRelease(text, releases, goal, violation);
    if (elsewhere) return elsewhere;
  }
  if (violation) return explainViolation(text, violation);
  const ofOtherType = goal && goal !== 'nested' && explainType(text, goal);
  if (ofOtherType) return ofOtherType;
  if (text.length > maxTokenized) return explainLong(text, releases, goal);
  const start = startOf(goal);
  return explainMismatch(
    text,
    findMismatch(text, goal) ?? { start: 0, end: text.length, expected: [start], inside: [start.name] },
  );
}

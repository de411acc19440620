// Runs a rule on a whole string. Parsimmon's own `parse` is never called: when it fails on `__proto__`, its cache
// of line numbers writes to `Object.prototype`.
import type { Rule } from './combinators.js';
import { formsByType } from './forms/by-type.js';
import { printValue } from './forms/print-value.js';
import { value as anyValue } from './forms/value.js';
import { wholeRepr } from './forms/whole-repr.js';
import { opaqueSpans } from './lexical.js';
import type { Goal, ValueType } from './names.js';
import { maxNesting, reading, startReading, type Span, type Violation } from './reading.js';
import { everyRelease, newestIn, only, releasesIn, type ReleaseSet } from './releases.js';
import { isTaggedValue, typeOf } from './type-of.js';
import type { Nested, Value } from './types.js';

export interface Accepted<T = Value> {
  value: T;
  /** The releases that print this string. */
  releases: ReleaseSet;
}

export interface Rejected {
  value?: undefined;
  /** Set where the syntax is right and a condition is broken, or where nesting passes the limit. */
  violation?: Violation;
}

export type Outcome<T = Value> = Accepted<T> | Rejected;

const badSyntax: Rejected = {};

/** Adds `repr` to a value that was just read, if no release that could have printed it gives its string back. */
export function keepSpelling<T extends Value>(value: T, text: string): T {
  if (!reading.needsRepr) {
    if (reading.releases & ~reading.unusualIn) return value;
    for (let rest = reading.releases; rest; rest -= newestIn(rest))
      if (printValue(value, newestIn(rest)) === text) return value;
  }
  return { ...value, repr: text };
}

function readOnce(rule: Rule<Nested>, text: string, releases: ReleaseSet, opaque?: Span): Outcome<Nested> {
  startReading(releases, opaque);
  const reply = rule._(text, 0);
  if (reply.status && reply.index === text.length) {
    if (reading.violation) return { violation: reading.violation };
    const value = rule === wholeRepr ? reply.value : keepSpelling(reply.value as Value, text);
    return { releases: reading.releases, value };
  }
  if (reading.tooDeepAt < 0) return badSyntax;
  const message = `expected at most ${maxNesting} levels of nesting`;
  return { violation: { code: 'nesting', start: reading.tooDeepAt, end: reading.tooDeepAt + 1, message } };
}

function readInSomeRelease(
  rule: Rule<Nested>,
  text: string,
  releases: ReleaseSet,
  opaque?: Span,
): Outcome<Nested> {
  const outcome = readOnce(rule, text, releases, opaque);
  if (
    outcome.value !== undefined ||
    !reading.chose ||
    !outcome.violation ||
    outcome.violation.code === 'nesting'
  )
    return outcome;
  // An early choice may have ruled out the release that a later spelling needs.
  for (const release of releasesIn(releases).reverse()) {
    const retried = readOnce(rule, text, only(release), opaque);
    if (retried.value !== undefined) return retried;
  }
  return outcome;
}

/** Where unescaped text has misled the rule, it tries again with a nested part taken whole. */
function readWith(rule: Rule<Nested>, text: string, releases: ReleaseSet): Outcome<Nested> {
  let outcome = readInSomeRelease(rule, text, releases);
  if (outcome.value !== undefined || outcome.violation?.code === 'nesting' || !text.endsWith(')'))
    return outcome;
  for (const span of opaqueSpans(text)) {
    const retried = readInSomeRelease(rule, text, releases, span);
    if (retried.value !== undefined) return retried;
    if (outcome === badSyntax) outcome = retried;
  }
  return outcome;
}

export const ruleFor = (goal?: Goal): Rule<Nested> =>
  goal === undefined ? anyValue : goal === 'nested' ? wholeRepr : formsByType()[goal].rule;

/** Reads a string as one of these releases prints it: as `goal`, or else as a value in its plainest reading. */
export function read(text: string, releases?: ReleaseSet, goal?: ValueType): Outcome;
export function read(text: string, releases: ReleaseSet, goal?: Goal): Outcome<Nested>;
export function read(text: string, releases: ReleaseSet = everyRelease, goal?: Goal): Outcome<Nested> {
  const outcome = readWith(ruleFor(goal), text, releases);
  if (goal !== 'nested' || !isTaggedValue(outcome.value)) return outcome;
  // A value that `repr()` prints as an export does is read as in an export, and so gets its `repr` member.
  const exported = readWith(ruleFor(typeOf(outcome.value)), text, releases);
  return exported.value ? exported : outcome;
}

// Runs a rule on a whole string. Parsimmon's own `parse` is never called: when it fails on `__proto__`, its cache
// of line numbers writes to `Object.prototype`.
import type { Rule } from './combinators.js';
import { formsByType } from './forms/by-type.js';
import { printValue } from './forms/print-value.js';
import { value as anyValue } from './forms/value.js';
import { opaqueSpans } from './lexical.js';
import type { ValueType } from './names.js';
import { maxNesting, reading, startReading, type Span, type Violation } from './reading.js';
import { everyRelease, only, releasesIn, type ReleaseSet } from './releases.js';
import type { Value } from './types.js';

export interface Accepted {
  value: Value;
  /** The releases that print this string. */
  releases: ReleaseSet;
}

export interface Rejected {
  value?: undefined;
  /** Set where the syntax is right and a condition is broken, or where nesting passes the limit. */
  violation?: Violation;
}

export type Outcome = Accepted | Rejected;

const badSyntax: Rejected = {};

/** Adds `repr` to a value that was just read, if no release that could have printed it gives its string back. */
export function keepSpelling<T extends Value>(value: T, text: string): T {
  if (!reading.unusual) return value;
  for (let release = (everyRelease + 1) >> 1; release > 0; release >>= 1)
    if (reading.releases & release && printValue(value, release) === text) return value;
  return { ...value, repr: text };
}

function readOnce(rule: Rule<Value>, text: string, releases: ReleaseSet, opaque?: Span): Outcome {
  startReading(releases, opaque);
  const reply = rule._(text, 0);
  if (reply.status && reply.index === text.length) {
    if (reading.violation) return { violation: reading.violation };
    return {
      releases: reading.releases,
      value: opaque ? { ...reply.value, repr: text } : keepSpelling(reply.value, text),
    };
  }
  if (reading.tooDeepAt < 0) return badSyntax;
  const message = `expected at most ${maxNesting} levels of nesting`;
  return { violation: { code: 'nesting', start: reading.tooDeepAt, end: reading.tooDeepAt + 1, message } };
}

function readInSomeRelease(rule: Rule<Value>, text: string, releases: ReleaseSet, opaque?: Span): Outcome {
  const outcome = readOnce(rule, text, releases, opaque);
  if (outcome.value || !reading.chose || !outcome.violation || outcome.violation.code === 'nesting')
    return outcome;
  // An early choice may have ruled out the release that a later spelling needs.
  for (const release of releasesIn(releases).reverse()) {
    const retried = readOnce(rule, text, only(release), opaque);
    if (retried.value) return retried;
  }
  return outcome;
}

/** Reads a string as one of these releases prints it: as a value of `type`, or in its plainest reading. */
export function read(text: string, releases: ReleaseSet = everyRelease, type?: ValueType): Outcome {
  const rule: Rule<Value> = type ? formsByType()[type].rule : anyValue;
  let outcome = readInSomeRelease(rule, text, releases);
  if (outcome.value || outcome.violation?.code === 'nesting' || !text.endsWith(')')) return outcome;
  for (const span of opaqueSpans(text)) {
    const retried = readInSomeRelease(rule, text, releases, span);
    if (retried.value) return retried;
    if (outcome === badSyntax) outcome = retried;
  }
  return outcome;
}

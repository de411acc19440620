// `typst-repr/grammar`: the Parsimmon rules, to compose with Parsimmon's own combinators.
import P from 'parsimmon';
import { failure, oneOf, rule, success, type Rule } from './combinators.js';
import { formsByType } from './forms/by-type.js';
import { label as labelRule, module as moduleRule, tidyLabel } from './forms/label.js';
import { selector as selectorRule } from './forms/selector.js';
import { embeddedValue } from './forms/value.js';
import type { ValueType } from './names.js';
import { keepSpelling } from './read.js';
import { reading, startReading } from './reading.js';
import { everyRelease, only, toRelease, type Release, type ReleaseSet } from './releases.js';
import type { Value, ValueOf } from './types.js';

/** The Parsimmon that the rules are built with. */
export { P as Parsimmon };

/** A parser for each type, and `value` for any. Each reads one value and leaves the rest of the input. */
export type Grammar = { readonly [T in ValueType]: P.Parser<ValueOf<T>> } & {
  readonly value: P.Parser<Value>;
};

/**
 * Like `parser.parse(text)`, and safe on any text. When Parsimmon's own `parse` fails on `__proto__` or
 * `constructor`, it writes to built-in objects.
 */
export function parseWith<T>(parser: P.Parser<T>, text: string): P.Result<T> {
  const reply = (parser.skip(P.eof) as Rule<T>)._(text, 0);
  if (reply.status) return { status: true, value: reply.value };
  const lines = text.slice(0, reply.furthest).split('\n');
  const index = { offset: reply.furthest, line: lines.length, column: lines.at(-1)!.length + 1 };
  return { status: false, index, expected: reply.expected };
}

/** A rule that keeps no state between calls, and fails where a condition is broken. */
function standalone(inner: Rule<Value>, releases: ReleaseSet): P.Parser<Value> {
  const parser = rule((input, start) => {
    startReading(releases);
    const reply = inner._(input, start);
    if (!reply.status) return reply;
    const { violation } = reading;
    if (violation) return failure(violation.start, violation.message.replace(/^expected /, ''));
    return success(reply.index, keepSpelling(reply.value, input.slice(start, reply.index)));
  });
  parser.parse = (text) => parseWith(parser, text);
  return parser;
}

function build(releases: ReleaseSet): Grammar {
  const rules = {
    ...Object.fromEntries(Object.entries(formsByType()).map(([type, { rule }]) => [type, rule])),
    label: oneOf(tidyLabel, labelRule),
    module: moduleRule,
    selector: selectorRule,
    value: embeddedValue,
  };
  return Object.fromEntries(
    Object.entries<Rule<Value>>(rules).map(([name, inner]) => [name, standalone(inner, releases)]),
  ) as Grammar;
}

/** The rules for the spellings of every release. */
export const grammar: Grammar = build(everyRelease);

/** The rules for the spellings of one release. */
export const grammarOf = (release: Release): Grammar => build(only(toRelease(release)));

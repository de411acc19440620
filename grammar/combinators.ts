// Parsimmon combinators that keep `reading` right when they backtrack. They replace `seq` and `alt`, which sort
// a set of expectations at every step, even on success.
import P from 'parsimmon';
import { standsAt } from './lexical.js';
import { maxNesting, reading, spelledBy } from './reading.js';
import type { ReleaseSet } from './releases.js';

/** A Parsimmon parser, with the step that Parsimmon's own combinators call. */
export interface Rule<T> extends P.Parser<T> {
  _(input: string, start: number): Reply<T>;
}
export type Reply<T> = P.Reply<T>;
type Results<Rules extends readonly Rule<unknown>[]> = {
  [K in keyof Rules]: Rules[K] extends Rule<infer T> ? T : never;
};

const nothing: string[] = [];

export const success = <T>(index: number, value: T): Reply<T> =>
  ({ status: true, index, value, furthest: -1, expected: nothing }) as Reply<T>;

export const failure = (furthest: number, expected: string): P.FailureReply =>
  ({ status: false, index: -1, value: null, furthest, expected: [expected] }) as P.FailureReply;

export const rule = <T>(step: (input: string, start: number) => Reply<T>): Rule<T> => P(step) as Rule<T>;

/** Defers a rule that refers to itself, or to a module that refers back. */
export const lazy = <T>(build: () => Rule<T>): Rule<T> => P.lazy(build) as Rule<T>;

/** A fixed text. */
export function literal<const T>(text: string, value: T): Rule<T> {
  return rule((input, start) =>
    standsAt(text, input, start) ? success(start + text.length, value) : failure(start, text),
  );
}

/** The text up to where `scan` stops. It gives -1 for no match. */
export function token(expected: string, scan: (input: string, start: number) => number): Rule<string> {
  return rule((input, start) => {
    const end = scan(input, start);
    return end < 0 ? failure(start, expected) : success(end, input.slice(start, end));
  });
}

/** A sequence, written as it prints: form`luma(${percent})`((lightness) => …). */
export function form<const Rules extends readonly Rule<unknown>[]>(
  texts: readonly string[],
  ...parts: Rules
): <T>(build: (...values: Results<Rules>) => T) => Rule<T> {
  const between = [...texts];
  return (build) =>
    rule((input, start) => {
      const values = new Array<unknown>(parts.length);
      let index = start;
      for (let part = 0; ; part++) {
        const text = between[part]!;
        if (!standsAt(text, input, index)) return failure(index, text);
        index += text.length;
        if (part === parts.length) return success(index, build(...(values as unknown as Results<Rules>)));
        const reply = parts[part]!._(input, index);
        if (!reply.status) return reply;
        values[part] = reply.value;
        index = reply.index;
      }
    });
}

/** `inner`, after a fixed text. */
export const after = <T>(prefix: string, inner: Rule<T>): Rule<T> =>
  rule((input, start) =>
    standsAt(prefix, input, start) ? inner._(input, start + prefix.length) : failure(start, prefix),
  );

/** Like `map`, with the place of the match. `undefined` rejects it. */
export function refine<T, U>(
  inner: Rule<T>,
  build: (value: T, start: number, end: number, input: string) => U | undefined,
  expected = 'a value',
): Rule<U> {
  return rule((input, start) => {
    const reply = inner._(input, start);
    if (!reply.status) return reply;
    const value = build(reply.value, start, reply.index, input);
    return value === undefined ? failure(start, expected) : success(reply.index, value);
  });
}

/** Runs `check` on each match, to note its conditions. */
export function checked<T>(
  inner: Rule<T>,
  check: (value: T, start: number, end: number, input: string) => void,
): Rule<T> {
  return rule((input, start) => {
    const reply = inner._(input, start);
    if (reply.status) check(reply.value, start, reply.index, input);
    return reply;
  });
}

/** A form that only these releases print. */
export const spelled = <T>(releases: ReleaseSet, inner: Rule<T>): Rule<T> =>
  checked(inner, (_, start, end) => spelledBy(releases, start, end));

function attempt<T>(inner: Rule<T>, input: string, start: number): Reply<T> {
  const { releases, violation, unusualIn, needsRepr } = reading;
  const reply = inner._(input, start);
  if (!reply.status) {
    reading.releases = releases;
    reading.violation = violation;
    reading.unusualIn = unusualIn;
    reading.needsRepr = needsRepr;
  }
  return reply;
}

/** The first alternative that matches. Reading stays linear as long as all but the last fail without recursing. */
export function oneOf<const Rules extends readonly Rule<unknown>[]>(
  ...alternatives: Rules
): Rule<Results<Rules>[number]> {
  return rule((input, start) => {
    let furthest: P.FailureReply | undefined;
    for (const alternative of alternatives) {
      const reply = attempt(alternative, input, start);
      if (reply.status) return reply as Reply<Results<Rules>[number]>;
      if (!furthest || reply.furthest > furthest.furthest) furthest = reply;
    }
    return furthest!;
  });
}

/** `prefix` and then `inner`, or nothing. */
export function optional<T>(prefix: string, inner: Rule<T>, suffix = ''): Rule<T | undefined> {
  const whole = suffix ? form([prefix, suffix], inner)((value) => value) : after(prefix, inner);
  return rule((input, start) => {
    const reply = standsAt(prefix, input, start) && attempt(whole, input, start);
    return reply && reply.status ? reply : success(start, undefined);
  });
}

/** Matches only where `inner` also breaks no condition, so that another alternative gets its turn. */
export function flawless<T>(inner: Rule<T>): Rule<T> {
  return rule((input, start) => {
    const earlier = reading.violation;
    reading.violation = undefined;
    const reply = inner._(input, start);
    const flawed = reading.violation !== undefined;
    reading.violation = earlier;
    reading.chose = true;
    return reply.status && flawed ? failure(start, 'a value as Typst prints it') : reply;
  });
}

/**
 * Two spellings of one form, which some strings share: `cmyk(10.2%, …)` can be old or new. The first that breaks no
 * condition gives the value, and the releases of both remain possible.
 */
export function eitherSpelling<T>(first: Rule<T>, second: Rule<T>): Rule<T> {
  const [strictFirst, strictSecond] = [flawless(first), flawless(second)];
  const otherwise = oneOf(strictSecond, first, second);
  return rule((input, start) => {
    const before = reading.releases;
    const reply = attempt(strictFirst, input, start);
    if (!reply.status) return otherwise._(input, start);
    const ofFirst = reading.releases;
    reading.releases = before;
    reading.releases = attempt(strictSecond, input, start).status ? ofFirst | reading.releases : ofFirst;
    return reply;
  });
}

/** Matches only at the end of the input. */
export const last = <T>(inner: Rule<T>): Rule<T> =>
  rule((input, start) => {
    const reply = inner._(input, start);
    return !reply.status || reply.index === input.length ? reply : failure(reply.index, 'the end');
  });

export type Branch<T> = readonly [prefixes: string | readonly string[], rule: Rule<T>];

/** Commits to the first branch whose prefix comes next, found by its first character. Consumes no prefix. */
export function dispatch<T>(branches: readonly Branch<T>[], otherwise: Rule<T> | string): Rule<T> {
  const slot = (text: string, index: number): number => text.charCodeAt(index) & 0x7f;
  const table = new Array<{ prefix: string; branch: Rule<T> }[]>(0x80).fill([]);
  for (const [prefixes, branch] of branches)
    for (const prefix of typeof prefixes === 'string' ? [prefixes] : prefixes)
      table[slot(prefix, 0)] = [...table[slot(prefix, 0)]!, { prefix, branch }];
  return rule((input, start) => {
    const candidates = table[slot(input, start)]!;
    for (let index = 0; index < candidates.length; index++)
      if (standsAt(candidates[index]!.prefix, input, start)) return candidates[index]!.branch._(input, start);
    return typeof otherwise === 'string' ? failure(start, otherwise) : otherwise._(input, start);
  });
}

/** The longest of some fixed words. */
export const keyword = <const Word extends string>(words: readonly Word[], quote = ''): Rule<Word> =>
  dispatch(
    words
      .toSorted((one, other) => other.length - one.length)
      .map((word) => [quote + word + quote, literal(quote + word + quote, word)]),
    words.join(' or '),
  );

/** One or more items, on one line however long. */
export function separated<T>(item: Rule<T>): Rule<T[]> {
  return rule((input, start) => {
    const items: T[] = [];
    for (let index = start; ;) {
      const reply = item._(input, index);
      if (!reply.status) return reply;
      items.push(reply.value);
      if (!input.startsWith(', ', reply.index)) return success(reply.index, items);
      index = reply.index + 2;
    }
  });
}

export function refuseNesting(index: number): P.FailureReply {
  reading.tooDeepAt = index;
  return failure(index, `at most ${maxNesting} levels of nesting`);
}

/** Counts one level against the nesting limit. */
export function deeper<T>(inner: Rule<T>): Rule<T> {
  return rule((input, start) => {
    if (reading.depth >= maxNesting) return refuseNesting(start);
    reading.depth++;
    const reply = inner._(input, start);
    reading.depth--;
    return reply;
  });
}

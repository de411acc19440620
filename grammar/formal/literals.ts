import { literalsIn } from './notation.js';
import { allProductions } from './productions.js';

let all: readonly string[] | undefined;

/** Every fixed token of the grammar, longest first. */
export const literals = (): readonly string[] =>
  (all ??= [...new Set(allProductions().flatMap((one) => literalsIn(one.body())))].sort(
    (one, other) => other.length - one.length,
  ));

/** `rgb(`, `gradient.linear(`: the fixed tokens that open a named form. */
export const constructors = (): string[] => literals().filter((text) => /^[a-z][\w.-]*\($/i.test(text));

// The cases that are fair to put to another reader, which gets a string and neither a type nor a release.
import { valueTypes } from '../../grammar/names.js';
import { releases } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import { difference, isObject } from '../base/plain-data.js';
import { print } from '../values/print.js';
import { asJson } from '../values/stringify.js';
import { tryParse } from '../values/try-parse.js';
import { familyOf, type Family } from './families.js';
import { samples, type Plan, type Sample } from './samples.js';
import type { Scope } from './scope.js';

export interface Case {
  family: Family;
  text: string;
  /** As JSON holds it; `null` for a string that is not a value. */
  expected: Value | null;
}

/** How much an opaque part covers is this parser's choice, not part of the language. */
const holdsOpaque = (data: unknown): boolean =>
  isObject(data) &&
  Object.values(data).some(
    (part) => isObject(part) && ((part.type === 'opaque' && part.repr !== '..') || holdsOpaque(part)),
  );

/** `tiling((1pt, 1pt), ..)` has a spacing in 0.14 and none in 0.15. */
function dependsOnRelease(text: string): boolean {
  const readings = releases.flatMap((release) => tryParse(text, { release }) ?? []).map(asJson);
  return readings.some((reading) => difference(readings[0], reading));
}

function valueCase(text: string, expected: Value, scope: Scope): Case | undefined {
  if (!scope.types.includes(typeOf(expected)) || holdsOpaque(expected) || dependsOnRelease(text))
    return undefined;
  return { family: familyOf(typeOf(expected)), text, expected };
}

/**
 * The case for any string, with the answer that this package gives; a string that is no value counts under `family`.
 * There is none where the answer depends on a type or a release, or lies outside the scope.
 */
export function caseFor(text: string, family: Family, scope: Scope): Case | undefined {
  const plain = tryParse(text);
  if (!plain)
    return valueTypes.some((as) => tryParse(text, { as })) ? undefined : { family, text, expected: null };
  if (scope.release && !tryParse(text, { release: scope.release })) return undefined;
  return valueCase(text, asJson(plain), scope);
}

function sampledCase(sample: Sample, scope: Scope): Case | undefined {
  if (sample.kind === 'near-miss') return { family: sample.family, text: sample.text, expected: null };
  const text = sample.kind === 'value' ? print(sample.value, { release: sample.release }) : sample.text;
  return caseFor(text, sample.family, scope);
}

function* allCases(plan: Plan): Generator<Case | undefined> {
  for (const { string, value, as, needsRelease } of plan.corpus.valid)
    if (!as && !needsRelease) yield valueCase(string, value, plan.scope);
  for (const { string, family } of plan.corpus.invalid) yield { family, text: string, expected: null };
  for (const sample of samples(plan)) yield sampledCase(sample, plan.scope);
}

/** The corpus first, then the samples. No batch holds a string twice. */
export function* batchesOfCases(plan: Plan, size: number): Generator<Case[]> {
  let batch = new Map<string, Case>();
  for (const one of allCases(plan)) {
    if (one && !batch.has(one.text)) batch.set(one.text, one);
    if (batch.size < size) continue;
    yield [...batch.values()];
    batch = new Map();
  }
  if (batch.size > 0) yield [...batch.values()];
}

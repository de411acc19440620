// The random part of a run. The seed alone decides it.
import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import { mutationOf, nearMiss, printedValue, valueOfType } from '../arbitraries/index.js';
import type { Corpus } from './corpus.js';
import { familyOf, type Family } from './families.js';
import { releasesFor, type Scope } from './scope.js';

export type Sample = { family: Family } & (
  { kind: 'value'; value: Value; release: Release } | { kind: 'near-miss' | 'mutation'; text: string }
);

export interface Plan {
  scope: Scope;
  corpus: Corpus;
  seed: number;
  /** How many samples to add to the corpus. */
  count: number;
}

/** Samples are drawn this many at a time, so that a long run needs no more memory than a short one. */
const chunkSize = 1000;

function samplesOf(family: Family, { scope, corpus }: Plan): Arbitrary<Sample> {
  const { release } = scope;
  const types = scope.types.filter((type) => familyOf(type) === family);
  const values = types.flatMap((type) =>
    releasesFor(type, scope).map((release) =>
      valueOfType(type, { release }).map((value): Sample => ({ family, kind: 'value', value, release })),
    ),
  );
  const originals = types.map((type) => printedValue({ type, release }));
  const known = corpus.valid.filter(({ value }) => types.includes(typeOf(value)));
  if (known.length > 0)
    originals.push(fc.noBias(fc.nat(known.length - 1)).map((index) => known[index]!.string));
  return fc.oneof(
    { weight: 2, arbitrary: fc.oneof(...values) },
    {
      weight: 2,
      arbitrary: mutationOf(fc.oneof(...originals), { release }).map((text): Sample => ({
        family,
        kind: 'mutation',
        text,
      })),
    },
    fc
      .oneof(...types.map((type) => nearMiss({ type, release })))
      .map((text): Sample => ({ family, kind: 'near-miss', text })),
  );
}

export function* samples(plan: Plan): Generator<Sample> {
  const any = fc.oneof(...plan.scope.families.map((family) => samplesOf(family, plan)));
  const chunkSeeds = fc.sample(fc.noBias(fc.integer()), {
    seed: plan.seed,
    numRuns: Math.ceil(plan.count / chunkSize),
  });
  for (const [chunk, seed] of chunkSeeds.entries())
    yield* fc.sample(any, { seed, numRuns: Math.min(chunkSize, plan.count - chunk * chunkSize) });
}

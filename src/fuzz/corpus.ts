// Reads the part of the shipped corpus that a run covers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import type { Family } from './families.js';
import type { Scope } from './scope.js';

export interface ValidLine {
  string: string;
  releases: Release[];
  as?: ValueType;
  needsRelease?: boolean;
  /** As JSON holds it: a non-finite number is a string. */
  value: Value;
}

export interface InvalidLine {
  string: string;
  family: Family;
}

interface CollisionLine {
  string: string;
  readings: Omit<ValidLine, 'string'>[];
}

export interface Corpus {
  valid: ValidLine[];
  invalid: InvalidLine[];
}

function readLines<T>(file: string): T[] {
  try {
    const lines = readFileSync(file, 'utf8').split('\n');
    return lines.filter(Boolean).map((line) => JSON.parse(line) as T);
  } catch (cause) {
    throw new Error(`cannot read the corpus file ${file}: ${(cause as Error).message}`, { cause });
  }
}

export function readCorpus(directory: string, { types, families, release }: Scope): Corpus {
  const values = families.flatMap((family) =>
    readLines<ValidLine>(join(directory, 'values', `${family}.jsonl`)),
  );
  const collisions = readLines<CollisionLine>(join(directory, 'collisions.jsonl')).flatMap(
    ({ string, readings }) => readings.map((reading) => ({ ...reading, string, needsRelease: true })),
  );
  return {
    valid: [...values, ...collisions]
      .filter(
        ({ value, releases }) => types.includes(typeOf(value)) && (!release || releases.includes(release)),
      )
      .map((line) => (release ? { ...line, releases: [release] } : line)),
    invalid: readLines<InvalidLine>(join(directory, 'invalid.jsonl')).filter(({ family }) =>
      families.includes(family),
    ),
  };
}

// Reads the corpus's files of values, near misses and collisions. corpus/README.md describes them.
import { readdirSync, readFileSync } from 'node:fs';
import type { ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';
import type { Value } from '../../grammar/types.js';

export interface Reading {
  readonly source: string;
  readonly releases: readonly Release[];
  readonly as?: ValueType;
  /** As in JSON, where a non-finite number is a string. */
  readonly value: Value;
}

export interface ValidCase extends Reading {
  readonly family: string;
  readonly string: string;
  readonly needsRelease?: true;
  readonly provenance: 'compiler' | 'source';
}

export interface InvalidCase {
  readonly string: string;
  readonly family: string;
  readonly reason: string;
}

export interface Collision {
  readonly string: string;
  readonly readings: readonly Reading[];
}

export const corpusUrl = (path: string): URL => new URL(`../../corpus/${path}`, import.meta.url);

export const readCorpusFile = (path: string): string => readFileSync(corpusUrl(path), 'utf8');

export const readJsonLines = <T>(path: string): T[] =>
  readCorpusFile(path)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as T);

export const families: readonly string[] = readdirSync(corpusUrl('values'))
  .map((name) => name.replace(/\.jsonl$/, ''))
  .sort();

export const validCases: readonly ValidCase[] = families.flatMap((family) =>
  readJsonLines<Omit<ValidCase, 'family'>>(`values/${family}.jsonl`).map((line) => ({ ...line, family })),
);

export const invalidCases: readonly InvalidCase[] = readJsonLines('invalid.jsonl');
export const collisions: readonly Collision[] = readJsonLines('collisions.jsonl');

export const disagreements: readonly { string: string; valid: boolean; reason: string }[] =
  readJsonLines('disagreements.jsonl');

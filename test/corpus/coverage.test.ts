import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { typeWords, valueTypes } from '../../grammar/names.js';
import { releases, releasesIn, spellings, type Release } from '../../grammar/releases.js';
import { parse, tryParse, typeOf } from '../../src/index.js';
import { shapes, type Shape } from '../../src/tagged/shapes.js';
import { corpusUrl, families, invalidCases, readCorpusFile, validCases } from '../support/corpus.js';
import { catalogue, sides } from './spellings.js';

// A case with `repr` can look like another release's spelling by rounding alone.
const matching = (pattern: RegExp) =>
  validCases.filter(
    ({ string, value }) => pattern.test(string) && (value.repr === undefined || value.type === 'opaque'),
  );
const releasesPrinting = (pattern: RegExp): Release[] =>
  releases.filter((release) => matching(pattern).some((one) => one.releases.includes(release)));

test('every entry of the table of releases has its patterns', () => {
  expect(Object.keys(sides).sort()).toEqual(Object.keys(spellings).sort());
});

describe.each(Object.entries(sides))('%s', (name, [spelling, otherwise]) => {
  const inside = releasesIn(spellings[name as keyof typeof spellings]);
  const outside = releases.filter((release) => !inside.includes(release));

  test('has cases in exactly its releases', () => {
    expect(releasesPrinting(spelling)).toEqual(inside);
  });

  test('has another side', () => {
    if (otherwise) {
      expect(releasesPrinting(otherwise).filter((release) => outside.includes(release))).not.toEqual([]);
      return;
    }
    const { string, as } = matching(spelling)[0]!;
    for (const release of outside)
      expect(tryParse(string, { as, release })).not.toEqual(parse(string, { as }));
  });
});

test('the families are those of the catalogue', () => {
  expect(families).toEqual(Object.keys(catalogue).sort());
  expect([...new Set(invalidCases.map(({ family }) => family))].sort()).toEqual(families);
});

test.each(Object.entries(catalogue))('every spelling of %s has a case', (family, wanted) => {
  const strings = validCases.filter((one) => one.family === family).map(({ string }) => string);
  const isMet = (one: string | RegExp) =>
    strings.some((string) => (typeof one === 'string' ? one === string : one.test(string)));
  expect(wanted.filter((one) => !isMet(one))).toEqual([]);
});

test('every name of a type has a case', () => {
  const printed = validCases.filter(({ value }) => value.type === 'type').map(({ string }) => string);
  expect(typeWords.filter((word) => !printed.includes(word.printed))).toEqual([]);
});

test('every type has a case', () => {
  expect(new Set(validCases.map(({ value }) => typeOf(value)))).toEqual(new Set(valueTypes));
});

/** `stroke`, `stroke.cap`, `gradient conic.angle`: each tag, and each member under it. */
const withMembers = (tag: string, members: string[]): string[] => [
  tag,
  ...members.map((member) => `${tag}.${member}`),
];

function tagsOfShape(shape: Shape): string[] {
  if (typeof shape === 'string' || shape.is !== 'object' || !shape.required.type) return [];
  const words = [shape.required.type, shape.required.kind].flatMap((one) =>
    typeof one === 'object' && one.is === 'word' ? one.words : [],
  );
  const members = Object.keys({ ...shape.required, ...shape.optional }).filter((member) => member !== 'repr');
  return withMembers(words.join(' '), members);
}

function tagsOfData(data: unknown): string[] {
  if (typeof data !== 'object' || data === null) return [];
  const { type, kind } = data as { type?: string; kind?: string };
  const own = type ? withMembers(kind ? `${type} ${kind}` : type, Object.keys(data)) : [];
  return [...own, ...Object.values(data).flatMap(tagsOfData)];
}

test('every tag has a case for each of its members', () => {
  const wanted = Object.values(shapes).flatMap(tagsOfShape);
  const found = new Set(validCases.flatMap(({ value }) => tagsOfData(value)));
  expect(wanted).toContain('gradient radial.focal-radius');
  // No release prints this one yet, so its cases are in test/grammar/unreleased.test.ts.
  expect(wanted.filter((tag) => !found.has(tag))).toEqual(['tiling.angle']);
});

test('only a release with a compiler has cases from one', () => {
  const confirmed = validCases
    .filter(({ provenance }) => provenance === 'compiler')
    .flatMap((one) => one.releases);
  expect(new Set(confirmed)).toEqual(new Set(releases.slice(releases.indexOf('0.8'))));
});

test('the manual names every file of the corpus', () => {
  const manual = readCorpusFile('README.md');
  const names = readdirSync(corpusUrl('.')).filter((name) => name !== 'README.md');
  expect([...names, ...families].filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
});

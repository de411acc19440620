// Compiler, export, tagged data, source, compiler: the second export must be the first.
import { readdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { files } from '../../corpus/generator/compilers/project.js';
import { downgrade, ReprDataError, toTypst, upgrade } from '../../src/index.js';
import { readElement } from '../../src/content/reader.js';
import { observations } from '../model/observations.js';
import { scratch } from '../support/cli.js';
import { corpusUrl, readCorpusFile } from '../support/corpus.js';
import { hostileContent } from '../support/hostile.js';
import { evaluate, uncut } from './round-trip.js';

/** Typst adds these to an element that it has laid out, and no call can set them. */
const withoutComputed = (data) =>
  JSON.parse(JSON.stringify(data), (_, part) => {
    const computed = readElement(part)?.row.computed;
    const isSet = ([key, field]) => !computed.includes(key) && (key !== 'theme' || field);
    return computed ? Object.fromEntries(Object.entries(part).filter(isSet)) : part;
  });

describe.each(['0.11', '0.13', '0.15'])('Typst %s', (release) => {
  const folder = scratch(files);

  /** Gives how many of the exports had lost nothing. */
  function expectRoundTrips(exports) {
    const cases = exports.flatMap((exported) => {
      try {
        const tagged = upgrade(exported, { typst: release, force: true });
        return [{ exported, source: toTypst(tagged, { typst: release }) }];
      } catch (error) {
        if (error instanceof ReprDataError && error.code === 'unprintable') return [];
        throw error;
      }
    });
    const results = evaluate(
      release,
      folder,
      cases.map(({ source }) => source),
    );
    const isSame = (one, other) =>
      isDeepStrictEqual(uncut(withoutComputed(one)), uncut(withoutComputed(other)));
    const misses = cases.map((one, index) => ({ ...one, found: results[index] }));
    expect(
      misses.filter(({ exported, found }) => !isSame(exported, found)).map((miss) => JSON.stringify(miss)),
    ).toEqual([]);
    return cases.length;
  }

  test("the corpus's documents", () => {
    const items = readdirSync(corpusUrl('exports'))
      .filter((name) => name.endsWith(`-${release}.json`))
      .flatMap((name) => JSON.parse(readCorpusFile(`exports/${name}`)));
    expect(expectRoundTrips(items)).toBeGreaterThan(0.7 * items.length);
  });

  test('the rows of fields.jsonl', () => {
    const rows = observations.filter((row) => row.release === release && !row.json.includes(',"func":'));
    expect(expectRoundTrips(rows.map(({ json }) => JSON.parse(json)))).toBeGreaterThan(0.7 * rows.length);
  });

  test('arbitrary content with hostile text', () => {
    const samples = fc.sample(hostileContent(), { seed: 3, numRuns: 1500 });
    const results = evaluate(
      release,
      folder,
      samples.map((content) => toTypst(content, { typst: release })),
    );
    for (const [index, content] of samples.entries())
      expect([toTypst(content, { typst: release }), uncut(results[index])]).toEqual([
        toTypst(content, { typst: release }),
        uncut(downgrade(content, { typst: release })),
      ]);
  });
});

// Random values, each beside its own `repr` as a string. Types and digits come from Typst's accessors.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { acceptsTerms } from '../../corpus/generator/values/observe.mjs';
import { toTerm } from '../../corpus/generator/values/terms.mjs';
import { createDice } from '../../corpus/generator/random/dice.mjs';
import { randomTerms } from '../../corpus/generator/random/terms.mjs';
import { typeOf } from '../../grammar/type-of.js';
import { run, scratch } from '../support/cli.js';
import { commandLines, compilerReleases, typst } from '../support/compilers.js';
import { corpusUrl } from '../support/corpus.js';

const drawsPerFamily = 40;
const accessors = readFileSync(corpusUrl('generator/values/describe.typ'), 'utf8');
const newestNames = {
  'relative length': 'relative',
  pattern: 'tiling',
  'csl style': 'csl-style',
  'spot colorant': 'spot',
};

/** Each number that the accessors give, beside ours. */
function* numberPairs(described, found) {
  if (described?.$unrounded !== undefined) yield [described.$unrounded, found];
  else if (typeof described === 'object' && described !== null)
    for (const key in described) yield* numberPairs(described[key], found?.[key]);
}

/** A colour's channel has 32 bits, and we write the shortest number that gives them. */
const isSame = (exact, found) => exact === found || Math.abs(found - exact) <= Math.abs(exact) * 2e-7;

async function documentOf(release) {
  const families = Object.entries(randomTerms(createDice(7), release));
  const drawn = families.flatMap(([family, draw]) =>
    Array.from({ length: drawsPerFamily }, () => ({ family, term: draw() })),
  );
  const isAccepted = await acceptsTerms(
    release,
    drawn.map(({ term }) => toTerm(term)),
  );
  const cases = drawn.filter(({ term }, index) => isAccepted[index] && !/\.wasm/.test(toTerm(term).source));
  const records = cases.map(({ family, term }) => {
    const hasAccessors = typeof term === 'string' && /dimension|color|stroke/.test(family);
    return `record(${toTerm(term).source}, ${hasAccessors})`;
  });
  const body = `{ ${records.join('\n')} }`;
  const source = `${accessors}
    ${release === '0.9' ? '#let stroke(members) = line(stroke: members).stroke' : ''}
    #let record(it, has-accessors) = [
      #metadata((it, repr(it))) <pair>
      #metadata((str(type(it)), if has-accessors { describe(it) })) <truth>
    ]
    #${['0.9', '0.10'].includes(release) ? `locate(at => { let here() = at; ${body} })` : `context ${body}`}`;
  return { source, families: new Set(cases.map(({ family }) => family)).size, all: families.length };
}

describe.each(compilerReleases)('Typst %s', (release) => {
  test.each(['json', 'yaml'])(
    'gives every type and digit, and its own bytes back, as %s',
    async (format) => {
      const { source, families, all } = await documentOf(release);
      // 0.9 has no tilings.
      expect(families).toBe(release === '0.9' ? all - 1 : all);
      const cwd = scratch({ 'main.typ': source });
      const line = (label) => ['query', 'main.typ', label, '--field', 'value'];
      const ours = (...flags) =>
        run(
          [
            ...line('<pair>'),
            '--format',
            format,
            '--strict',
            '-q',
            '--compiler',
            commandLines.get(release),
            ...flags,
          ],
          { cwd },
        );

      const plain = typst(release, [...line('<pair>'), '--format', format], { cwd });
      const back = run(['downgrade', '--typst', release, '--from', format], { input: ours().stdout });
      expect(back).toEqual({ status: 0, stdout: plain.stdout, stderr: '' });

      const pairs = JSON.parse(ours('--to', 'json').stdout);
      const truths = JSON.parse(typst(release, line('<truth>'), { cwd }).stdout);
      expect(pairs.map(([value]) => typeOf(value))).toEqual(
        truths.map(([type]) => newestNames[type] ?? type),
      );
      expect(pairs.filter(([, text]) => typeof text !== 'string')).toEqual([]);

      const numbers = truths.flatMap(([, described], index) =>
        [...numberPairs(described, pairs[index][0])].map((pair) => [...pair, pairs[index][1]]),
      );
      expect(numbers.length).toBeGreaterThan(100);
      expect(numbers.filter(([exact, found]) => !isSame(exact, found))).toEqual([]);
    },
    120_000,
  );
});

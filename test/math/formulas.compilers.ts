// The cases and random formulas, on the real compilers.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { query } from '../../src/compiler.js';
import { toTypst, upgrade } from '../../src/index.js';
import { evaluate, uncut } from '../source/round-trip.js';
import { scratch } from '../support/cli.js';
import { commandLines, typst } from '../support/compilers.js';
import { cases } from './cases.js';
import { recordedUrl } from './record.js';

const folder = scratch();

/** The tagged and resolved content of each expression. */
function resolved(release, sources) {
  const file = join(folder, 'formulas.typ');
  writeFileSync(file, sources.map((source) => `#metadata(${source}) <formula>\n`).join(''));
  return query(file, '<formula>', { field: 'value', resolve: true, compiler: commandLines.get(release) });
}

const typed = cases.map(([formula]) => formula);

test('the recorded content and MathML are what Typst gives', async () => {
  const flags = ['compile', '-', '-', '--format', 'html', '--features', 'html', '--ignore-system-fonts'];
  const { stdout } = typst('0.15', flags, {
    input: typed.map((formula) => `#html.article(${formula})`).join('\n'),
  });
  const pages = stdout.match(/(?<=<article>).*?(?=<\/article>)/gs);
  const rows = (await resolved('0.15', typed)).map((content, index) => ({
    typed: typed[index],
    content,
    mathml: pages[index],
  }));
  const lines = rows.map((row) => `${JSON.stringify(row)}\n`).join('');
  if (process.env.RECORD) writeFileSync(recordedUrl, lines);
  expect(readFileSync(recordedUrl, 'utf8')).toBe(lines);
});

const withoutPieces = (content) => uncut(JSON.parse(JSON.stringify(content)));

test.each(['0.11', '0.13', '0.14', '0.15'])(
  'on Typst %s, the source of a case gives its content and styles back',
  async (release) => {
    // The others use a function or an argument that this release lacks.
    const known = typed.filter((formula) => release >= '0.14' || !/scr\(|style:/.test(formula));
    const usable = known.filter(
      (formula) => release >= '0.13' || !/stretch|overparen|align:|delim: #\(/.test(formula),
    );
    const contents = await resolved(release, usable);
    const sources = contents.map((content) => toTypst(content, { typst: release }));
    const again = await resolved(release, sources);
    sources.forEach((source, at) =>
      expect([source, withoutPieces(again[at])]).toEqual([source, withoutPieces(contents[at])]),
    );
  },
);

// prettier-ignore
const atoms = [
  'x', 'f', '2', '12', '1.5', '"ab"', 'alpha', 'RR', 'sin', 'sup', 'sum', 'oo', 'dot', 'thin', 'quad', 'dif', '-', '+', '*',
  '=', '->', '<=', '...', '|', '||', ',', ';', ':', '!', '.', '\\/', '\\(', '&', "f'", '\\ ',
];

/** Empty content keeps the parts apart, so that any two can meet in the export. */
const formulas = fc.letrec((tie) => ({
  row: fc
    .array(fc.oneof(tie('part'), tie('part'), fc.constant(' ')), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join('#[];')),
  part: fc.oneof(
    { maxDepth: 2, depthSize: 'large' },
    fc.constantFrom(...atoms),
    fc
      .tuple(fc.constantFrom('()', '()', '[]', '{}', '(]'), tie('row'))
      .map(([[open, close], row]) => `${open}#[];${row}#[];${close}`),
    fc
      .tuple(
        fc.constantFrom('attach(A, t: B)', 'attach(A, b: B)', 'frac(A, B)', 'attach(A, t: B)'),
        tie('part'),
        tie('part'),
      )
      .map(([call, a, b]) => call.replace(/[AB]/g, (name) => `#$#[];${name === 'A' ? a : b}#[];$.body`)),
  ),
})).row;

test.each(['0.11', '0.13', '0.14', '0.15'])(
  'on Typst %s, so does the source of a random formula',
  (release) => {
    const samples = fc.sample(formulas, { seed: 19, numRuns: Number(process.env.RUNS ?? 1500) });
    const exports = evaluate(
      release,
      folder,
      samples.map((formula) => `$#[];${formula}#[];$`),
    );
    const sources = exports.map((exported) =>
      toTypst(upgrade(exported, { typst: release }), { typst: release }),
    );
    const again = evaluate(release, folder, sources);
    const misses = sources.filter(
      (_, at) => JSON.stringify(uncut(again[at])) !== JSON.stringify(uncut(exports[at])),
    );
    expect(misses).toEqual([]);
  },
);

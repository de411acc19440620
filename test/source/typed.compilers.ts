import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { files } from '../../corpus/generator/compilers/project.js';
import { query } from '../../src/compiler.js';
import { toTypst } from '../../src/index.js';
import { scratch } from '../support/cli.js';
import { commandLines } from '../support/compilers.js';
import { resolvedCases } from './resolved-cases.js';
import { evaluate } from './round-trip.js';
import { typed } from './typed.js';

test("typed.json holds the compiler's exports", () => {
  const file = new URL('typed.json', import.meta.url);
  const exports = evaluate('0.15', scratch(files), typed);
  if (process.env.RECORD)
    writeFileSync(file, `[\n${exports.map((one) => JSON.stringify(one)).join(',\n')}\n]\n`);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(exports);
});

test.each(['0.11', '0.15'])(
  'on Typst %s, styled source resolves to what gives that source again',
  async (release) => {
    const sources = resolvedCases.map(([source]) => source);
    const folder = scratch({ 'a.typ': `#metadata((${sources.join(', ')})) <a>` });
    const options = { compiler: commandLines.get(release), field: 'value', one: true, resolve: true };
    const resolved = await query(`${folder}/a.typ`, '<a>', options);
    expect(resolved.map((content) => toTypst(content, { lost: 'body' }))).toEqual(sources);
  },
);

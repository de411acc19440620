// Whatever `query` writes, for any compiler, fits the schema, is recognised as tagged, goes back, renders and loads.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { taggedSchema } from '../../src/tagged/schema.js';
import * as typst from '../../src/zod.js';
import { root, run, scratch } from '../support/cli.js';

const standIn = join(root, 'test/future/stand-in.mjs');
const exported = execFileSync(standIn, ['query'], { encoding: 'utf8' });
const cwd = scratch({ 'a.typ': '' });
const queried = (version, ...flags) =>
  run(['query', 'a.typ', 'heading', '--compiler', standIn, ...flags], {
    cwd,
    env: { STAND_IN_VERSION: version },
  });

const ajv = new Ajv2020({ inlineRefs: false, code: { optimize: false } }).addSchema(taggedSchema(), 'tagged');
const text = (text) => ({ func: 'text', text });
const wrapped = (entries) => ({ type: 'dictionary', entries });
const heading = {
  func: 'heading',
  rank: 1,
  'hanging-indent': { type: 'length', pt: 2, em: 0 },
  body: {
    func: 'sequence',
    children: [text('A'), { func: 'space' }, { func: 'bold', body: text('new'), type: 'length' }],
  },
};
const later = { func: 'deferred', callback: { type: 'function' }, body: text('1pt') };
const mine = (resolved) => wrapped({ func: 'integrate', callback: { type: 'function' }, resolved });

// Typst's main branch has the number of the last release.
describe.each(['0.16.0', '0.15.1'])('a compiler with other elements that calls itself %s', (version) => {
  let input;
  beforeAll(() => void (input = queried(version).stdout));

  test('gives its elements as content, and a value of an unknown type as its string', () => {
    expect(JSON.parse(input)).toEqual([
      heading,
      { func: 'metadata', value: wrapped({ later, mass: '2kg', mine: mine(wrapped({ page: 1 })) }) },
    ]);
  });

  test('fits the schema', () => {
    expect([ajv.validate('tagged', JSON.parse(input)), ajv.errors]).toEqual([true, null]);
  });

  test('is recognised as tagged', () => {
    expect(run(['upgrade'], { input })).toEqual({
      status: 0,
      stdout: input,
      stderr: expect.stringContaining('already in the tagged format'),
    });
  });

  test('goes back', () => {
    expect(run(['downgrade'], { input })).toEqual({ status: 0, stdout: exported, stderr: '' });
  });

  test.each([
    ['text', 'A new'],
    ['html', expect.stringMatching(/^<h\d>A .*new.*<\/h\d>$/)],
  ])('renders as %s, and tells where the unknown element is', (format, title) => {
    const { status, stdout, stderr } = run(['render', '--content', format], { input });
    const [rendered, { value }] = JSON.parse(stdout);
    expect([status, rendered]).toEqual([0, title]);
    expect(value.later).toContain('1pt');
    expect(JSON.stringify(value.mine)).toContain('"func":"integrate"');
    expect(stderr).toContain('at $[0].body.children[2]');
  });

  test('loads with Zod, whole', () => {
    const [first] = JSON.parse(input);
    expect(typst.element('heading').parse(first)).toEqual(heading);
    expect(typst.text.parse(first)).toBe('A new');
    expect(typst.content.parse(later)).toEqual(later);
  });
});

test('among plain dictionaries, one with a `func` keeps its wrapper, and all goes back under the newer release', () => {
  const { stdout: input, stderr } = queried('0.16.0', '--plain-dictionaries');
  expect(stderr).toContain('Typst 0.16.0 is newer');
  expect(JSON.parse(input)[1].value).toEqual({ later, mass: '2kg', mine: mine({ page: 1 }) });
  expect(ajv.validate('tagged#/$defs/plain-data', JSON.parse(input))).toBe(true);
  expect(run(['upgrade', '--plain-dictionaries'], { input }).stdout).toBe(input);
  expect(run(['downgrade', '--plain-dictionaries', '--typst', '0.16'], { input }).stdout).toBe(exported);
});

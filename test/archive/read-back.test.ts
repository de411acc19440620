// Law 1: what we write, we read.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { wholeExport } from '../../src/arbitraries.js';
import { upgradeWithReport } from '../../src/index.js';
import { ReprInputError } from '../../src/io/input-error.js';
import { awkwardData } from '../support/awkward.js';
import { run } from '../support/cli.js';
import { downgraded, upgraded, withLimits } from '../support/convert.js';
import { trickyJson } from '../support/json.js';
import { archive, smallHeap } from './support.js';

const small = (...limits) => fc.constantFrom(...limits);
const smallLimits = fc.record(
  {
    itemBytes: small(60, 300, 2000),
    stringBytes: small(16, 40),
    valueLength: small(8, 40),
    valueParts: small(6, 20),
    valueScalars: small(2, 8),
    yamlNesting: small(3, 6),
    yamlItemNodes: small(16, 32, 64),
    yamlScalarLength: small(16, 40),
    yamlScalarPieces: small(2, 4),
    yamlSectionLength: small(16, 256),
  },
  { requiredKeys: [] },
);

test('under any limits, an upgrade either refuses, or writes what every command takes', async () => {
  const outcomes = { written: 0, refused: 0 };
  const formats = fc.constantFrom('json', 'yaml');
  const flags = fc.record({ to: formats, pretty: fc.boolean(), plainDictionaries: fc.boolean() });
  const law = fc.asyncProperty(
    fc.oneof(wholeExport(), trickyJson, awkwardData),
    formats,
    flags,
    smallLimits,
    async (data, from, options, limits) => {
      const json = `${JSON.stringify(data)}\n`;
      const plain = { force: true, guess: 'none', plainDictionaries: true };
      const input =
        from === 'json' ? json : await downgraded(await upgraded(json, plain), { ...plain, to: 'yaml' });
      await withLimits(limits, async () => {
        const tagged = await upgraded(input, { ...options, from, force: true }).catch((error) => {
          if (!(error instanceof ReprInputError)) throw error;
        });
        outcomes[tagged === undefined ? 'refused' : 'written']++;
        if (tagged === undefined) return;
        const again = { from: options.to, plainDictionaries: options.plainDictionaries };
        await downgraded(tagged, again);
        await upgraded(tagged, again);
      });
    },
  );
  await fc.assert(law, { seed: 1, numRuns: Number(process.env.RUNS ?? 600) });
  expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(100);
});

test('a string that is kept because of a limit is a finding', () =>
  withLimits({ valueLength: 20 }, () => {
    const { data, report } = upgradeWithReport(['version(1, 2, 3, 4, 5, 6, 7)']);
    expect(data).toEqual(['version(1, 2, 3, 4, 5, 6, 7)']);
    expect(report.findings).toMatchObject([{ kind: 'misfit', expected: 'a value of at most 20 characters' }]);
  }));

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const photo = (bytes) => `Bytes([${times(bytes, (index) => (index * 7919) % 256).join(', ')}])`;

describe('at real sizes, under a 512 MB heap', () => {
  test.each([
    [
      '200,000 records in one YAML value',
      'a.yaml',
      () => `- ${times(200_000, (index) => `- x: ${index}pt\n    y: 2pt\n`).join('  ')}\n`,
    ],
    [
      '1.3 million records in one JSON item',
      'a.json',
      () => `[[${times(1_300_000, (index) => `{"x":"${index}pt","y":"2pt"}`)}]]\n`,
    ],
    ['600 nested objects', 'a.json', () => `${'{"a":'.repeat(600)}1${'}'.repeat(600)}\n`],
    [
      'a 5 MB photo from 0.9, as JSON',
      'a.json',
      () => `[{"func":"image","path":"a.png","data":"${photo(5e6)}"}]\n`,
    ],
    [
      'a 450 kB photo from 0.9, as YAML',
      'a.yaml',
      () => `- func: image\n  path: a.png\n  data: ${photo(450_000)}\n\n`,
    ],
  ])(
    '%s goes there and back',
    (_, name, make) => {
      const original = make();
      const { cwd } = archive(name, original);
      const command = (...args) => run(args, { cwd, env: smallHeap });
      const tagged = `tagged-${name}`;
      expect(command('upgrade', name, '--typst', '0.9', '-q', '-o', tagged)).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
      expect(command('check', tagged)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('already in the tagged format'),
      });
      expect(command('downgrade', tagged, '--typst', '0.9').stdout === original).toBe(true);
    },
    600_000,
  );
});

test.each([
  ['[', ']'],
  ['{"func":"emph","body":', '}'],
  ['{"a":', '}'],
  ['{"type":"state","key":"a","init":', '}'],
])('the deepest tagged file of %s%s never exhausts the stack', (open, close) => {
  const input = `${open.repeat(2499)}{"type":"auto"}${close.repeat(2499)}`;
  for (const line of [
    'downgrade',
    'upgrade --plain-dictionaries',
    'check',
    'render',
    'render --content html',
    'print',
  ])
    expect(run(line.split(' '), { input }).stderr).not.toContain('stack');
});

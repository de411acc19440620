import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { commandLines } from '../../corpus/generator/command-lines.mjs';
import { awkwardData } from '../support/awkward.js';
import { scratch } from '../support/cli.js';
import { downgraded, upgraded } from '../support/convert.js';

const limitsOfIntegers = ['', '-', '+'].flatMap((sign) =>
  [2n ** 127n, 2n ** 127n + 1n, 2n ** 128n - 1n, 2n ** 128n].flatMap((integer) =>
    Object.entries({ '0x': 16, '0o': 8, '0b': 2, '': 10 }).map(
      ([prefix, base]) => sign + prefix + integer.toString(base),
    ),
  ),
);

test.each([...commandLines])(
  "Typst %s's YAML reads like its JSON, and comes back byte for byte",
  async (_, typst) => {
    const data = [
      ...fc.sample(awkwardData, { seed: 5, numRuns: Number(process.env.RUNS ?? 1000) }),
      ...limitsOfIntegers,
    ];
    const folder = scratch({
      'data.json': JSON.stringify(data),
      'main.typ': '#metadata(json("data.json")) <x>',
    });
    const query = (format) =>
      execFileSync(
        typst,
        ['query', join(folder, 'main.typ'), '<x>', '--field', 'value', '--format', format],
        {
          encoding: 'utf8',
          stdio: 'pipe',
          maxBuffer: 1 << 28,
        },
      );
    const yaml = query('yaml');
    const json = await upgraded(yaml, { guess: 'none', plainDictionaries: true, to: 'json' });
    expect(JSON.parse(json)).toEqual(JSON.parse(query('json')));
    expect(await downgraded(await upgraded(yaml, { guess: 'none' }))).toBe(yaml);
  },
);

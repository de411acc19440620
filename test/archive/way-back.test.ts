// Law 2: a run that replaces its input proves the way back first.
import { linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mutationOf, printedValue, wholeExport } from '../../src/arbitraries.js';
import { releases } from '../../src/index.js';
import { run, scratch } from '../support/cli.js';
import { downgraded } from '../support/convert.js';
import { trickyJson } from '../support/json.js';
import { archive, length } from './support.js';

test('a file is either left whole and named, or some release gives its bytes back', async () => {
  const userText = fc.array(fc.oneof(printedValue(), mutationOf(printedValue())), { maxLength: 4 });
  const samples = fc.sample(fc.oneof(wholeExport(), userText, trickyJson), { seed: 2, numRuns: 300 });
  const files = Object.fromEntries(
    samples.map((data, index) => [`${index}.json`, `${JSON.stringify(data)}\n`]),
  );
  const cwd = scratch(files);
  const { stderr } = run(['upgrade', '.', '--in-place', '--force'], { cwd });
  let [replaced, refused] = [0, 0];
  for (const [name, original] of Object.entries(files)) {
    const now = readFileSync(join(cwd, name), 'utf8');
    if (new RegExp(`error: .*\\n  ┌─ ${name}`).test(stderr)) {
      expect(now).toBe(original);
      refused++;
    } else {
      const ways = await Promise.all(
        releases.map((typst) => downgraded(now, { typst }).catch(() => undefined)),
      );
      expect(ways).toContain(original);
      if (now !== original) replaced++;
    }
  }
  expect([replaced > 150, refused > 3]).toEqual([true, true]);
});

const mixed = '["−5%","luma(128)","NaN%","label(\\"a b\\")"]';

test('text that no release gives back is refused, with the path and the flag that helps', () => {
  const file = archive('a.json', mixed);
  expect(file.inPlace('upgrade')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/at \$\[1\]\n.*--typst.*--as/),
  });
  expect(file.read()).toBe(mixed);
  expect(file.inPlace('upgrade', '--typst', '0.13').status).toBe(0);
  expect(file.run('downgrade', '--typst', '0.13').stdout).toBe(mixed);
});

test.each([[['-o', 'a.json']], [['--out-dir', '.']], [['-o', 'soft.json']], [['-o', 'hard.json']]])(
  'the same guard stands when %j leads to the input',
  (flags) => {
    const file = archive('a.json', mixed);
    symlinkSync('a.json', join(file.cwd, 'soft.json'));
    linkSync(file.path, join(file.cwd, 'hard.json'));
    expect([file.run('upgrade', ...flags).status, file.read()]).toEqual([1, mixed]);
  },
);

test('the summary names the releases that go back', () => {
  expect(archive('a.json', '["path(\\"/a\\")"]').inPlace('upgrade').stderr).toMatch(
    /goes back with --typst 0\.15\n$/,
  );
});

test('a closing tag stays text', () => {
  const file = archive('a.json', '["</ref>"]');
  expect([file.inPlace('upgrade').status, file.read()]).toEqual([0, '["</ref>"]']);
});

test.each(['zip: 01234\n', 'mode: 0o644\n', '200: ok\n', 'a: &x [1]\nb: *x\n'])(
  'the config %j is left whole',
  (config) => {
    const file = archive('config.yaml', config);
    expect(file.inPlace('upgrade')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/config\.yaml:\d[^]*hint: /),
    });
    expect(file.read()).toBe(config);
  },
);

test('another encoding, other escapes or a layout flag may change the bytes, but not the data', () => {
  const file = archive('a.json', Buffer.from('\ufeff[ "\\u0031pt", 1.50 ]', 'utf16le'));
  expect([file.inPlace('upgrade', '--compact').status, file.read()]).toEqual([0, `[${length(1)},1.50]\n`]);
});

test('a downgrade in place does not drop the digits that `query` gave', () => {
  const file = archive('a.json', `[${length(9.448818897637794)}]`);
  expect(file.inPlace('downgrade')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect([file.inPlace('downgrade', '--force').status, file.read()]).toEqual([0, '["9.45pt"]']);
});

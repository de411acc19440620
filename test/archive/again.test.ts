// Law 3: running again is safe.
import { appendFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { wholeExport } from '../../src/arbitraries.js';
import { upgraded } from '../support/convert.js';
import { archive, length, wrapped } from './support.js';

test('a log of tagged and old roots, in any order, ends up as if each had been upgraded once', () => {
  const roots = fc.array(fc.tuple(wholeExport(), fc.boolean()), { minLength: 1, maxLength: 3 });
  const law = fc.asyncProperty(roots, fc.boolean(), async (entries, plainDictionaries) => {
    const once = (json) => upgraded(json, { plainDictionaries });
    const old = entries.map(([data]) => `${JSON.stringify(data)}\n`);
    const tagged = await Promise.all(old.map(once));
    const log = entries.map(([, isTagged], index) => (isTagged ? tagged : old)[index]).join('');
    expect(await once(log)).toBe(tagged.join(''));
  });
  return fc.assert(law, { seed: 3, numRuns: Number(process.env.RUNS ?? 150) });
});

test.each([
  [[], (pt) => `[${wrapped(`{"w":${length(pt)}}`)}]\n`],
  [['--plain-dictionaries', '--strict', '--as', '$..w=length'], (pt) => `[{"w":${length(pt)}}]\n`],
])('a log that was upgraded with %j and then appended to ends up wholly tagged', (flags, line) => {
  const log = archive('log.jsonl', '[{"w":"1pt"}]\n');
  log.inPlace('upgrade', ...flags);
  appendFileSync(log.path, '[{"w":"2pt"}]\n');
  expect([log.inPlace('upgrade', ...flags).status, log.read()]).toEqual([0, line(1) + line(2)]);
});

test.each([
  [`[{"w":${length(1)}}]`, '$[0].w'],
  [`[{"func":"rect","width":"1pt","height":${length(1)}}]`, '$[0].height'],
])("without the first run's flags, %s is refused in place, and warned of elsewhere", (tagged, path) => {
  const file = archive('a.json', tagged);
  expect(file.inPlace('upgrade')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`at ${path}\n`),
  });
  expect(file.read()).toBe(tagged);
  expect(file.run('upgrade', '-q')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*tagged already/),
  });
  expect(file.inPlace('upgrade', '--force').status).toBe(0);
});

test('data that is left alone gets a warning, which -q keeps', () => {
  expect(archive('a.json', '[{"type":"label","name":"x"}]').run('upgrade', '-q', '--strict').stderr).toMatch(
    /^warning: the file is already in the tagged format/,
  );
});

test('a second downgrade sees an old export', () => {
  const original = '[{"k":{"type":"label","name":"x"},"w":"1pt"}]';
  const file = archive('a.json', original);
  file.inPlace('upgrade', '--force');
  expect([file.inPlace('downgrade').status, file.read()]).toEqual([0, original]);
  expect(file.inPlace('downgrade')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('an old export'),
  });
  expect(file.read()).toBe(original);
});

test('a second `func` shows an old export, even beside what looks tagged', async () => {
  const old = '[{"func":"layout","func":"(..) => .."},{"type":"auto"}]';
  expect(await upgraded(old, { plainDictionaries: true })).toContain('"callback"');
});

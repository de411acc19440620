import { appendFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { evaluate } from '../../src/compiler.js';
import { run } from '../support/cli.js';
import { pt } from '../support/values.js';
import { answersText, probed, standIn } from './stand-in.js';

test('the version is asked once, and again when the file has changed', async () => {
  const typst = standIn('0.15.1', answersText);
  await Promise.all([evaluate('1', typst), evaluate('1', typst)]);
  await evaluate('1', { ...typst, signal: new AbortController().signal });
  expect(typst.calls('version').length).toBe(1);
  appendFileSync(typst.compiler, '\n');
  await evaluate('1', typst);
  expect(typst.calls('version').length).toBe(2);
});

test("one caller's abort is not another's, and is not remembered", async () => {
  const typst = standIn('0.15.1', answersText);
  const stopper = new AbortController();
  const both = Promise.allSettled([
    evaluate('1', { ...typst, signal: stopper.signal }),
    evaluate('1', typst),
  ]);
  stopper.abort('enough');
  expect(await both).toMatchObject([{ reason: 'enough' }, { value: '1pt' }]);
});

test('a failure to tell the version is not remembered', async () => {
  const typst = standIn('0.15.1', {
    ...answersText,
    first: '[ -e "$here/ran" ] || { : > "$here/ran"; exit 1; }',
  });
  await expect(evaluate('1', typst)).rejects.toMatchObject({ code: 'unsupported' });
  expect(await evaluate('1', typst)).toBe('1pt');
});

test('a release without `query` is refused', async () => {
  await expect(evaluate('1', standIn('0.6.0'))).rejects.toThrow('expected Typst 0.7 or later, found 0.6.0');
});

test.each(['0.16.0', '0.16.0-rc.1', '1.0.0'])(
  'Typst %s is tried as the newest, with one warning',
  async (version) => {
    const warnings = [];
    const onWarning = (text) => warnings.push(text);
    expect(await evaluate('1', { ...standIn(version, answersText), onWarning })).toBe('1pt');
    expect(warnings).toEqual([expect.stringContaining(`Typst ${version} is newer`)]);
  },
);

test('an element and a field that we do not know are content, which upgrade leaves alone and downgrade gives back', () => {
  const body = { func: 'strong', body: { func: 'text', text: 'a' }, glow: '1pt' };
  const exported = { func: 'sparkle', body };
  const entries = [
    ['content', ['body']],
    ['content', ['body', 'glow']],
    ['content', ['text']],
    ['length', '1pt', { pt: 1, em: 0 }],
    'a',
  ];
  const { stdout } = run(['eval', '1', ...standIn('0.16.0', { probe: probed(exported, entries) }).flags]);
  expect(JSON.parse(stdout)).toEqual({ func: 'sparkle', body: { ...body, glow: pt(1) } });
  expect(run(['upgrade'], { input: stdout }).stdout).toBe(stdout);
  expect(JSON.parse(run(['downgrade', '--typst', '0.16'], { input: stdout }).stdout)).toEqual(exported);
});

import { expect, test } from '@jest/globals';
import { runExample } from './run-example.js';

const relative = (percent: number, pt: number, em: number) => ({ type: 'relative', percent, pt, em });

test("reads Typst's values inside a language of its own", () => {
  const { stdout, stderr } = runExample('custom-parser.mjs');
  expect(stderr).toBe('');
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    {
      name: 'logo',
      width: relative(0, 20, 0),
      height: relative(50, 0, 1),
      fill: { type: 'rgb', hex: '#0b1621' },
    },
    { name: 'rule', width: relative(100, 0, 0), height: relative(0, 0.5, 0), fill: null },
  ]);
});

test.each([
  ['logo: 20pt x 1pt', 'column 11: expected'],
  ['__proto__', 'column 1: expected a name'],
])('says where %s goes wrong', (text, message) => {
  expect(runExample('custom-parser.mjs', [text])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

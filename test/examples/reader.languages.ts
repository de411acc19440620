import { expect, test } from '@jest/globals';
import { python } from '../languages/toolchains.js';
import { run } from '../support/cli.js';

const reader = `"${python}" examples/reader.py`;
const fuzz = (...flags) => run(['fuzz', '--seed', '1', '--timeout', '60', '--against', reader, ...flags]);

test('the reader passes the fuzzer, on its own families only', () => {
  const { status, stdout } = fuzz('--count', '3000', '--only', 'keyword', '--only', 'version');
  expect(stdout).toMatch(/^Passed all \d{3,} cases, with seed 1\.$/m);
  expect(status).toBe(0);
  expect(fuzz('--only', 'color', '--count', '0').stdout).toContain('color: null for a value of type color');
});

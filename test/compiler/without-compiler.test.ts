import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { query } from '../../src/compiler.js';
import { run, scratch } from '../support/cli.js';

test('a missing compiler gets a message that says how to name one', async () => {
  expect(run(['query', 'a.typ', '<x>'], { env: { PATH: scratch() } })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /^error: cannot run the Typst compiler `typst`: no such file.*\n.*--compiler PATH/,
    ),
  });
  await expect(query('a.typ', '<x>', { compiler: '/no/typst' })).rejects.toMatchObject({ code: 'missing' });
});

test('another program is not taken for Typst', () => {
  expect(run(['query', 'a.typ', '<x>', '--compiler', process.execPath]).stderr).toContain(
    'to name a Typst release',
  );
});

test('the output never replaces the document', () => {
  const cwd = scratch({ 'a.typ': 'mine' });
  expect(run(['query', 'a.typ', '<x>', '-o', 'a.typ'], { cwd }).stderr).toContain(
    'would replace the document',
  );
  expect(readFileSync(join(cwd, 'a.typ'), 'utf8')).toBe('mine');
});

test.each([[['query', 'a.typ']], [['query', 'a.typ', '--nope']], [['eval', '1', '--format', 'toml']]])(
  '%j is a wrong call',
  (args) => expect(run(args).status).toBe(2),
);

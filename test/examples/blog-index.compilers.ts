import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { commandLines } from '../../corpus/generator/command-lines.mjs';
import { scratch } from '../support/cli.js';
import { postsIndex } from './posts-index.js';
import { examplePath, runExample } from './run-example.js';

// 0.9 exports a sequence without its children, so most titles are lost.
test.each([...commandLines].filter(([release]) => release !== '0.9'))('reads what %s exports', (_, typst) => {
  const query = ['query', examplePath('posts.typ'), '<post>', '--field', 'value'];
  const folder = scratch({ 'posts.json': execFileSync(typst, query, { stdio: 'pipe' }) });
  expect(runExample('blog-index.ts', [join(folder, 'posts.json')])).toMatchObject({
    stderr: '',
    stdout: postsIndex,
  });
});

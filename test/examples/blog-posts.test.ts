import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { examplePath, runExample } from './run-example.js';

test('lists the posts of posts.typ, newest first', () => {
  expect(runExample('blog-posts.mjs')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: `\
2023-10-02           Colour in print
2023-04-09T07:05:00  A "quick" look at query
2023-04-09           Why 1pt matters
2021-11-30           Hello, world
`,
  });
});

test('its input has the sorted keys of the binding', () => {
  const [{ title }] = JSON.parse(readFileSync(examplePath('posts.json'), 'utf8'));
  expect(Object.keys(title)).toEqual(['children', 'func']);
});

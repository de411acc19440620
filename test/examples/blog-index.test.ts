import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { corpusUrl } from '../support/corpus.js';
import { postsIndex } from './posts-index.js';
import { examplePath, runExample } from './run-example.js';

test('lists the posts of posts.typ, and keeps the title "100%" and the tag "1em"', () => {
  expect(runExample('blog-index.ts')).toMatchObject({ status: 0, stderr: '', stdout: postsIndex });
});

test('its input has the sorted keys of the binding', () => {
  const [{ title }] = JSON.parse(readFileSync(examplePath('posts.json'), 'utf8'));
  expect(Object.keys(title)).toEqual(['children', 'func']);
});

test("reads the corpus's blog from every release", () => {
  const files = readdirSync(corpusUrl('exports'))
    .filter((name) => /^blog-.*json$/.test(name))
    .map((name) => fileURLToPath(corpusUrl(`exports/${name}`)));
  const index = `\
2024-11-02  Notes on colour
2024-05-17  Margins that breathe  #layout  #print  cover: calc(50% - 2pt + 1em)
2024-03-08  Hello, Typst
`;
  expect(files.length).toBeGreaterThanOrEqual(6);
  expect(runExample('blog-index.ts', files)).toMatchObject({
    stderr: '',
    stdout: index.repeat(files.length),
  });
});

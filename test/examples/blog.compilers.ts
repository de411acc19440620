import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { parseFragment } from 'parse5';
import { commandLines, toolsFolder } from '../../corpus/generator/command-lines.mjs';
import { cliPath, scratch } from '../support/cli.js';
import { examplePath } from './run-example.js';

const readers = join(toolsFolder, 'readers/bin');
const readFeed = fileURLToPath(new URL('read-feed.py', import.meta.url));

const textOf = (node) => node.value ?? node.childNodes.map(textOf).join('');
const shown = (html) => textOf(parseFragment(html));

const posts = [
  [
    'margins%20%26%20gutters',
    '2024-03-08',
    'Margins & gutters: why 1pt < 2pt',
    'What <hr> cannot do, as the manual explains.',
  ],
  ['scale', '2024-01-15', '100%', 'On printing at full size.'],
  ['hello', '2023-11-30', 'Hello, world', 'A first post, and a short one.'],
];

describe.each(['0.11', '0.15'])('with Typst %s', (release) => {
  test.each([
    ['build.ts', [process.execPath, '--import', 'tsx']],
    ['build.sh', ['sh']],
  ])('%s writes an index and a feed, newest first', (name, [program, ...args]) => {
    const out = scratch();
    symlinkSync(cliPath, join(out, 'typst-repr'));
    const PATH = [out, dirname(commandLines.get(release)), readers, process.env.PATH].join(delimiter);
    execFileSync(program, [...args, examplePath(`blog/${name}`), examplePath('blog/posts'), out], {
      env: { ...process.env, PATH },
    });

    const items = readFileSync(join(out, 'index.html'), 'utf8').match(/^<li>.*/gm);
    expect(items.map(shown)).toEqual(posts.map(([, day, title, summary]) => `${day} ${title}: ${summary}`));

    const { entries, ...feed } = JSON.parse(
      execFileSync(join(readers, 'python'), [readFeed, join(out, 'feed.xml')], { encoding: 'utf8' }),
    );
    expect(feed).toMatchObject({
      isMalformed: false,
      version: 'atom10',
      feed: {
        id: 'https://example.org/',
        title: 'A blog',
        author: 'A blog',
        updated: '2024-03-08T00:00:00Z',
      },
    });
    expect(
      entries.map(({ link, day, title: { type, value }, summary }) => [
        link,
        day,
        type === 'text/html' ? shown(value) : value,
        shown(summary),
      ]),
    ).toEqual(
      posts.map(([page, day, ...texts]) => [
        `https://example.org/${page}.html`,
        day.split('-').map(Number),
        ...texts,
      ]),
    );
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { run, scratch } from '../support/cli.js';
import { dictionary, pt, text } from '../support/values.js';

const bold = { func: 'strong', body: text('a*b') };
const old = JSON.stringify([{ title: bold, gap: '1pt', notes: [text('n')] }]);
const render = (input, ...flags) => run(['render', ...flags], { input });

test.each([
  [[], 'a*b', 'n'],
  [['--content', 'markdown'], '**a\\*b**', 'n'],
  [['--content', 'html'], '<p><strong>a*b</strong></p>', '<p>n</p>'],
  [['--content', 'html', '--inline'], '<strong>a*b</strong>', 'n'],
  [['--content', 'typst'], '[*a*b*]', '[n]'],
])('%j gives the same from an old export and from either kind of tagged one', (flags, title, note) => {
  const tagged = [[], ['--plain-dictionaries']].map((how) => run(['upgrade', ...how], { input: old }).stdout);
  for (const input of [old, ...tagged]) {
    const stdout = JSON.stringify([{ title, gap: pt(1), notes: [note] }]);
    expect(render(input, ...flags, '-q')).toEqual({ status: 0, stdout, stderr: '' });
    expect(render(input, ...flags, '--raw').stdout).toBe(`${title}\n${note}\n`);
  }
});

test('what `query` has settled stays settled', () => {
  const entries = { title: '50%', mine: dictionary(text('a')), tagged: dictionary({ type: 'auto' }) };
  expect(JSON.parse(render(JSON.stringify(dictionary(entries))).stdout)).toEqual({
    ...entries,
    mine: text('a'),
  });
});

test('a metadata element stays, with its value rendered', () => {
  expect(JSON.parse(render(JSON.stringify([{ func: 'metadata', value: [bold] }])).stdout)).toEqual([
    { func: 'metadata', value: ['a*b'] },
  ]);
});

test('it reads and writes YAML, and keeps digits', () => {
  expect(render('- body:\n    func: text\n    text: a\n  size: 1.0\n').stdout).toBe(
    '- body: a\n  size: 1.0\n\n',
  );
  expect(render('- func: text\n  text: a\n', '--raw').stdout).toBe('a\n');
});

test('it takes the flags that decide types', () => {
  expect(render('["1pt"]', '--as', '$[*]=string').stdout).toBe('["1pt"]');
  expect(render('["1pt"]').stderr).toMatch(/^rendered: 1 type guessed/);
  expect(render('["1pt"]', '--strict')).toMatchObject({ status: 1, stdout: '' });
});

test('what an export has lost is an error with its path, unless --lost says what to do', () => {
  const input = JSON.stringify([{ func: 'styled', child: text('a'), styles: '..' }]);
  expect(render(input, '--content', 'typst')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('at $[0]'),
  });
  expect(render(input, '--content', 'typst', '--lost', 'body').stdout).toBe('["[a]"]');
});

test('it never replaces its input', () => {
  const cwd = scratch({ 'a.json': old });
  expect(run(['render', 'a.json', '-o', 'a.json'], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe(old);
});

test('print --source keeps floats, 64-bit ints and the order of keys', () => {
  expect(run(['print', '--source', '{"2":1.0,"1":9223372036854775807}']).stdout).toBe(
    '("2": 1.0, "1": 9223372036854775807)\n',
  );
});

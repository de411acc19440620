// The cases without a compiler: a stand-in replays the answers that cases.compilers.ts recorded.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { cases } from './cases.js';
import { expectCase, membersIn, questionOf, recordingsUrl, resolved, standIn } from './support.js';

const recordings = readFileSync(recordingsUrl, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** `change` makes a stand-in's answers of the recorded ones. */
async function replay(name: string, { change = (answers) => answers, ...options } = {}) {
  const one = cases.find((one) => one.name === name);
  const { version, exported, asked, answers } = recordings.find((recording) => recording.name === name);
  const texts = change(answers.map((lines) => lines.join('\n')));
  const files = Object.fromEntries(texts.map((text, run) => [`answer-${run}`, text]));
  const typst = standIn(version, 'cat answer-$n >&2', files);
  const result = await resolved(typst.compiler, questionOf(one), exported, options);
  return { ...result, asked: typst.asked(), recorded: asked };
}

test.each(cases)('$name', async (one) => {
  const result = await replay(one.name);
  expectCase(one, result);
  expect(result.asked).toEqual(result.recorded);
});

test('without an answer, the data is still typed', async () => {
  const { data, warnings } = await replay('contexts', { change: () => [] });
  expect(data).toMatchObject([{ func: 'sequence' }]);
  expect(JSON.stringify(data)).not.toContain('resolved');
  expect(warnings).toContainEqual(expect.stringMatching(/^nothing is resolved: Typst gave no answer/));
});

test.each([
  ['fails', () => ''],
  ['does not settle', (text) => `warning: document did not converge\n${text}`],
  ['sees other data', (text) => text.replace('["content",[]],["content",[]]', '["content",[]],1')],
  ['sees more data', (text) => text.replace('],"nodes":', ',1],"nodes":')],
])('if the run for text %s, only the text is missing', async (_, spoil) => {
  const change = ([first, second]) => [first, spoil(second)];
  const { data, warnings } = await replay('a value that is shown twice', { change });
  expect(membersIn(data, ['page', 'text'])).toEqual([{ page: 1 }, { page: 1 }]);
  expect(warnings).toContainEqual(expect.stringMatching(/text of 1 element: asking for it changed/));
});

test('a number that is no readable content is left out', async () => {
  const change = ([first]) => [
    first.replace('"shows":{"func":"text","text":"(1.1)"}', '"shows":{"func":"strong","body":1}'),
  ];
  const { data, warnings } = await replay(cases.find(({ name }) => name.startsWith('numbering')).name, {
    change,
  });
  expect(membersIn(data, ['number'])).toEqual([{ number: 'Teil 1' }, { number: 'Teil 2' }]);
  expect(warnings).toEqual([expect.stringMatching(/number of 2 elements/)]);
});

test('content is resolved even where the compiler did not tell the types', async () => {
  const { data } = await replay('kinds of items, and styles', { hasTypes: false });
  expect(membersIn(data, ['kind'])).toEqual([{ kind: 'enum' }, { kind: 'list' }, { kind: 'terms' }]);
});

test('a release without types resolves nothing, and says so', async () => {
  const typst = standIn('0.8.0', '');
  const { warnings } = await resolved(typst.compiler, questionOf(cases[0]), '[]');
  expect(warnings).toContain('Typst 0.8.0 can resolve nothing');
  expect(typst.asked()).toEqual([]);
});

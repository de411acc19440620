import { expect, test } from '@jest/globals';
import { plainText, tableRows } from '../../src/index.js';
import { upgrade } from '../../src/upgrade/data.js';
import { parse } from '../../src/values/parse.js';
import { recordedContent } from '../convert/recorded.js';

test.each(recordedContent)('reads $source from $releases', ({ content, text }) => {
  expect(plainText(upgrade(content))).toBe(text);
});

test('a string is its own text, white space and all, and none has no text', () => {
  expect(plainText(' <b>1pt</b>\n')).toBe(' <b>1pt</b>\n');
  expect(plainText(null)).toBe('');
});

test('reads content that was printed inside another value', () => {
  const { init } = parse('state("a", sequence([a], [ ], strong(body: [b])))', { as: 'state' });
  expect(plainText(init as never)).toBe('a b');
});

test('reads the body of an element that is newer than the model', () => {
  const glow = { func: 'glow', body: { func: 'text', text: 'new' } };
  expect(plainText(upgrade({ func: 'emph', body: glow }))).toBe('new');
});

test('content whose text the export lost reads as nothing', () => {
  expect(plainText([{ func: 'sequence' }, { func: 'context' }])).toBe('');
});

test('takes deep content, and refuses a cycle', () => {
  let content: unknown = { func: 'text', text: 'deep' };
  for (let level = 0; level < 1000; level++) content = { func: 'block', body: content };
  expect(plainText(content as never)).toBe('deep');
  const cycle = { func: 'emph', body: {} };
  cycle.body = cycle;
  expect(() => plainText(cycle as never)).toThrow('levels of nesting');
});

test.each([[undefined], [3], [{ type: 'length', pt: 1, em: 0 }], [{ type: 'dictionary', entries: {} }]])(
  'refuses %j',
  (data) => expect(() => plainText(data as never)).toThrow('expected content or a string'),
);

test('a script is read through the wrappers that only change its look', () => {
  const strong = (text) => ({ func: 'strong', body: { func: 'text', text } });
  expect(plainText(['1', { func: 'super', body: strong('st') }])).toBe('1st');
  expect(plainText(['x', { func: 'super', body: strong('a+b') }])).toBe('x^(a+b)');
});

test('the rows of a table take only data', () => {
  expect(() => tableRows({ func: 'table', children: [new Date(0)] })).toThrow('found Date, at $.children[0]');
});

import { expect, test } from '@jest/globals';
import { elementNames } from '../../grammar/names.js';
import { plainText, toTypst, walk } from '../../src/index.js';
import { toHtml, toMarkdown } from '../../src/render.js';
import { sequence, text } from '../support/values.js';
import { formulaCases, proseCases } from './element-cases.js';

const sourceOf = ({ data, isLost, release }) =>
  toTypst(data, { lost: isLost ? 'body' : undefined, typst: release === 'none' ? undefined : release });

test('every element has a case', () => {
  const names = new Set();
  for (const { data } of [...proseCases, ...formulaCases]) walk(data, (node) => names.add(node?.func));
  expect(elementNames.filter((name) => !names.has(name))).toEqual([]);
});

test.each(proseCases)('$data.func: $source', (one) => {
  const content = sequence(text('x'), one.data, text('y'));
  const rendered = { text: plainText(content), html: toHtml(content), markdown: toMarkdown(content) };
  expect({ ...one, ...rendered, source: sourceOf(one) }).toEqual(one);
  if (one.isLost) expect(() => toTypst(one.data)).toThrow(/has lost|lacks/);
});

test.each(formulaCases)('$data.body.func: $source', (one) => {
  const { data } = one;
  const html = toHtml(data)
    .match(/(?<=<)m(?!ath)\w+/g)
    .join(' ');
  const markdown = toMarkdown(data, { math: 'latex' });
  expect({ ...one, text: plainText(data), html, markdown, source: sourceOf(one) }).toEqual(one);
});

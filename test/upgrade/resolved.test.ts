import { describe, expect, test } from '@jest/globals';
import { downgrade, upgrade } from '../../src/index.js';
import { downgraded, upgraded } from '../support/convert.js';

const text = { func: 'text', text: 'a' };
const heading = { func: 'heading', level: 1, body: text };
const resolved = { page: 2, number: '1.a', counter: [1, 1], set: { 'text.lang': 'de' } };
const withResolved = { ...heading, body: { ...text, resolved: { page: 2 } }, resolved };

describe.each([false, true])('with plainDictionaries: %s', (plainDictionaries) => {
  test.each([0, 2])('downgrade drops `resolved` from JSON that is indented by %i', async (indent) => {
    expect(await downgraded(JSON.stringify([withResolved], null, indent), { plainDictionaries })).toBe(
      JSON.stringify([heading], null, indent),
    );
  });

  test('downgrade drops it in memory, in YAML, and where a tool has sorted the keys', async () => {
    expect(downgrade(withResolved, { plainDictionaries })).toEqual(heading);
    const yaml = '- func: ref\n  resolved:\n    text: Figure 1\n  target:\n    type: label\n    name: a\n';
    expect(await downgraded(yaml, { file: 'a.yaml', plainDictionaries })).toBe(
      '- func: ref\n  target: <a>\n\n',
    );
  });

  test('`resolved` alone shows that data is tagged', async () => {
    const tagged = JSON.stringify([withResolved, 'rgb("#ff0000")']);
    expect(await upgraded(tagged, { plainDictionaries })).toBe(tagged);
  });

  test.each([
    { resolved },
    { func: 'integrate', resolved },
    { ...heading, resolved },
    { ...heading, resolved: true },
    { ...heading, resolved: { by: 'me' } },
  ])('the dictionary %j keeps its key', (dictionary) => {
    const tagged = upgrade([dictionary], { plainDictionaries, force: true });
    expect(downgrade(tagged, { plainDictionaries })).toEqual([dictionary]);
  });
});

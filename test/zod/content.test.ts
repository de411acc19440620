import { describe, expect, test } from '@jest/globals';
import { upgrade } from '../../src/index.js';
import * as typst from '../../src/zod.js';
import { rows, upgradedRows } from '../support/upgraded.js';
import { asJson, issues, point, relativePoint, text } from './support.js';

const wrapped = (entries) => ({ type: 'dictionary', entries });

describe('content', () => {
  test.each([false, true])(
    'every tagged row of the corpus gives one result (plain: %s)',
    async (plainDictionaries) => {
      const [wrapped, given] = [await upgradedRows(), await upgradedRows({ plainDictionaries })];
      for (const [index, json] of given.entries())
        expect(asJson(typst.content.parse(JSON.parse(json)))).toEqual(JSON.parse(wrapped[index]));
    },
  );

  test('so does every old row that `JSON.parse` can read', async () => {
    const tagged = await upgradedRows({ guess: 'none' });
    for (const [index, json] of rows.entries())
      if (!tagged[index].includes('"callback":'))
        expect(asJson(typst.content.parse(JSON.parse(json)))).toEqual(JSON.parse(tagged[index]));
  });

  test('fields are upgraded, and user data is not guessed', () => {
    const old = { func: 'rect', inset: { left: '1pt' }, body: { func: 'metadata', value: { tag: '1em' } } };
    expect(typst.element('rect').parse(old)).toEqual({
      func: 'rect',
      inset: { type: 'dictionary', entries: { left: relativePoint } },
      body: { func: 'metadata', value: { type: 'dictionary', entries: { tag: '1em' } } },
    });
  });

  test('content may be as deep as the limit allows', () => {
    let deep = text;
    for (let level = 0; level < 995; level++) deep = { func: 'strong', body: deep };
    expect(typst.content.safeParse(deep).success).toBe(true);
  });

  test('a misspelled name is an error', () => {
    expect(() => typst.element('headline')).toThrow('expected the name of an element, found "headline"');
  });
});

describe('`element`', () => {
  test.each([
    [{ func: 'strong', body: text }, 'the element "strong"'],
    [{ func: 'glow', body: text }, 'the element "glow"'],
    [wrapped({ func: 'heading', body: text }), 'a dictionary whose `func` is "heading"'],
    [{ body: text }, 'a dictionary'],
    [point, 'the type "length"'],
    [[text], 'an array'],
  ])('refuses %j', (data, found) => {
    expect(issues(typst.element('heading'), data)).toEqual([
      [[], expect.stringContaining(`expected the element "heading", found ${found}`)],
    ]);
  });

  test('refuses the fields of two elements of one name, which `content` keeps', () => {
    const item = { func: 'item', body: text, term: text };
    expect(issues(typst.element('item'), item)).toEqual([
      [[], expect.stringContaining('different elements')],
    ]);
    expect(typst.element('item').safeParse(item).error.issues[0].params).toEqual({ code: 'malformed' });
    expect(typst.content.parse(item)).toEqual(item);
  });
});

describe('the next Typst', () => {
  const old = { func: 'rect', width: '1pt', glow: '1pt', body: { func: 'h', amount: '1fr' } };
  const gap = { func: 'h', amount: { type: 'fraction', fr: 1 } };
  const tagged = { func: 'rect', width: relativePoint, glow: point, body: gap };
  const strong = (body) => ({ func: 'strong', body });

  test('a newer field is kept, and the known ones are read', () => {
    expect(typst.element('rect').parse(tagged)).toEqual(tagged);
    expect(typst.element('rect').parse(old)).toEqual({ ...tagged, glow: '1pt' });
  });

  test('a newer element is kept, and what it holds is read', () => {
    const glow = {
      func: 'glow',
      type: 'length',
      sides: { left: 1 },
      children: [{ func: 'spark' }, old.body],
    };
    expect(typst.content.parse(strong(glow))).toEqual(
      strong({ ...glow, sides: wrapped({ left: 1 }), children: [{ func: 'spark' }, gap] }),
    );
  });

  test('what `upgrade` took for a dictionary is content again where content belongs', () => {
    const sequence = (...children) => ({ func: 'sequence', children });
    const upgraded = upgrade(sequence(old, { func: 'glow', radius: '1pt' }));
    expect(upgraded.children.map(({ type }) => type)).toEqual(['dictionary', 'dictionary']);
    expect(typst.content.parse(upgraded)).toEqual(sequence(tagged, { func: 'glow', radius: point }));
  });

  test('`text` reads an element with a newer field', () => {
    expect(typst.text.parse({ func: 'heading', glow: point, body: text })).toBe('Hi');
  });

  const valueOf = (value) => typst.element('metadata').parse({ func: 'metadata', value }).value;

  test.each([{ func: 'sin', x: 1 }, { func: 'link', url: 'a' }, { func: '(..) => ..' }])(
    "in an old export's user data, %j is a dictionary",
    (entries) => expect(valueOf(entries)).toEqual(wrapped(entries)),
  );

  test('in user data, a newer element is told by its content or by the tags around it', () => {
    const glow = { func: 'glow', children: [text] };
    expect(valueOf([glow, text])).toEqual([glow, text]);
    expect(valueOf([{ func: 'spark' }, point])).toEqual([{ func: 'spark' }, point]);
    expect(valueOf([wrapped(glow), point])).toEqual([wrapped(glow), point]);
  });
});

describe('`resolved`', () => {
  test('it and its `set` stay plain objects, with checked values', () => {
    const set = { 'text.weight': 'bold', 'text.size': point, 'a.sides': wrapped({ left: 1 }) };
    const styled = { func: 'styled', child: text, styles: { type: 'styles' }, resolved: { set } };
    const resolved = { page: 2, x: point, y: { ...point, pt: 'Infinity' }, number: '2.a', counter: [2, 1] };
    expect(typst.element('heading').parse({ func: 'heading', body: styled, resolved })).toEqual({
      func: 'heading',
      body: styled,
      resolved: { ...resolved, y: { ...point, pt: Infinity } },
    });
  });

  test('`text` gives what a reference and a context show', () => {
    const ref = { func: 'ref', target: { type: 'label', name: 'a' }, resolved: { text: 'Figure 3' } };
    const children = [ref, { func: 'space' }, { func: 'context', resolved: { text: 'of 9' } }];
    expect(typst.text.parse({ func: 'sequence', children })).toBe('Figure 3 of 9');
  });
});

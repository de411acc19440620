import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { z } from 'zod';
import { valueTypes } from '../../grammar/names.js';
import { stringify, typeOf, upgrade } from '../../src/index.js';
import * as typst from '../../src/zod.js';
import { collisions, invalidCases, validCases } from '../support/corpus.js';
import { trickyJson } from '../support/json.js';
import { rows, upgradedRows } from '../support/upgraded.js';

const asJson = (data) => JSON.parse(stringify(data));
const withoutRepr = (value) => ({ ...asJson(value), repr: undefined });
const issues = (schema, data) =>
  schema.safeParse(data).error?.issues.map(({ path, message }) => [path, message]);

const text = { func: 'text', text: 'Hi' };
const point = { type: 'length', pt: 1, em: 0 };
const relativePoint = { type: 'relative', percent: 0, pt: 1, em: 0 };

describe('values', () => {
  test('each string of the corpus, and its tagged value, gives the value that the compiler had', () => {
    const cases = validCases.filter(({ needsRelease }) => !needsRelease);
    for (const { string, value } of cases) {
      const schema = typst[typeOf(value)];
      expect(withoutRepr(schema.parse(string))).toEqual(withoutRepr(value));
      expect(asJson(z.encode(schema, schema.parse(value)))).toEqual(value);
    }
    expect(new Set(cases.map(({ value }) => typeOf(value)))).toEqual(new Set(valueTypes));
  });

  test('the schema overrules what an upgrade guessed for a string with several readings', () => {
    const overruled = collisions.flatMap(({ string, readings }) => {
      const guess = asJson(upgrade(string, { guess: 'all' }));
      return readings.filter(({ value }) => value.type !== guess.type).map(({ value }) => [guess, value]);
    });
    for (const [guess, value] of overruled)
      expect(withoutRepr(typst[typeOf(value)].parse(guess))).toEqual(withoutRepr(value));
    expect(overruled.length).toBeGreaterThan(20);
  });

  test('a wider type keeps every digit', () => {
    const centimetre = { type: 'length', pt: 28.346456692913385, em: 0 };
    expect(typst.relative.parse(centimetre)).toEqual({ ...centimetre, type: 'relative', percent: 0 });
    expect(typst.stroke.parse(centimetre)).toEqual({ type: 'stroke', thickness: centimetre });
  });

  test('a value that no upgrade would guess keeps its type', () => {
    const stroke = { type: 'stroke', thickness: point };
    expect(z.union([typst.length, typst.stroke]).parse(stroke)).toEqual(stroke);
  });

  test('"Infinity" becomes a number', () => {
    expect(typst.angle.parse({ type: 'angle', deg: '-Infinity' }).deg).toBe(-Infinity);
  });

  test('no near miss passes', () => {
    const passed = invalidCases.filter(
      ({ string }) => typst.color.safeParse(string).success || typst.relative.safeParse(string).success,
    );
    expect(passed).toEqual([]);
  });
});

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

  test('a misspelled name is an error', () => {
    expect(() => typst.element('headline')).toThrow('expected the name of an element, found "headline"');
  });
});

describe("a user's schema", () => {
  const old = { title: '100%', date: 'datetime(year: 2023, month: 4, day: 9)', width: '1pt', tags: ['1em'] };
  const post = { title: '100%', date: new Date('2023-04-09T00:00:00Z'), width: relativePoint, tags: ['1em'] };
  const fields = { title: typst.text, date: typst.date, width: typst.relative };
  const Post = typst.dictionary(z.object({ ...fields, tags: z.array(typst.string) }));

  test('decides every string of an old export', () => {
    expect(z.object({ ...fields, tags: z.array(z.string()) }).parse(old)).toEqual(post);
  });

  test.each([{}, { plainDictionaries: true }, { guess: 'none' }])(
    'reads it after an upgrade with %j',
    (options) => {
      expect(Post.parse(upgrade(old, options))).toEqual(post);
    },
  );

  test('encodes to the tagged format', () => {
    expect(z.encode(Post, post)).toEqual({
      type: 'dictionary',
      entries: { ...post, date: { type: 'datetime', year: 2023, month: 4, day: 9 } },
    });
    expect(z.encode(typst.date, new Date('-000044-03-15T00:00:05Z'))).toEqual({
      ...{ type: 'datetime', year: -44, month: 3, day: 15 },
      ...{ hour: 0, minute: 0, second: 5 },
    });
  });

  test.each([new Date(NaN), new Date(1), new Date('+010000-01-01'), 'today'])(
    'cannot encode %p as a date',
    (date) => {
      expect(z.safeEncode(typst.date, date).success).toBe(false);
    },
  );

  test('`text` reads content, even with a newer element inside', () => {
    const title = {
      func: 'sequence',
      children: [text, { func: 'h', amount: '1em' }, { func: 'glow', body: text }],
    };
    expect([typst.text.parse(title), typst.text.parse(upgrade(title))]).toEqual(['Hi Hi', 'Hi Hi']);
  });

  test('a refinement is not run on bad data', () => {
    const Wide = typst.length.refine(({ pt }) => pt > 10, 'too narrow');
    expect(issues(z.array(Wide), ['1pt', null, '20pt'])).toEqual([
      [[0], 'too narrow'],
      [[1], 'expected the type "length", found null'],
    ]);
  });
});

describe('bad data is an issue', () => {
  const cycle = { func: 'strong' };
  cycle.body = cycle;

  // prettier-ignore
  test.each([
    ['length', '50%', [], 'expected a length, found `50%`; this is a value of the type `ratio`'],
    ['length', undefined, [], 'expected the type "length", found nothing'],
    ['length', { type: 'angle', deg: 1 }, [], 'expected the type "length", found the type "angle"'],
    ['length', { ...point, pt: 'long' }, ['pt'], 'expected a number, found "long"'],
    ['date', 'datetime(year: 2023, month: 2, day: 30)', [], 'expected a day from 1 to 28'],
    ['datetime', { type: 'datetime', year: 2023, month: 2, day: 30 }, [], 'expected a day from 1 to 28'],
    ['date', 'datetime(hour: 7, minute: 5, second: 0)', [], 'expected a date, found only a time'],
    ['date', new Date(0), [], 'found Date'],
    ['text', 3, [], 'expected a string or content, found 3'],
    ['text', { func: 'strong', body: 3 }, ['body'], 'expected content, found 3'],
    ['content', 'Hi', [], 'expected content, found "Hi"'],
    ['content', { func: 'heading' }, ['body'], 'expected content, found nothing'],
    ['content', { func: 'sequence', children: [text, { func: 'h', amount: 'far' }] }, ['children', 1, 'amount'], 'found "far"'],
    ['content', { func: 'rect', inset: { left: true } }, ['inset', 'left'], 'expected relative, found true'],
    ['content', { func: 'metadata', value: { "it's 1": new Map() } }, ['value', "it's 1"], 'found Map'],
    ['content', { func: 'strong', body: { func: 'glow' } }, ['body'], 'newer than typst-repr'],
    ['content', { func: 'strong', body: { func: '(..) => ..' } }, ['body'], '`JSON.parse` drops'],
    ['content', cycle, Array(8).fill('body'), 'levels of nesting'],
  ])('%s, case %#', (name, data, path, message) => {
    expect(issues(z.object({ a: typst[name] }), { a: data })).toEqual([[['a', ...path], expect.stringContaining(message)]]);
  });

  test('and never an exception, in either direction', () => {
    const schemas = Object.values(typst).filter((schema) => typeof schema !== 'function');
    fc.assert(
      fc.property(trickyJson, (data) => {
        for (const given of [data, upgrade(data, { guess: 'all' })])
          for (const schema of schemas) {
            z.safeEncode(schema, given);
            const { success, data: read } = schema.safeParse(given);
            if (success) expect(schema.parse(z.encode(schema, read))).toEqual(read);
          }
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { z } from 'zod';
import { valueTypes } from '../../grammar/names.js';
import { typeOf, upgrade } from '../../src/index.js';
import * as typst from '../../src/zod.js';
import { collisions, invalidCases, validCases } from '../support/corpus.js';
import { trickyJson } from '../support/json.js';
import { asJson, issues, point, relativePoint, text } from './support.js';

const withoutRepr = (value) => ({ ...asJson(value), repr: undefined });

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

  test('a stroke takes over the `repr` of its part, if it has one', () => {
    const em = { type: 'length', pt: 0, em: 1 };
    expect(typst.stroke.parse(em)).toStrictEqual({ type: 'stroke', thickness: em });
    expect(typst.stroke.parse({ ...em, repr: '0pt + 1em' })).toEqual({
      type: 'stroke',
      thickness: em,
      repr: '0pt + 1em',
    });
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

  test('`string` gives the newest spelling of a guess, and the text itself where nothing was guessed', () => {
    const strings = ['luma(50)', '−1pt'];
    const read = (options) => z.array(typst.string).parse(upgrade(strings, options));
    expect(read({})).toEqual(['luma(19.61%)', '-1pt']);
    expect(read({ guess: 'none' })).toEqual(strings);
    expect(read({ hints: { '$[*]': 'string' } })).toEqual(strings);
  });

  test('`z.object` on a wrapped dictionary names the cause', () => {
    expect(issues(z.object({ width: typst.length }), upgrade({ width: '1pt' }))).toEqual([
      [['width'], expect.stringMatching(/found nothing; .*wrapped dictionary, write typst\.dictionary/)],
    ]);
    expect(issues(typst.content, { func: 'heading' })).toEqual([
      [['body'], 'expected content, found nothing'],
    ]);
  });

  test('`text` passes over a string that fits no type of its field', () => {
    expect(typst.text.parse({ func: 'box', width: 'wide', body: text })).toBe('Hi');
  });

  test("an exception of the program's own is not made an issue", () => {
    const data = {
      get type() {
        throw new RangeError('mine');
      },
    };
    expect(() => typst.length.safeParse(data)).toThrow('mine');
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
    ['length', { type: 'post' }, [], 'expected the type "length", found the type "post"'],
    ['length', { type: 'dictionary', entries: {} }, [], 'expected the type "length", found a dictionary'],
    ['length', { type: 'float', value: 'NaN' }, [], 'expected the type "length", found the type "float"'],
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
    ['content', { type: 'dictionary', entries: { func: 'glow' } }, [], '`func` is "glow"; if it is an element of a Typst that is newer'],
    ['content', { func: 'strong', body: { type: 'dictionary', entries: text } }, ['body'], 'expected content, found a dictionary'],
    ['content', { func: 'glow', body: { func: 'strong', body: 3 } }, ['body', 'body'], 'expected content, found 3'],
    ['content', { func: 'strong', body: text, resolved: { page: 'iv' } }, ['resolved', 'page'], 'found "iv"'],
    ['content', { func: '(..) => ..' }, [], '`JSON.parse` drops'],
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

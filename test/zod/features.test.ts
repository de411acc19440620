// Our schemas among Zod's own features.
import { describe, expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { upgrade } from '../../src/index.js';
import * as typst from '../../src/zod.js';
import { issues, point, text } from './support.js';

describe('`z.toJSONSchema`', () => {
  const validator = (schema, io) =>
    new Ajv2020({ allowUnionTypes: true, formats: { 'date-time': /^\d{4}-.*Z$/ } }).compile(
      z.toJSONSchema(schema, { io }),
    );
  const strong = { func: 'strong', body: text };

  test.each([
    ['length', typst.length, '1pt', { type: 'angle', deg: 1 }],
    ['color', typst.color, 'luma(50%)', point],
    ['content', typst.content, strong, { func: 1 }],
    ['element', typst.element('strong'), strong, text],
    ['text', typst.text, strong, strong],
    ['string', typst.string, '1pt', point],
    ['date', typst.date, 'datetime(year: 2023, month: 4, day: 9)', 'today'],
    ['dictionary', typst.dictionary(z.object({ a: typst.length })), { a: '1pt' }, { a: '1pt' }],
  ])('describes what `%s` takes and gives', (_, schema, input, wrongOutput) => {
    const [takes, gives] = ['input', 'output'].map((io) => validator(schema, io));
    const output = JSON.parse(JSON.stringify(schema.parse(input)));
    expect([takes(input), takes(upgrade(input)), takes(3)]).toEqual([true, true, false]);
    expect([gives(output), gives(wrongOutput), gives({}), gives(3)]).toEqual([true, false, false, false]);
  });

  test('a description stays on its own schema', () => {
    const { properties } = z.toJSONSchema(z.object({ a: typst.text.describe('A title'), b: typst.text }));
    expect(properties).toEqual({ a: { type: 'string', description: 'A title' }, b: { type: 'string' } });
  });
});

test('elements are options of a discriminated union', () => {
  const Block = z.discriminatedUnion('func', [
    typst.element('heading'),
    typst.element('v').describe('A gap'),
  ]);
  expect(Block.parse({ func: 'v', amount: '1fr' })).toEqual({
    func: 'v',
    amount: { type: 'fraction', fr: 1 },
  });
  expect(issues(Block, { func: 'heading', body: 3 })).toEqual([[['body'], 'expected content, found 3']]);
  expect(Block.safeParse(text).error.issues).toMatchObject([{ code: 'invalid_union', path: ['func'] }]);
});

test('Zod Mini and our schemas hold each other', () => {
  const Size = typst.dictionary(mini.object({ width: typst.length }));
  expect(mini.array(Size).parse(upgrade([{ width: '1pt' }]))).toEqual([{ width: point }]);
});

test('a schema is a Standard Schema, whose issues have paths', () => {
  const { validate } = z.object({ title: typst.content })['~standard'];
  expect(validate({ title: text })).toEqual({ value: { title: text } });
  expect(validate({ title: { func: 'strong', body: 3 } }).issues).toMatchObject([
    { path: ['title', 'body'], params: { code: 'malformed' } },
  ]);
});

describe('Zod 3', () => {
  const refusal = /cannot stand inside a schema of Zod 3; .*transform/;

  test.each([typst.length, typst.dictionary(z.object({}))])(
    'cannot hold our schemas, and is told so',
    async (schema) => {
      expect(() => z3.object({ a: schema }).parse({ a: '1pt' })).toThrow(refusal);
      expect(() => z3.union([schema, z3.null()]).parse('1pt')).toThrow(refusal);
      await expect(z3.union([schema, z3.null()]).parseAsync('1pt')).rejects.toThrow(refusal);
    },
  );

  test('cannot stand in `dictionary`', () => {
    expect(() => typst.dictionary()).toThrow('expected a schema of Zod 4, found nothing');
    expect(() => typst.dictionary(z3.object({}))).toThrow(/found one of Zod 3; .*transform/);
    expect(() => typst.dictionary({ a: typst.length })).toThrow(
      'expected a schema of Zod 4, found an object',
    );
  });
});

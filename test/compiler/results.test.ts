// The options `schema` and `source`.
import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { evaluate, query, SchemaError } from '../../src/compiler.js';
import { ReprDataError } from '../../src/index.js';
import * as typst from '../../src/zod.js';
import { dictionary, pt } from '../support/values.js';
import { probed, quoted, standIn } from './stand-in.js';

const standard = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const anything = standard(async (value) => ({ value }));

describe('schema', () => {
  const post = standIn('0.15.1', {
    probe: probed({ title: '1pt', sizes: ['1pt'] }, [
      ['dictionary', ['title', 'sizes']],
      '1pt',
      ['array', 1],
      ['length', '1pt', { pt: 1, em: 0 }],
    ]),
  });

  test('gets plain dictionaries, and gives its own output', async () => {
    const schema = z.object({
      title: z.string(),
      sizes: z.array(typst.length),
      draft: z.boolean().default(false),
    });
    expect(await query('a.typ', '<x>', { ...post, schema })).toEqual({
      title: '1pt',
      sizes: [pt(1)],
      draft: false,
    });
  });

  test('gets wrapped ones if that is asked for', async () => {
    expect(await evaluate('1', { ...post, schema: anything, plainDictionaries: false })).toEqual(
      dictionary({ title: '1pt', sizes: [pt(1)] }),
    );
  });

  test('gets a dictionary that looks like content plain too, except inside content', async () => {
    const lookalike = { func: 'f', n: null };
    const keys = ['dictionary', ['func', 'n']];
    const entries = [['array', 2], keys, ['content', ['value']], 'f', ['float', 'NaN'], keys, 'f', null];
    const compiler = standIn('0.15.1', {
      probe: probed([lookalike, { func: 'metadata', value: lookalike }], entries),
    });
    expect(await evaluate('1', { ...compiler, schema: anything })).toEqual([
      { func: 'f', n: NaN },
      { func: 'metadata', value: dictionary(lookalike) },
    ]);
  });

  test('gets a dictionary plain inside one that looks like content', async () => {
    const data = { func: 'f', inner: { func: 'g' } };
    const entries = [['dictionary', ['func', 'inner']], 'f', ['dictionary', ['func']], 'g'];
    expect(
      await evaluate('1', { ...standIn('0.15.1', { probe: probed(data, entries) }), schema: anything }),
    ).toEqual(data);
  });

  test('a failure names the file and the path', async () => {
    const schema = z.object({ sizes: z.array(typst.ratio), date: typst.date });
    const error = await query('a.typ', '<x>', { ...post, schema }).catch((error) => error);
    expect([error instanceof SchemaError, error instanceof ReprDataError]).toEqual([true, true]);
    expect(error).toMatchObject({
      file: 'a.typ',
      path: '$.sizes[0]',
      issues: [{ path: ['sizes', 0] }, { path: ['date'] }],
      message: expect.stringMatching(
        /^a\.typ: expected the type "ratio".*, at \$\.sizes\[0\], and 1 more issue$/,
      ),
    });
  });

  test('a path may be made of segments, and an expression has no file', async () => {
    const schema = standard(() => ({ issues: [{ message: 'no', path: [{ key: 'a' }, { key: 1 }] }] }));
    await expect(evaluate('1', { ...post, schema })).rejects.toThrow(/^no, at \$\.a\[1\]$/);
  });

  test.each([
    [{ schema: {} }, 'a Standard Schema, found an object'],
    [{ schema: anything, source: true }, 'found both'],
  ])('%j is refused before Typst runs', async (options, message) => {
    await expect(evaluate('1', { compiler: '/no/typst', ...options })).rejects.toThrow(message);
  });
});

describe('source', () => {
  test('keeps the order of keys, and a whole float', async () => {
    const answer = JSON.stringify(['{"2024":1,"2023":4.0}', [['dictionary', ['2024', '2023']], 1, 4]]);
    const compiler = standIn('0.15.1', { probe: `printf '%s' ${quoted(answer)}` });
    expect(await evaluate('1', { ...compiler, source: true })).toBe('("2024": 1, "2023": 4.0)');
  });

  test('takes the options of toTypst', async () => {
    const compiler = standIn('0.15.1', {
      probe: probed(['(..) => ..', 1], [['array', 2], ['function', '(..) => ..', null], 1]),
    });
    await expect(evaluate('1', { ...compiler, source: true })).rejects.toMatchObject({ path: '$[0]' });
    expect(await evaluate('1', { ...compiler, source: { lost: 'omit' } })).toBe('(none, 1)');
  });
});

// What becomes of a compiler's answers: types, digits, and the places where they do not describe the export.
import { describe, expect, test } from '@jest/globals';
import { query } from '../../src/compiler.js';
import { resultOf } from '../../src/compiler/result.js';
import { downgrade } from '../../src/index.js';
import { scratch } from '../support/cli.js';
import { dictionary, pt, text } from '../support/values.js';
import { casesOf, recordings } from './recording.js';
import { quoted, standIn, wrapped } from './stand-in.js';

describe.each(recordings())('as Typst $version answered', ({ release, version, exported, entries }) => {
  const { compiler } = standIn(version, {
    probe: `printf '%s' ${quoted(JSON.stringify([exported.trim(), entries]))}`,
    wrapper: wrapped(entries),
    plain: `printf '%s' ${quoted(exported)}`,
  });
  const file = `${scratch({ 'main.typ': '' })}/main.typ`;
  let asked;
  const result = () => (asked ??= query(file, '<x>', { compiler, field: 'value', strict: true }));

  test.each(casesOf(release).map(([code, data], index) => [code, data, index]))(
    '%s',
    async (_, data, index) => {
      expect((await result())[index]).toEqual(data);
    },
  );

  test('the digits do not change what a downgrade gives', async () => {
    const strings = (data) =>
      JSON.stringify(data, (_, value) => (typeof value === 'bigint' ? Number(value) : value));
    expect(strings(downgrade(await result(), { typst: release }))).toBe(strings(JSON.parse(exported)));
  });
});

async function typed(exported, entries, options = {}) {
  const identity = { version: '0.14.2', release: '0.14', isNewer: false };
  const reply = { identity, entries, exported: Buffer.from(JSON.stringify(exported)), diagnostics: '' };
  const notices = [];
  const data = await resultOf(reply, 'json', 'main.typ', options, (notice) => notices.push(notice));
  return { data, notices };
}

describe('an answer counts only where it describes the export', () => {
  // A text that is believed stays "1pt". One that is not is guessed to be a length.
  const length = (printed) => ['length', printed, { pt: parseFloat(printed), em: 0 }];

  test.each([
    ['another text', ['1pt'], [['array', 1], '2pt'], [pt(1)], '$[0]'],
    [
      'another value',
      ['1pt'],
      [
        ['array', 1],
        ['stroke', '2pt', null],
      ],
      [pt(1)],
      '$[0]',
    ],
    ['another number', [1, '1pt'], [['array', 2], 2, '1pt'], [1, '1pt'], '$[0]'],
    ['a longer root', ['1pt'], [['array', 2], '1pt', '1pt'], [pt(1)], '$'],
    ['a shorter root', ['1pt', '1pt'], [['array', 1], '1pt'], [pt(1), pt(1)], '$'],
    ['a longer array', [['1pt']], [['array', 1], ['array', 2], '1pt', 1], [[pt(1)]], '$[0]'],
    [
      'another key',
      { a: '1pt', b: 1 },
      [['dictionary', ['a', 'c']], '1pt', 1],
      dictionary({ a: pt(1), b: 1 }),
      '$',
    ],
    ['a key more', { a: '1pt' }, [['dictionary', ['a', 'b']], '1pt', 1], dictionary({ a: pt(1) }), '$'],
    ['a dictionary for an array', ['1pt'], [['dictionary', ['0']], '1pt'], [pt(1)], '$'],
    ['content for a dictionary', { a: '1pt' }, [['content', ['a']], '1pt'], dictionary({ a: pt(1) }), '$'],
    [
      'content with another field',
      { func: 'metadata', value: '1pt' },
      [['content', ['body']], '1pt'],
      { func: 'metadata', value: pt(1) },
      '$',
    ],
    [
      'an infinity for a number',
      [1],
      [
        ['array', 1],
        ['float', 'Infinity'],
      ],
      [1],
      '$[0]',
    ],
    [
      'a text deep inside',
      { a: [1, '1pt', '2pt'] },
      [['dictionary', ['a']], ['array', 3], 1, '1pt', '3pt'],
      dictionary({ a: [1, '1pt', pt(2)] }),
      '$.a[2]',
    ],
  ])('%s', async (_, exported, entries, data, path) => {
    expect(await typed(exported, entries)).toEqual({
      data,
      notices: [
        {
          path,
          reason: expect.stringContaining('gave other data'),
          hint: expect.stringContaining('may guess'),
        },
      ],
    });
    await expect(typed(exported, entries, { strict: true })).rejects.toMatchObject({
      code: 'uncertain',
      path,
    });
  });

  test('content may have fields that an old export leaves out', async () => {
    const entries = [['content', ['text', 'size']], 'a', length('1pt')];
    expect(await typed(text('a'), entries)).toEqual({ data: text('a'), notices: [] });
  });

  test('the warning names six places, and counts the rest', async () => {
    const { notices } = await typed(Array(8).fill(1), [['array', 8], ...Array(8).fill(2)]);
    expect(notices).toMatchObject([
      { path: '$[0]', hint: expect.stringContaining('and at $[1], $[2], $[3], $[4], $[5] and 2 more,') },
    ]);
  });

  test('digits that print as another string are dropped', async () => {
    expect((await typed('1pt', [['length', '1pt', { pt: 2, em: 0 }]])).data).toEqual(pt(1));
  });

  test('a huge number whose last bit has moved does not cost the other numbers their digits', async () => {
    const printed = '12.35% + 100000000000000000pt';
    const { data } = await typed(printed, [
      ['relative length', printed, { percent: 12.3456, pt: 1e17 + 16, em: 0 }],
    ]);
    expect(data).toEqual({ type: 'relative', percent: 12.3456, pt: 1e17, em: 0 });
  });

  test('a value in an unknown spelling stays text, with a warning', async () => {
    const entries = [['length', '1 point', { pt: 1, em: 0 }]];
    expect(await typed('1 point', entries)).toMatchObject({
      data: '1 point',
      notices: [{ reason: 'expected a length in a spelling that is known, found "1 point"' }],
    });
    await expect(typed('1 point', entries, { strict: true })).rejects.toMatchObject({ code: 'uncertain' });
  });
});

// Strings whose releases, digits or size are easy to get nearly right.
import { describe, expect, test } from '@jest/globals';
import { findMismatch } from '../../grammar/formal/parser.js';
import {
  downgrade,
  parse,
  print,
  ReprDataError,
  stringify,
  toDate,
  toPt,
  upgrade,
  upgradeWithReport,
} from '../../src/index.js';
import { run } from '../support/cli.js';
import { pt } from '../support/values.js';

describe('8-bit colours', () => {
  const releasesOf = (string) => upgradeWithReport([string]).report.releases;

  test('a cmyk that old and new releases print alike is of both', () => {
    const both = ['0.7', '0.8', '0.10', '0.11', '0.12', '0.13', '0.14', '0.15'];
    expect(releasesOf('cmyk(10.2%, 12.9%, 3.1%, 3.5%)')).toEqual(both);
    expect(releasesOf('cmyk(10.2%, 12.9%, 3.1%, 20.0%)')).toEqual(both.slice(0, 2));
    // No byte gives 3.6%.
    expect(releasesOf('cmyk(10.2%, 12.9%, 3.1%, 3.6%)')).toEqual(both.slice(2));
    expect(releasesOf('infpt + cmyk(10.2%, 12.9%, 3.1%, 3.5%)')).toEqual(both.slice(0, 4));
  });

  test('half a byte rounds up', () => {
    expect(print({ type: 'cmyk', cyan: 10, magenta: 50, yellow: 0, key: 100 }, { typst: '0.8' })).toBe(
      'cmyk(10.2%, 50.2%, 0.0%, 100.0%)',
    );
    expect(print({ type: 'luma', lightness: 50, alpha: 100 }, { typst: '0.8' })).toBe('luma(128)');
  });
});

describe('a bare symbol that looks like punctuation', () => {
  test.each([...',()"[< \n\u00a0'])('%j is the initial value of a state', (text) => {
    const string = `state("s", ${text})`;
    const state = { type: 'state', key: 's', init: { type: 'symbol', variants: [{ text }] } };
    expect(parse(string)).toEqual(state);
    expect(print(state, { typst: '0.8' })).toBe(string);
    expect(findMismatch(string)).toBeUndefined();
  });

  test('is a finding inside a list', () => {
    expect(upgradeWithReport(['state("s", (,, →))']).report.findings).toMatchObject([{ kind: 'near-miss' }]);
  });
});

describe('64-bit ints', () => {
  const string = 'arguments(9223372036854775807, -9007199254740993)';

  test('keep their digits, there and back', () => {
    const { repr, ...members } = parse(string);
    expect(members.items).toEqual([{ value: 2n ** 63n - 1n }, { value: -(2n ** 53n) - 1n }]);
    expect([repr, print(members)]).toEqual([string, string]);
    expect(print(members, { typst: '0.10' })).toBe('(9223372036854775807, −9007199254740993)');
    expect(run(['print', stringify(members)]).stdout).toBe(`${string}\n`);
  });

  test.each(['json'])('keep them through the command, as %s', (to) => {
    const tagged = run(['upgrade', '--to', to], { input: JSON.stringify([string]) }).stdout;
    expect(tagged).toMatch(/value"?: ?9223372036854775807\b/);
    const edited = tagged.replace(/(value"?: ?922337203685477580)7/, '$16');
    expect(run(['downgrade', '--to', 'json', '--compact'], { input: edited }).stdout).toContain(
      'arguments(9223372036854775806, ',
    );
  });

  test('come back after a reader of JSON has rounded them', () => {
    const rounded = JSON.stringify(JSON.parse(stringify(upgrade([string]))));
    expect(downgrade(JSON.parse(rounded))).toEqual([string]);
    expect(JSON.parse(run(['downgrade'], { input: rounded }).stdout)).toEqual([string]);
  });

  test('are not mistaken for a float that JSON writes in full', () => {
    const input = stringify(upgrade(['state("s", 1e16)']));
    expect(input).toContain('"init":10000000000000000}');
    expect(JSON.parse(run(['downgrade'], { input }).stdout)).toEqual(['state("s", 1e16)']);
  });
});

describe('megabytes of `Bytes([…])`', () => {
  const data = Array.from({ length: 600_000 }, (_, index) => index % 256);
  const string = `Bytes([${data.join(', ')}])`;

  test('are read and printed', () => {
    const value = parse(string);
    expect(value.data.join() === data.join()).toBe(true);
    expect(print(value, { typst: '0.9' }) === string).toBe(true);
  });

  test('have their faults placed', () => {
    const offset = string.length - 2;
    expect(() => parse(string.slice(0, offset))).toThrow(
      expect.objectContaining({ code: 'unexpected-end', offset }),
    );
    expect(() => parse(`Bytes([1, x${string}`)).toThrow(
      expect.objectContaining({ code: 'unexpected-token' }),
    );
  });
});

describe('what is not data', () => {
  const cycle = [];
  cycle.push(cycle);

  test.each(
    [new Date(), new Map(), new Uint8Array(1), () => 1, Symbol(), new Array(1), cycle].map((one) => [one]),
  )('is refused inside a value: %#', (odd) => {
    expect(() => print({ type: 'state', key: 's', init: odd })).toThrow(ReprDataError);
    expect(() => print({ type: 'state', key: 's', init: { type: 'dictionary', entries: odd } })).toThrow(
      ReprDataError,
    );
    expect(() => toPt(pt(odd))).toThrow(ReprDataError);
    expect(() => toDate({ type: 'datetime', year: odd, month: 1, day: 1 })).toThrow(ReprDataError);
  });

  test('is named', () => {
    expect(() => print({ type: 'state', key: 's', init: [new Map()] })).toThrow('found Map, at $.init[0]');
  });
});

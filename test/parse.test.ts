import { expect, test } from '@jest/globals';
import { parse, print, ReprDataError, stringify, tryParse } from '../src/index.js';
import { dictionary, pt } from './support/values.js';

test.each([
  ['datetime(year: 2024, month: 3, day: 8)', '{"type":"datetime","year":2024,"month":3,"day":8}'],
  ['50% + -2pt + 1em', '{"type":"relative","percent":50,"pt":-2,"em":1}'],
  ['rgb("#0b1621")', '{"type":"rgb","hex":"#0b1621"}'],
])('%s gives the shape that was proposed to Typst', (string, json) => {
  expect(stringify(parse(string))).toBe(json);
});

test.each(['__proto__', 'constructor', 'toString'])('%s leaves built-in objects alone', (name) => {
  const builtIns = [Object.prototype, Object, Object.prototype.toString];
  const before = builtIns.map((object) => Reflect.ownKeys(object));
  expect(tryParse(name)).toBeUndefined();
  expect(() => parse(name)).toThrow(SyntaxError);
  expect(builtIns.map((object) => Reflect.ownKeys(object))).toEqual(before);
});

test('a nested key `__proto__` is an ordinary entry', () => {
  expect(stringify(parse('state("a", (__proto__: 1))'))).toContain('"entries":{"__proto__":1}');
});

test('an unknown word is a function only with `as`', () => {
  expect(tryParse('hello')).toBeUndefined();
  expect(tryParse('hello', { as: 'function' })).toEqual({ type: 'function', name: 'hello' });
});

test('a release accepts only its own spellings', () => {
  expect(tryParse('−1pt', { release: '0.10' })).toEqual(pt(-1));
  expect(tryParse('−1pt', { typst: '0.11.1' })).toBeUndefined();
  expect(tryParse('−1pt + -1em')).toBeUndefined();
});

test('wrong options are named', () => {
  expect(() => parse('1pt', { release: '0.6' })).toThrow(
    'expected a Typst release from "0.7" to "0.15", found "0.6"',
  );
  expect(() => parse('1pt', { as: 'rgb' })).toThrow('every colour has the type `color`');
  expect(() => parse(1)).toThrow('expected a string to parse, found 1');
});

test('`repr` is used only while it still means the same members', () => {
  const value = parse('0pt + 1em');
  expect(value).toEqual({ ...pt(0, 1), repr: '0pt + 1em' });
  expect(print(value)).toBe('0pt + 1em');
  expect(print({ ...value, em: 2 })).toBe('2em');
  expect(print({ ...pt(1), repr: 'anything' })).toBe('1pt');
  expect(print(parse('-0pt'), { release: '0.10' })).toBe('0pt');
});

test('printing rounds and normalises as Typst does', () => {
  expect(print(pt(1.239, 1 / 3), { release: '0.10' })).toBe('1.24pt + 0.3333333333333333em');
  expect(print(pt(1e21))).toBe('1000000000000000000000pt');
  expect(print({ type: 'duration', weeks: 0, days: 10, hours: -1, minutes: 0, seconds: 0 })).toBe(
    'duration(weeks: 1, days: 2, hours: 23)',
  );
});

test('without a release, the newest one that has the value prints it', () => {
  expect(print({ type: 'plugin' })).toBe('plugin(..)');
});

test.each([
  [{ type: 'length', pt: 1 }, 'expected a member `em`, at $'],
  [{ type: 'stroke', thickness: pt('thin') }, 'expected a number, found "thin", at $.thickness.pt'],
  [{ type: 'datetime', year: 2023, month: 2, day: 29 }, 'expected a day from 1 to 28'],
  [{ type: 'datetime', year: 2023 }, 'expected a member `month`'],
  [{ type: 'function', name: 'a b' }, 'expected a function that Typst can hold'],
  [{ type: 'auto', extra: 1 }, 'expected no member "extra"'],
  [{ type: 'lenght' }, 'found the type "lenght"'],
  [null, 'expected a tagged value, found null'],
])('print refuses %j', (value, message) => {
  expect(() => print(value)).toThrow(ReprDataError);
  expect(() => print(value)).toThrow(message);
});

test('print refuses a value that the release lacks', () => {
  expect(() => print({ type: 'decimal', value: '1' }, { release: '0.11' })).toThrow(
    'Typst 0.11 cannot print decimals, which needs Typst 0.12 to 0.15',
  );
});

test('stringify keeps what JSON.stringify loses', () => {
  expect(stringify([pt(-Infinity), NaN, 2n ** 63n - 1n, -0])).toBe(
    '[{"type":"length","pt":"-Infinity","em":0},{"type":"float","value":"NaN"},9223372036854775807,-0.0]',
  );
  expect(stringify(dictionary({ type: 'length', pt: NaN }))).toContain('"pt":{"type":"float","value":"NaN"}');
  const data = [dictionary({ a: [], b: [1, 'é\n'], c: {} })];
  expect(stringify(data, { pretty: true })).toBe(JSON.stringify(data, null, 2));
});

// What 0.15 prints for the text `], >, a>` and then a label.
test('a string after misleading text is not taken for its end', () => {
  expect(parse('arguments([], >, a>], label("(>, "))').items).toEqual([
    { value: { type: 'opaque', repr: '[], >, a>]' } },
    { value: { type: 'label', name: '(>, ' } },
  ]);
});

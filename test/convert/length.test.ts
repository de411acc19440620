import { expect, test } from '@jest/globals';
import { toMm, toPt, type LengthOptions } from '../../src/convert/index.js';
import { parse } from '../../src/values/parse.js';

const relative = (text: string) => parse(text, { as: 'relative' });
const length = (text: string) => parse(text, { as: 'length' });

test.each<[string, LengthOptions, number]>([
  ['56.69pt', {}, 56.69],
  ['0% + 2pt', {}, 2],
  ['-3pt + 1.5em', { em: 10 }, 12],
  ['50% + -2pt + 1em', { em: 11, base: 200 }, 109],
  ['50% + 1em', { em: length('8pt'), base: length('100pt') }, 58],
  ['50% + 1em', { em: 0, base: 0 }, 0],
  ['0% + float.inf * 1pt', {}, Infinity],
])('%s with %j is %d points', (text, options, points) => {
  expect(toPt(relative(text), options)).toBe(points);
});

test('takes a length and a ratio too', () => {
  expect(toPt(length('2em'), { em: 9 })).toBe(18);
  expect(toPt(parse('-25%', { as: 'ratio' }), { base: 8 })).toBe(-2);
});

test('an inch is 25.4 millimetres, and options stay in points', () => {
  expect(toMm(length('72pt'))).toBe(25.4);
  expect(toMm(relative('50% + 1em'), { em: 72, base: 144 })).toBe(50.8);
});

test('reads the non-finite numbers of a tagged file', () => {
  expect(toPt(JSON.parse('{"type":"length","pt":"-Infinity","em":0}'))).toBe(-Infinity);
});

test('does not guess a font size or a base', () => {
  expect(() => toPt(length('1pt + 2em'), { base: 1 })).toThrow('2em depends on the font size');
  expect(() => toMm(relative('60% + 0pt'), { em: 1 })).toThrow('60% depends on what 100% is');
});

test.each([[length('1em')], ['11pt'], [NaN], [null], [relative('50% + 0pt')]])(
  'refuses %j as an option',
  (em) => {
    expect(() => toPt(length('1pt'), { em: em as never })).toThrow('an absolute length as `em`');
  },
);

test.each([
  ['1pt', 'found the string "1pt"; read it with `parse`'],
  [3, 'found 3'],
  [undefined, 'found nothing'],
  [{ pt: 1 }, 'found an object without `type`'],
  [{ func: 'h' }, 'found the element "h"'],
  [{ type: 'fraction', fr: 1 }, 'found the type "fraction"'],
  [{ type: 'length', pt: 1 }, 'expected a member `em`'],
  [{ type: 'length', pt: '1', em: 0 }, 'expected a number, found "1", at $.pt'],
])('says what is wrong with %j', (value, message) => {
  expect(() => toPt(value as never)).toThrow(message);
});

import { expect, test } from '@jest/globals';
import { fieldsOf } from '../../src/model/lookup.js';

test.each(['__proto__', 'constructor', 'toString', 'Rect', ''])('%j names no element', (name) => {
  expect(fieldsOf(name)).toBeUndefined();
});

test("a field has its release's type, and otherwise the union over releases", () => {
  const baseline = (release?: '0.14' | '0.15') => fieldsOf('box', release)!.get('baseline')!.type;
  expect([baseline('0.14').values, baseline('0.14').entries]).toEqual([['relative'], undefined]);
  expect([baseline('0.15').values, baseline('0.15').entries?.has('shift')]).toEqual([[], true]);
  expect([baseline().values, baseline().entries?.has('shift')]).toEqual([['relative'], true]);
});

test('a release still knows the fields of the others', () => {
  expect(fieldsOf('cancel', '0.15')!.get('rotation')!.type.values).toEqual(['angle']);
  expect(fieldsOf('curve', '0.7')!.has('components')).toBe(true);
});

test('variants tell apart the elements that share a name', () => {
  const shared = (...keys: string[]) =>
    keys.reduce((bits, key) => bits & fieldsOf('line')!.get(key)!.variants, -1);
  expect(shared('text', 'number', 'label')).not.toBe(0);
  expect(shared('end', 'stroke')).not.toBe(0);
  expect(shared('end', 'relative')).not.toBe(0);
  expect(shared('text', 'stroke')).toBe(0);
  expect(shared('relative', 'stroke')).toBe(0);
});

test('the field that repeats the key `func` is under that key', () => {
  expect(fieldsOf('layout')!.get('func')!.type.values).toEqual(['function']);
  expect(fieldsOf('text')!.has('func')).toBe(false);
});

import { expect, test } from '@jest/globals';
import { isContent, walk, type Place, type Visitor } from '../../src/index.js';

const length = { type: 'length', pt: 1, em: 0 };
const entries = { 'a b': [length, { type: 'float', value: 'NaN' }], func: null };
const data = [
  { func: 'metadata', value: { type: 'dictionary', entries } },
  { func: 'rect', stroke: { type: 'stroke', thickness: length }, body: { func: 'text', text: 'x' } },
];

function paths(root: unknown, visitor?: Visitor): string[] {
  const found: string[] = [];
  walk(root, (node, place) => {
    found.push(place.path);
    visitor?.(node, place);
  });
  return found;
}

const inMetadata = [
  '$[0].value',
  "$[0].value['a b']",
  "$[0].value['a b'][0]",
  "$[0].value['a b'][1]",
  '$[0].value.func',
];
const rect = ['$[1]', '$[1].stroke', '$[1].body', '$[1].body.text'];

test('visits parents first and in order, by the paths of the export, and stays out of values', () => {
  expect(paths(data)).toEqual(['$', '$[0]', ...inMetadata, ...rect]);
});

test('skips a subtree and goes on with its siblings', () => {
  const skipping: Visitor = (node, { skip }) => isContent(node, 'metadata') && skip();
  expect(paths(data, skipping)).toEqual(['$', '$[0]', ...rect]);
});

test('a place stays true after the walk', () => {
  const places = new Map<unknown, Place>();
  walk(data, (node, place) => places.set(node, place));
  expect(places.get(length)!.steps).toEqual([0, 'value', 'a b', 0]);
  expect(places.get(length)!.parent).toBe(entries['a b']);
  expect(places.get(data)!.parent).toBeUndefined();
});

test('enters plain dictionaries, whatever their keys', () => {
  expect(paths({ type: 'post', func: 'f', size: length })).toEqual(['$', '$.type', '$.func', '$.size']);
});

test('takes deep data, and refuses a cycle or a missing visitor', () => {
  let count = 0;
  walk(JSON.parse('['.repeat(2000) + ']'.repeat(2000)), () => count++);
  expect(count).toBe(2000);
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(() => walk(cycle, () => {})).toThrow('levels of nesting');
  expect(() => walk(data, undefined as never)).toThrow('expected a function');
});

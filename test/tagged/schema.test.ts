import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { elementNames } from '../../grammar/names.js';
import { anyValue, wholeExport } from '../../src/arbitraries/index.js';
import { isValue } from '../../src/index.js';
import { taggedSchema } from '../../src/tagged/schema.js';
import { shapes } from '../../src/tagged/shapes.js';
import { upgrade } from '../../src/upgrade/data.js';
import { asJson } from '../../src/values/stringify.js';
import { corpusUrl, readCorpusFile, validCases } from '../support/corpus.js';

const schema = JSON.parse(JSON.stringify(taggedSchema()));
// Collecting every error is the mode in which a careless schema takes exponential time.
const ajv = new Ajv2020({ strict: true, allErrors: true, inlineRefs: false, code: { optimize: false } });
ajv.addSchema(schema, 'tagged');

function faults(data: unknown, definition?: string): string[] {
  const validate = ajv.getSchema(definition ? `tagged#/$defs/${definition}` : 'tagged')!;
  return validate(data)
    ? []
    : validate.errors!.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

const corpusValues: unknown[] = validCases.map(({ value }) => value);
const corpusExports = readdirSync(corpusUrl('exports')).filter((name) => name.endsWith('.json'));
const length = { type: 'length', pt: 1, em: 0 };

test('names its draft and the version of the format, and has a definition for every shape and element', () => {
  expect(schema.$schema).toContain('2020-12');
  expect(schema.title).toMatch(/version 1$/);
  expect(Object.keys(schema.$defs)).toEqual(expect.arrayContaining(Object.keys(shapes)));
  expect(schema.$defs.length.properties.type).toEqual({ const: 'length' });
  for (const name of elementNames)
    expect(schema.$defs[`${name}-element`].properties.func).toEqual({ const: name });
});

test('accepts every corpus value', () => {
  expect(corpusValues.length).toBeGreaterThan(500);
  expect(corpusValues.filter((value) => faults(value).length > 0)).toEqual([]);
});

test.each(corpusExports)('accepts %s, upgraded', (name) => {
  const data = JSON.parse(readCorpusFile(`exports/${name}`));
  expect(faults(asJson(upgrade(data)))).toEqual([]);
  expect(faults(asJson(upgrade(data, { guess: 'all' })))).toEqual([]);
  expect(faults(asJson(upgrade(data, { plainDictionaries: true })), 'plain-data')).toEqual([]);
});

test('accepts arbitrary values', () => {
  fc.assert(
    fc.property(anyValue(), (value) => void expect(faults(asJson(value))).toEqual([])),
    { seed: 1, numRuns: 1500 },
  );
});

test('accepts arbitrary exports and any JSON, upgraded', () => {
  fc.assert(
    fc.property(fc.oneof(wholeExport(), fc.jsonValue()), (data) => {
      expect(faults(asJson(upgrade(data, { force: true })))).toEqual([]);
      expect(faults(asJson(upgrade(data, { force: true, plainDictionaries: true })), 'plain-data')).toEqual(
        [],
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  { func: 'rect', width: 'wide', height: { type: 'version', components: [] } },
  { func: 'layout', callback: { type: 'function' }, label: { type: 'label', name: 'a' } },
  { type: 'dictionary', entries: { type: 'length', func: [{ type: 'float', value: '-Infinity' }] } },
  { type: 'length', pt: 'NaN', em: 0, repr: 'NaNpt' },
  { func: 'newer', type: 'length', callback: { type: 'function' }, resolved: true },
  { func: 'text', text: 'a', newer: length },
  { func: 'heading', resolved: { page: 1, x: length, counter: [1], set: { 'text.size': length } } },
])('accepts %j', (data) => {
  expect(faults(data)).toEqual([]);
});

test.each([
  {},
  { title: 'a bare dictionary' },
  { type: 'colour' },
  { type: 'color' },
  { type: 'length', pt: 1 },
  { type: 'length', pt: '1', em: 0 },
  { type: 'length', pt: null, em: 0 },
  { ...length, percent: 0 },
  { ...length, repr: 1 },
  { type: 'rgb', hex: '#fff' },
  { type: 'cmyk', cyan: 0, magenta: 0, yellow: 0, key: 0, alpha: 100 },
  { type: 'datetime' },
  { type: 'datetime', year: 2024, month: 13, day: 1 },
  { type: 'datetime', year: 2024, month: 1, day: 1, hour: 1 },
  { type: 'alignment' },
  { type: 'alignment', horizontal: 'top' },
  { type: 'gradient', kind: 'linear', angle: 0, space: 'rgb', stops: [] },
  { type: 'gradient', kind: 'spiral' },
  { type: 'stroke', paint: length },
  { type: 'stroke', dash: { array: ['dash'], phase: length } },
  { type: 'selector', kind: 'or', selectors: [length] },
  { type: 'state', key: 'a', init: { a: 1 } },
  { type: 'version', components: [1.5] },
  { type: 'opaque' },
  { type: 'float', value: 1 },
  { type: 'symbol', variants: [{ text: 'a' }] },
  { type: 'dictionary' },
  { type: 'dictionary', entries: [] },
  { type: 'dictionary', entries: {}, extra: 1 },
  { type: 'dictionary', entries: { a: { b: 1 } } },
  { func: 1 },
  { func: 'heading', resolved: { page: 'iv' } },
  { func: 'item', resolved: { kind: 'table' } },
  { func: 'heading', resolved: { pages: 1 } },
  { func: 'newer', body: { bare: 1 } },
  { func: 'heading', resolved: { x: { type: 'length' } } },
  { func: 'styled', resolved: { set: { 'text.fill': { hex: '#000000' } } } },
  { func: 'emph', body: [{ type: 'length' }] },
])('refuses %j, alone and in an array', (data) => {
  expect(faults(data)).not.toEqual([]);
  expect(faults([1, [data]])).not.toEqual([]);
});

test('`plain-data` takes bare dictionaries, and still checks the values in them', () => {
  expect(faults({ type: 'length', title: 'a', size: length }, 'plain-data')).toEqual([]);
  expect(faults({ title: 'a', size: { type: 'length', pt: 'long' } }, 'plain-data')).not.toEqual([]);
});

/** Every array and object in `data`. */
const containers = (data: unknown): object[] =>
  typeof data === 'object' && data !== null ? [data, ...Object.values(data).flatMap(containers)] : [];

test('agrees with the library on values with one member changed, added or removed', () => {
  const parts = corpusValues.flatMap(containers);
  const members = parts.flatMap((part) => Object.entries(part));
  const odd = [undefined, null, true, -1, 0.5, 1e300, '', 'NaN', 'dot', [], {}];
  const edits = fc.record({
    value: fc.constantFrom(...corpusValues),
    place: fc.nat(),
    key: fc.oneof(fc.nat(), fc.nat(), fc.constantFrom(...new Set(members.map(([key]) => key)))),
    member: fc.oneof(
      fc.constantFrom(...odd),
      fc.nat(members.length - 1).map((index) => members[index]![1]),
    ),
  });
  let accepted = 0;
  const samples = fc.sample(edits, { seed: 1, numRuns: 8000 });
  for (const { value, place, key, member } of samples) {
    const copy = asJson(value);
    const holders = containers(copy);
    const holder = holders[place % holders.length]!;
    const keys = Object.keys(holder);
    Reflect.set(
      holder,
      typeof key === 'string' && !Array.isArray(holder) ? key : (keys[key % keys.length] ?? 0),
      member,
    );
    const mutated = JSON.parse(JSON.stringify(copy));
    const isValid = faults(mutated, 'value').length === 0;
    if (isValid !== isValue(mutated))
      throw new Error(`the schema says ${isValid} of ${JSON.stringify(mutated)}`);
    if (isValid) accepted++;
  }
  expect(accepted).toBeGreaterThan(samples.length / 20);
  expect(accepted).toBeLessThan(samples.length / 2);
});

const wrappers: Record<string, (inner: unknown) => unknown> = {
  content: (body) => ({ func: 'emph', body }),
  dictionaries: (a) => ({ type: 'dictionary', entries: { a: [a] } }),
  states: (body) => ({ type: 'state', key: 'a', init: { func: 'emph', body } }),
  selectors: (inner) => ({ type: 'selector', kind: 'or', selectors: [inner] }),
};

test.each(Object.keys(wrappers))(
  'reads the innermost of nested %s no more often as they get deeper',
  (name) => {
    function reads(depth: number, innermost: object): number {
      let count = 0;
      let data: unknown = new Proxy(innermost, { get: (target, key) => (count++, Reflect.get(target, key)) });
      for (let level = 0; level < depth; level++) data = wrappers[name]!(data);
      faults(data);
      return count;
    }
    for (const innermost of [{ type: 'selector', kind: 'location' }, { type: 'selector' }]) {
      expect(reads(1, innermost)).toBeGreaterThan(0);
      expect(reads(12, innermost)).toBe(reads(1, innermost));
    }
  },
);

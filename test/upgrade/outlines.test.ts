// What is remembered by an object's outline must change nothing. The plain walk is the one over a tree without outlines.
import { afterEach, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { wholeExport } from '../../src/arbitraries/index.js';
import { limits } from '../../src/base/limits.js';
import { Outlines } from '../../src/io/json/outlines.js';
import { toPlan } from '../../src/upgrade/options.js';
import { Tally } from '../../src/upgrade/tally.js';
import { UpgradeWalk } from '../../src/upgrade/upgrade-walk.js';
import { convertText, upgraded } from '../support/convert.js';

afterEach(() => void jest.restoreAllMocks());

async function outcomeOf(convert) {
  const tally = new Tally();
  const output = await convert(tally).catch((error) => error.message);
  return { output, ...tally };
}

async function expectAsPlainWalk(convert) {
  const fast = await outcomeOf(convert);
  const forgetful = jest.spyOn(Outlines.prototype, 'add').mockReturnValue(0);
  const plain = await outcomeOf(convert);
  forgetful.mockRestore();
  expect(fast).toEqual(plain);
}

const space = fc.constantFrom('', '', '', '', '', ' ', '\n  ');
// Some start alike, have one length, are too long or too short for an outline, or spell another with an escape.
const keys = [
  'func',
  'fun\\u0063',
  'text',
  'body',
  'width',
  'widtx',
  'fill',
  'label',
  'attrs',
  'kind',
  't',
  '',
  'é',
];
const names = [
  'text',
  'space',
  'rect',
  'line',
  'link',
  'linebreak',
  'elem',
  'layout',
  'attach',
  'func',
  'rec\\u0074',
];
const quoted = (texts) => fc.constantFrom(...texts).map((text) => `"${text}"`);
const key = quoted([...keys, 'k'.repeat(33), 'k'.repeat(34)]);
const leaf = fc.oneof(quoted([...names, '1pt', '<a>', '50%', '(..) => ..']), fc.constantFrom('1', 'null'));
const member = (key, value) =>
  fc
    .tuple(space, key, space, space, value, space)
    .map(([a, key, b, c, value, d]) => a + key + b + ':' + c + value + d);

/** Elements as they might be, and objects that nearly are, in odd spacing and with keys in any order. */
const oddJson = fc.letrec((tie) => {
  const named = (name, ...fields) =>
    fc
      .tuple(
        member(quoted(['func']), fc.oneof(quoted([name]), quoted([name]), tie('json'))),
        ...fields.map((field) => member(quoted([field]), tie('json'))),
      )
      .chain((all) => fc.oneof(fc.constant(all), fc.shuffledSubarray(all, { minLength: 1 })));
  const members = fc.oneof(
    named('text', 'text'),
    named('rect', 'width', 'body', 'label'),
    named('elem', 'attrs', 'body'),
    named('layout', 'func'),
    fc.array(member(key, tie('json')), { maxLength: 3 }),
  );
  return { json: fc.oneof({ maxDepth: 3 }, leaf, tie('object')), object: members.map((all) => `{${all}}`) };
}).object;

const figure = (kind) => `{"func":"figure","kind":"table","counter":"counter(figure.where(kind: ${kind}))"}`;
const figures = fc.constantFrom(figure('table'), figure('\\"table\\"'));
const exports = fc.oneof(
  fc
    .array(fc.oneof(oddJson, oddJson, figures), { minLength: 10, maxLength: 20 })
    .map((items) => `[${items}]`),
  fc.tuple(wholeExport(), fc.constantFrom(0, 2)).map(([data, indent]) => JSON.stringify(data, null, indent)),
);

test('an upgrade gives the same bytes, counts and places, with any hints and in any chunks', () =>
  fc.assert(
    fc.asyncProperty(
      exports,
      fc.record({
        as: fc.subarray(['$..text=length|string', '$[1]..body=dictionary', '$[*].width=ratio']),
        typst: fc.constantFrom(undefined, '0.11'),
        plainDictionaries: fc.boolean(),
        chunkLength: fc.constantFrom(Infinity, 7, 100),
      }),
      (text, options) => expectAsPlainWalk((tally) => upgraded(text, { ...options, tally })),
    ),
    { seed: 1, numRuns: 250 },
  ));

test("a compiler's answers are heard inside an object whose outline is known", async () => {
  const guide = { child: () => guide, object: () => 'dictionary', string: () => ({ outcome: 'text' }) };
  const plan = toPlan({});
  const operation = {
    maxNesting: limits.nesting,
    run: (tree, part, steps) =>
      new UpgradeWalk(tree, plan, new Tally()).run(part, steps, steps[0] ? guide : undefined),
  };
  const h = '{"func":"h","amount":"1fr"}';
  expect(await convertText(`[${h},${h}]`, operation, { writes: 'tagged' })).toBe(
    `[{"func":"h","amount":{"type":"fraction","fr":1}},{"type":"dictionary","entries":${h}}]`,
  );
});

test('more outlines than there is room for change nothing, in one item or in many', async () => {
  const items = Array.from({ length: 3000 }, (_, index) => ({
    [index.toString(36).split('').reverse().join('') + '-']: {
      func: index % 2 ? 'h' : 'text',
      [index % 2 ? 'amount' : 'text']: '1fr',
    },
  }));
  for (const data of [items, [items, items]])
    await expectAsPlainWalk((tally) => upgraded(JSON.stringify(data), { tally }));
});

// Strings whose type or release takes more than their own spelling to tell.
import { expect, test } from '@jest/globals';
import { upgrade, upgradeWithReport } from '../../src/index.js';
import { run } from '../support/cli.js';

test.each([
  ['image', { type: 'function', name: 'image' }],
  ['"image"', 'image'],
])("a figure's counter with the kind %s settles its `kind`", (spelled, kind) => {
  const figure = { func: 'figure', kind: 'image', counter: `counter(figure.where(kind: ${spelled}))` };
  expect(upgrade(figure, { strict: true }).kind).toEqual(kind);
});

test("0.8's CMYK is known as 0.8's", () => {
  expect(upgradeWithReport(['cmyk(10.2%, 12.9%, 3.1%, 3.5%)']).report.releases).toContain('0.8');
});

test("0.8's bare comma in a state is a symbol", () => {
  expect(upgrade('state("s", ,)')).toMatchObject({
    type: 'state',
    init: { type: 'symbol', variants: [{ text: ',' }] },
  });
});

test('the largest 64-bit int keeps its digits inside a state', () => {
  expect(run(['upgrade'], { input: '["state(\\"s\\", 9223372036854775807)"]' }).stdout).toContain(
    '"init":9223372036854775807,',
  );
});

test('of two hints that name as much, and descend as often, the last wins', () => {
  const as = ['$[*]..d=string', '$..d=length'];
  expect(upgrade([{ d: '1pt' }], { as })[0].entries.d).toEqual({ type: 'length', pt: 1, em: 0 });
  expect(upgrade([{ d: '1pt' }], { as: as.toReversed() })[0].entries.d).toBe('1pt');
});

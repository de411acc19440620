import { expect, test } from '@jest/globals';
import { toTypst } from '../../src/index.js';
import { item, styled } from '../content/builders.js';
import { pt, sequence, space, text } from '../support/values.js';
import { resolvedCases } from './resolved-cases.js';

test.each(resolvedCases)('writes %s', (source, content) => {
  expect(toTypst(content, { lost: 'body' })).toBe(source);
});

test('outside a formula, styled content is a loss even with its settings', () => {
  const bold = styled({ 'text.weight': 'bold' }, text('a'));
  expect(() => toTypst(bold)).toThrow('set and show rules');
  expect(toTypst(bold, { lost: 'omit' })).toBe('[]');
  expect(toTypst({ func: 'equation', block: false, body: styled({ 'math.bold': true }, text('1')) })).toBe(
    '[$bold(1)$]',
  );
});

test('the text of a context is kept under `body`', () => {
  expect(toTypst({ func: 'context', resolved: { text: 'b c' } }, { lost: 'body' })).toBe('[b c]');
});

test.each([
  { 'panic().x': 1 },
  { 'enum.x);panic(': 1 },
  { 'math.variant': 'panic' },
  { 'text.case': 'panic' },
])('never copies the setting %j in as code', (settings) =>
  expect(toTypst(styled(settings, text('a')), { lost: 'body' })).not.toContain('panic'),
);

test.each([
  [(2.5 * 3600) / 127, '2.5cm'],
  [(-3 * 360) / 127, '-3mm'],
  [72, '72pt'],
  [70.87, '70.87pt'],
  [10 / 3, '3.3333333333333335pt'],
])('writes %d points as %s', (points, source) => expect(toTypst(pt(points))).toBe(source));

test('before 0.12 a centimetre had other digits, so the points stay', () => {
  expect(toTypst(pt((2.5 * 3600) / 127), { typst: '0.11' })).toBe('70.86614173228347pt');
});

test('a plain dictionary with a key `func` stays one, unless it holds content', () => {
  expect(toTypst({ func: 'integrate', n: 2 })).toBe('(func: "integrate", n: 2)');
  expect(() => toTypst({ func: 'sparkle', body: text('a') })).toThrow('no known element');
  expect(() => toTypst({ func: 'item', body: text('a'), term: text('b') })).toThrow('no known element');
});

test('an item of unknown kind goes on with the numbered one before it, unless it is known to be a bullet', () => {
  const after = (kind) => toTypst(sequence(item(undefined, 'a', { number: 1 }), space, item(kind, 'b')));
  expect([after(undefined), after('list')]).toEqual(['[1. a\n+ b]', '[1. a\n- b]']);
});

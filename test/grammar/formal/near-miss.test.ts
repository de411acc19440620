import { expect, test } from '@jest/globals';
import { isNearMiss } from '../../../grammar/formal/near-miss.js';

// prettier-ignore
test.each([
  'rgb(255, 0, 0)', 'rgb("#ff41', 'oklch(50%, 0.1, 30%)', 'datetime(year: 2024, month: 13, day: 1)',
  'datetime(\n  year: 2024,', 'regex("a)', 'version(1,2)', 'luma(50%))', 'heading.where(level 1)',
  'color.p3(1, 2, 3)', 'gradient.mesh(a)', 'selector.not(heading)', 'color.spot("a", red).tint(5%)',
  'hwb(30deg, 10%, 10%)', 'shadow(offset: (1pt, 2pt))', 'glow(luma(0%))',
  '12 pt', '2cm', '1.50pt', '1.5rad', '50 %', '.5em', '1e3pt', '1,5pt', '1pt+1em', '1pt - 1em', '1em + 1pt',
])('%j looks meant as a value', (text) => {
  expect(isNearMiss(text)).toBe(true);
});

// prettier-ignore
test.each([
  '', 'hello', 'Hello, world (again)', 'version(s)', 'state(s) of mind', 'version(2) is out', 'f(x)', 'sin(30)',
  'print("hello")', 'Growth(50%)', 'console.log(x)', 'cast(int)', '12', '1.50', '5 in', '12 points',
  '50% of all cases', '2024-03-08', '1 + 1', '(see below)', '#hashtag', '<b>bold', 'a@b.org',
])('%j is prose', (text) => {
  expect(isNearMiss(text)).toBe(false);
});

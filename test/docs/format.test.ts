import { expect, test } from '@jest/globals';
import { downgrade, parse, upgrade, type ValueType } from '../../src/index.js';
import { formatVersion, shapes } from '../../src/tagged/shapes.js';
import { asJson } from '../../src/values/stringify.js';
import { run } from '../support/cli.js';
import { readPage, rowsUnder } from './tables.js';

const page = readPage('format.md');
const printed = rowsUnder(page, 'Printed', 'Tagged');
const collisions = rowsUnder(page, 'Printed', 'Tagged', 'Read as');
const isCollision = (row: string[]): boolean => collisions.some((other) => other.join() === row.join());

test('the page names the version of the format', () => {
  expect(page.split('\n')[0]).toContain(`version ${formatVersion}`);
});

test.each(printed.filter((row) => !isCollision(row)).map(([text, json]) => [text!, json!]))(
  '%s',
  (text, json) => {
    expect(asJson(parse(text))).toEqual(JSON.parse(json));
  },
);

test.each(collisions.map(([text, json, as]) => [text!, as!, json!]))('%s, read as "%s"', (text, as, json) => {
  expect(asJson(parse(text, { as: (as || undefined) as ValueType | undefined }))).toEqual(JSON.parse(json));
});

test.each(rowsUnder(page, 'Exported', 'Tagged').map(([old, json]) => [old!, json!]))('%s', (old, json) => {
  expect(upgrade(JSON.parse(old))).toEqual(JSON.parse(json));
  expect(downgrade(JSON.parse(json))).toEqual(JSON.parse(old));
});

test.each(rowsUnder(page, 'Exported text', 'Tagged').map(([old, json]) => [old!, json!]))(
  '%s',
  (old, json) => {
    expect(run(['upgrade'], { input: old }).stdout.trim()).toBe(json);
  },
);

test('every tag, and every kind of gradient and selector, has an example', () => {
  const examples = printed.map(([, json]) => json).join();
  const openings = Object.values(shapes).flatMap((shape) => {
    if (typeof shape === 'string' || shape.is !== 'object' || !shape.required.type) return [];
    const members = Object.entries(shape.required).filter(([name]) => name === 'type' || name === 'kind');
    return members
      .map(([name, word]) => `"${name}":"${(word as { words: readonly string[] }).words[0]}"`)
      .join();
  });
  expect(openings.length).toBeGreaterThan(50);
  expect(openings.filter((opening) => !examples.includes(opening))).toEqual([]);
});

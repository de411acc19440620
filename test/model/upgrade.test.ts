import { describe, expect, test } from '@jest/globals';
import { releasesIn, since, type Release } from '../../grammar/releases.js';
import { downgrade, typeOf, upgrade, type Value } from '../../src/index.js';
import { modelName, observations, type Observation } from './observations.js';

/** User data, and the fields where a string and a value can be exported alike. */
const undecidable = new Set([
  'metadata.value',
  'link.dest',
  'figure.kind',
  'caption.kind',
  'update.key',
  'counter-update.key',
  'bibliography.group',
]);

/** These report the types of the children of a `sequence` or `styled`, but do not export the children. */
const withoutChildren = new Set<Release>(['0.8', '0.9']);

/** `JSON.parse` loses the name of an element that repeats the key `func`. */
const repeatsFunc = ({ json }: Observation): boolean =>
  json.includes(',"func":') && !json.includes('"attrs"');

/** What the upgrade made of the string at a path, and the element's field that it lies in. */
function follow(upgraded: unknown, path: string): { field: string; found: unknown } {
  let field = '';
  let found = upgraded;
  for (const key of path.split('/')) {
    const node = found as Record<string, unknown>;
    if (node.func && field !== 'metadata.value') field = `${String(node.func)}.${key}`;
    found = ((node.type === 'dictionary' ? node.entries : node) as Record<string, unknown>)[key];
  }
  return { field, found };
}

function mistakes({ source, release, json, types }: Observation, typst: Release | undefined): string[] {
  const original: unknown = JSON.parse(json);
  const upgraded = upgrade(JSON.parse(json), { typst });
  return Object.entries(types).flatMap(([path, reported]) => {
    const text = path.split('/').reduce((node, key) => (node as Record<string, unknown>)?.[key], original);
    if (text === undefined && withoutChildren.has(release)) return [];
    const { field, found } = follow(upgraded, path);
    if (undecidable.has(field)) return [];
    const type = found === text ? 'str' : typeOf(found as Value);
    return type === modelName(reported) ? [] : [`${source}: ${path} is ${reported}, not ${type}`];
  });
}

describe.each(releasesIn(since('0.8')))('upgrading the elements of %s', (release) => {
  const exports = observations.filter(
    (observation) => observation.release === release && !repeatsFunc(observation),
  );

  test.each([release, undefined])("every string gets the compiler's type, with typst: %s", (typst) => {
    expect(exports.length).toBeGreaterThan(750);
    expect(exports.flatMap((observation) => mistakes(observation, typst))).toEqual([]);
  });

  test('a downgrade gives the export back', () => {
    for (const { json } of exports) {
      const upgraded = upgrade(JSON.parse(json), { typst: release });
      expect(downgrade(upgraded, { typst: release })).toEqual(JSON.parse(json));
    }
  });
});

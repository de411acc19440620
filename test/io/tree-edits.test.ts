// Every tree must give what the same edit gives on plain objects.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { DataTree, rootCursor } from '../../src/tree/data-tree.js';
import { convertText } from '../support/convert.js';

const added = { page: 3, x: { type: 'length', pt: 1.5, em: 0 }, rows: [[true, null], []], set: {} };

/** Drops every member whose key starts with `x`, and gives `added` to every object that has the key `a` or `x`. */
function edit(tree, node, depth) {
  const kind = tree.kind(node);
  if (kind !== 'object' && kind !== 'array') return;
  let appends = false;
  for (let child = tree.first(node); child !== undefined; child = tree.next(node, child)) {
    const key = kind === 'object' ? tree.key(child) : '';
    appends ||= key === 'a' || key === 'x';
    if (key.startsWith('x')) tree.drop(node, child);
    else if (key === 'b') tree.replace(child, [2.5, { kept: 1, absent: undefined }], depth + 1);
    else edit(tree, child, depth + 1);
  }
  if (appends) tree.append(node, 'added', added, depth);
}

function edited(data) {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(edited);
  const kept = Object.entries(data)
    .filter(([key]) => !key.startsWith('x'))
    .map(([key, member]) => [key, key === 'b' ? [2.5, { kept: 1 }] : edited(member)]);
  return { ...Object.fromEntries(kept), ...(('a' in data || 'x' in data) && { added }) };
}

const operation = { maxNesting: 100, run: (tree, part, steps) => edit(tree, part, steps.length) };
const converted = (text, file) => convertText(text, operation, { file, writes: 'tagged' });
const objectsWith = (keys, required = {}) =>
  fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, '{', null),
      fc.array(tie('data'), { maxLength: 2 }),
      tie('object'),
    ),
    object: fc
      .dictionary(fc.constantFrom(...keys), tie('data'), { noNullPrototype: true })
      .map((object) => ({ ...object, ...required })),
  })).object;

test('members are dropped, replaced and appended alike in JSON, in YAML and in memory', () =>
  fc.assert(
    fc.asyncProperty(objectsWith(['a', 'b', 'c', 'x', 'x1', 'x2']), async (data) => {
      const expected = JSON.stringify(edited(data));
      expect(await converted(JSON.stringify(data), 'a.json')).toBe(expected);
      expect(JSON.stringify(JSON.parse(await converted(JSON.stringify(data, null, 2), 'a.json')))).toBe(
        expected,
      );
      expect(JSON.stringify(parse(await converted(stringify(data), 'a.yaml')))).toBe(expected);
      const root = rootCursor(JSON.parse(JSON.stringify(data)));
      edit(new DataTree(), root, 0);
      expect(JSON.stringify(root.value)).toBe(expected);
    }),
    { seed: 1, numRuns: 200 },
  ));

test('indented JSON stays in its layout', () =>
  fc.assert(
    fc.asyncProperty(objectsWith(['a', 'b', 'x', 'x1'], { c: 1 }), async (data) => {
      expect(await converted(JSON.stringify([data], null, 2), 'a.json')).toBe(
        JSON.stringify([edited(data)], null, 2),
      );
    }),
    { seed: 1, numRuns: 200 },
  ));

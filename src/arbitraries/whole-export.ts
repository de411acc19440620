// Exports, as `JSON.parse` gives them: content that follows the element table, and metadata with user data.
import fc, { type Arbitrary } from 'fast-check';
import { elementNames, valueTypes } from '../../grammar/names.js';
import { behaviours, only, type Release } from '../../grammar/releases.js';
import type { FieldType, NativeType } from '../model/field-type.js';
import { fieldTypes, rowsOf, type Row } from '../model/rows.js';
import { finiteFloat } from './numbers.js';
import { deferred, mostly, object, releasesWith } from './target.js';
import { anyText, identifier } from './text.js';
import { stringsFor } from './values.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const maxDepth = 3;
const few = { maxLength: 3 };

const dictionaryOf = (key: Arbitrary<string>, value: Arbitrary<Json>): Arbitrary<Json> =>
  fc.array(fc.tuple(key, value), few).map(Object.fromEntries);

/** What one level of an export is built from. */
interface Level {
  release: Release;
  content: Arbitrary<Json>;
  userData: Arbitrary<Json>;
}

function innermost(release: Release): Level {
  const types = valueTypes.filter((type) => releasesWith(type).includes(release));
  const printed = fc.oneof(...types.map((type) => stringsFor(type, release)));
  const content = object({ func: fc.constant('text'), text: mostly(anyText, printed) });
  const scalar = fc.oneof(fc.constantFrom(null, true, false), fc.integer(), finiteFloat, anyText);
  return { release, content, userData: fc.oneof(scalar, printed) };
}

function fieldValue(type: FieldType, level: Level): Arbitrary<Json> {
  if (type.any) return level.userData;
  const natives: Record<NativeType, Arbitrary<Json>> = {
    none: fc.constant(null),
    bool: fc.boolean(),
    int: fc.integer({ min: 1, max: 9 }),
    float: finiteFloat,
    str: anyText,
    content: level.content,
  };
  const options: Arbitrary<Json>[] = [
    ...type.natives.map((native) => natives[native]),
    ...type.values
      .filter((one) => releasesWith(one).includes(level.release))
      .map((one) => stringsFor(one, level.release)),
    ...type.keywords.map((word) => fc.constant(word)),
  ];
  if (type.items) options.push(fc.array(fieldValue(type.items, level), few));
  if (type.entries) options.push(object(fieldValues(type.entries, level), [...type.entries.keys()]));
  if (type.otherEntries) options.push(dictionaryOf(identifier, fieldValue(type.otherEntries, level)));
  return fc.oneof(...options);
}

const fieldValues = (types: ReadonlyMap<string, FieldType>, level: Level): Record<string, Arbitrary<Json>> =>
  Object.fromEntries([...types].map(([name, type]) => [name, fieldValue(type, level)]));

function element(name: string, row: Row, level: Level): Arbitrary<Json> {
  const fields = fieldValues(fieldTypes(row, { releases: only(level.release) }), level);
  if (only(level.release) & behaviours.exportedLabels) fields.label ??= stringsFor('label', level.release);
  const optional = Object.keys(fields).filter((key) => !Object.hasOwn(row.required, key));
  return object({ func: fc.constant(name), ...fields }, optional);
}

function around(inner: Level): Level {
  const releases = only(inner.release);
  const elements = elementNames.flatMap((name) =>
    rowsOf(name)
      // An object cannot hold the repeated `func` of `layout` and its kin.
      .filter((row) => row.releases & releases && !fieldTypes(row, { releases }).has('func'))
      .map((row) => deferred(() => element(name, row, inner))),
  );
  const userData = fc.oneof(
    { arbitrary: inner.userData, weight: 5 },
    { arbitrary: dictionaryOf(mostly(identifier, anyText), inner.userData), weight: 3 },
    fc.array(inner.userData, few),
    inner.content,
  );
  return { release: inner.release, content: fc.oneof(inner.content, fc.oneof(...elements)), userData };
}

export function exportsFor(release: Release): Arbitrary<Json[]> {
  let level = innermost(release);
  for (let depth = 1; depth < maxDepth; depth++) level = around(level);
  const metadata = element('metadata', rowsOf('metadata')[0]!, level);
  return fc.array(fc.oneof(metadata, { arbitrary: level.content, weight: 2 }), { maxLength: 6 });
}

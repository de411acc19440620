// A value of each type, and its string, for one release.
import type { Arbitrary } from 'fast-check';
import { printValue } from '../../grammar/forms/print-value.js';
import type { ValueType } from '../../grammar/names.js';
import { only, type Release } from '../../grammar/releases.js';
import type { Value } from '../../grammar/types.js';
import { flatValues, type FlatType } from './flat.js';
import { holders } from './nested.js';
import { deferred, type Target } from './target.js';

const cache = new Map<string, Arbitrary<Value>>();
const isFlat = (type: ValueType): type is FlatType => type in flatValues;

export function valuesFor(type: ValueType, target: Target): Arbitrary<Value> {
  const key = `${type} ${target.release} ${target.isNamed}`;
  let values = cache.get(key);
  if (!values)
    cache.set(
      key,
      (values = deferred<Value>(() => (isFlat(type) ? flatValues[type](target) : holders(target)[type]))),
    );
  return values;
}

export const stringsFor = (type: ValueType, release: Release): Arbitrary<string> =>
  valuesFor(type, { release, isNamed: true }).map((value) => printValue(value, only(release)));

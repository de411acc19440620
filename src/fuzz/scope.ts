// Which types and releases a run covers.
import { valueTypes, type ValueType } from '../../grammar/names.js';
import { toRelease, type Release } from '../../grammar/releases.js';
import { releasesWith } from '../arbitraries/target.js';
import { show } from '../base/errors.js';
import { valueTypeNamed } from '../values/options.js';
import { families, familyOf, typesByFamily, type Family } from './families.js';

export interface Scope {
  types: readonly ValueType[];
  families: readonly Family[];
  /** Absent for every release. */
  release?: Release;
}

function typesNamed(name: string): readonly ValueType[] {
  if (Object.hasOwn(typesByFamily, name)) return typesByFamily[name as Family];
  const type = valueTypeNamed(name);
  if (type) return [type];
  throw new RangeError(
    `expected a family or a type, found ${show(name)}; the families are ${families.join(', ')}`,
  );
}

/** `only` holds the names of families and of types. Without any, all are covered. */
export function toScope(only: readonly string[] = [], typst?: string): Scope {
  const release = typst === undefined ? undefined : toRelease(typst);
  const named = only.length > 0 ? only.flatMap(typesNamed) : valueTypes;
  const types = valueTypes.filter(
    (type) => named.includes(type) && (!release || releasesWith(type).includes(release)),
  );
  if (types.length === 0) throw new RangeError(`Typst ${release} has no ${only.join(' or ')} values to test`);
  return {
    types,
    families: families.filter((family) => types.some((type) => familyOf(type) === family)),
    release,
  };
}

/** The releases in the scope that have this type. */
export const releasesFor = (type: ValueType, { release }: Scope): Release[] =>
  release ? [release] : releasesWith(type);

import type { ElementName } from '../../grammar/names.js';
import { only, releasesIn } from '../../grammar/releases.js';
import { fieldsOf } from './lookup.js';
import { rowsOf } from './rows.js';

const cache = new Map<ElementName, readonly string[]>();

/** The fields that every element of this name exports, in every release. */
export function requiredFields(name: ElementName): readonly string[] {
  const isAlwaysExported = (key: string): boolean =>
    rowsOf(name).every(({ releases, required }) =>
      releasesIn(releases).every((release) => required[key]?.({ releases: only(release) })),
    );
  if (!cache.has(name)) cache.set(name, [...fieldsOf(name)!.keys()].filter(isAlwaysExported));
  return cache.get(name)!;
}

// What the upgrade asks of the object model: the fields that go with a `func` name.
import { isElementName, type ElementName } from '../../grammar/names.js';
import { everyRelease, only, type Release, type ReleaseSet } from '../../grammar/releases.js';
import { unite, type FieldType } from './field-type.js';
import { fieldTypes, rowsOf } from './rows.js';

export interface Field {
  readonly type: FieldType;
  /** One bit for each of the elements that share the name and have this field. */
  readonly variants: number;
}

const labelType: FieldType = { natives: [], values: ['label'], keywords: [] };

const cache = new Map<Release | undefined, Map<string, ReadonlyMap<string, Field>>>();

/**
 * The fields that elements of this name have in any release, or `undefined` if no element has the name.
 * A field has the type that `release` gives it; failing that, the union over all releases.
 */
export function fieldsOf(name: string, release?: Release): ReadonlyMap<string, Field> | undefined {
  let known = cache.get(release);
  if (!known) cache.set(release, (known = new Map()));
  let fields = known.get(name);
  if (!fields && isElementName(name)) known.set(name, (fields = collectFields(name, release)));
  return fields;
}

function collectFields(name: ElementName, release: Release | undefined): Map<string, Field> {
  const fields = fieldsIn(name, everyRelease);
  if (release) {
    for (const [key, { type }] of fieldsIn(name, only(release))) {
      fields.set(key, { type, variants: fields.get(key)!.variants });
    }
  }
  return fields.set('label', { type: labelType, variants: (1 << rowsOf(name).length) - 1 });
}

function fieldsIn(name: ElementName, releases: ReleaseSet): Map<string, Field> {
  const fields = new Map<string, Field>();
  rowsOf(name).forEach((element, variant) => {
    for (const [key, type] of fieldTypes(element, { releases })) {
      const other = fields.get(key);
      fields.set(key, { type: unite(other?.type, type)!, variants: (other?.variants ?? 0) | (1 << variant) });
    }
  });
  return fields;
}

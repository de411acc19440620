// The families that the corpus is filed under, and that a reader can claim.
import type { ValueType } from '../../grammar/names.js';

export const typesByFamily = {
  dimension: ['length', 'ratio', 'relative', 'angle', 'fraction'],
  color: ['color', 'spot'],
  gradient: ['gradient'],
  tiling: ['tiling'],
  stroke: ['stroke'],
  keyword: ['auto', 'alignment', 'direction'],
  time: ['datetime', 'duration'],
  version: ['version'],
  text: ['regex', 'label', 'decimal', 'bytes', 'path'],
  name: ['function', 'type', 'module'],
  placeholder: ['location', 'styles', 'plugin', 'csl-style', 'opaque'],
  selector: ['selector', 'counter'],
  nested: ['state', 'arguments'],
} as const satisfies Record<string, readonly ValueType[]>;

export type Family = keyof typeof typesByFamily;

export const families = Object.keys(typesByFamily) as readonly Family[];

export const familyOf = (type: ValueType): Family =>
  families.find((family) => (typesByFamily[family] as readonly ValueType[]).includes(type))!;

// The TypeScript types of the tagged values. Their members are stated in `src/tagged/shapes.ts`.
import type { ValueType } from './names.js';
import type { Color, Value } from './types.generated.js';

export type { ColorSpace } from './forms/color-spaces.js';
export type * from './types.generated.js';

/** The values of a Typst type. Every colour space has a tag of its own, so `color` is a union. */
export type ValueOf<T extends ValueType> = T extends 'color' ? Color : Extract<Value, { type: T }>;

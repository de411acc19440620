// Looks through the names and unions of the table of shapes.
import type { Shape, ShapeTable } from './shape.js';

/** A shape that is neither a name nor a union. */
export type Option = Exclude<Shape, string | { is: 'union' }>;

/** The shapes behind a name or a union. */
export function optionsIn(table: ShapeTable, shape: Shape): readonly Option[] {
  if (typeof shape === 'string') return optionsIn(table, table[shape]!);
  return shape.is === 'union' ? shape.options.flatMap((option) => optionsIn(table, option)) : [shape];
}

/** The one word that `type` or `kind` holds in this shape, if it has that member. */
export function constantOf(shape: Option, member: 'type' | 'kind'): string | undefined {
  const found = shape.is === 'object' ? shape.required[member] : undefined;
  return typeof found === 'object' && found.is === 'word' ? found.words[0] : undefined;
}

// Looks through the names and unions of the table of shapes.
import { shapes, type Shape } from './shapes.js';

/** A shape that is neither a name nor a union. */
export type Option = Exclude<Shape, string | { is: 'union' }>;

const optionsByShape = new Map<Shape, readonly Option[]>();

/** The shapes behind a name or a union. */
export function optionsOf(shape: Shape): readonly Option[] {
  let options = optionsByShape.get(shape);
  if (!options) {
    options =
      typeof shape === 'string'
        ? optionsOf(shapes[shape]!)
        : shape.is === 'union'
          ? shape.options.flatMap(optionsOf)
          : [shape];
    optionsByShape.set(shape, options);
  }
  return options;
}

/** The one word that `type` or `kind` holds in this shape, if it has that member. */
export function constantOf(shape: Option, member: 'type' | 'kind'): string | undefined {
  const found = shape.is === 'object' ? shape.required[member] : undefined;
  return typeof found === 'object' && found.is === 'word' ? found.words[0] : undefined;
}

// What `z.toJSONSchema` says of our schemas: the kind of data, and its tag. `typst-repr/schema.json` has the rest.
import type { ElementName, ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import { tagMembers } from '../tagged/validate.js';

export type Outline = Record<string, unknown>;

export interface Outlines {
  input: Outline;
  output: Outline;
}

const oldOrTagged: Outline = { anyOf: [{ type: 'string' }, { type: 'object' }] };

const having = (member: string, outline: Outline): Outline => ({
  type: 'object',
  required: [member],
  properties: { [member]: outline },
});

export function valueOutlines(type: ValueType): Outlines {
  const tags = [...tagMembers().keys()].filter((tag) => typeOf({ type: tag } as Value) === type);
  return { input: oldOrTagged, output: having('type', { enum: tags }) };
}

export function contentOutlines(name?: ElementName): Outlines {
  const outline = having('func', name ? { const: name } : { type: 'string' });
  return { input: outline, output: outline };
}

export const stringOutlines: Outlines = { input: oldOrTagged, output: { type: 'string' } };

/** The output is a `Date` as `JSON.stringify` writes it. */
export const dateOutlines: Outlines = { input: oldOrTagged, output: { type: 'string', format: 'date-time' } };

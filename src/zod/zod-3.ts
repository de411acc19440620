// Schemas of Zod 3 and Zod 4 cannot hold each other. Zod itself would crash on a missing member.
import { show } from '../base/errors.js';
import { isObject } from '../base/plain-data.js';

const wayRound =
  'build the schema with Zod 4, and where Zod 3 is required, call it in a transform: ' +
  'z3.unknown().transform((data) => schema.parse(data))';

export function requireZod4(schema: unknown): void {
  if (isObject(schema) && '_zod' in schema) return;
  const found = isObject(schema) && '_def' in schema ? `one of Zod 3; ${wayRound}` : show(schema);
  throw new TypeError(`expected a schema of Zod 4, found ${found}`);
}

function refuse(): never {
  throw new TypeError(`a schema of typst-repr cannot stand inside a schema of Zod 3; ${wayRound}`);
}

/** Gives a schema the methods by which Zod 3 runs its parts. */
export const refusingZod3 = <Schema extends object>(schema: Schema): Schema =>
  Object.assign(schema, { _parse: refuse, _parseSync: refuse, _parseAsync: refuse });

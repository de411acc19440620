// What a program gets for a reply: tagged data, what a schema makes of it, or Typst source.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ElementName } from '../../grammar/names.js';
import { show } from '../base/errors.js';
import type { Content, Tagged } from '../model/content.generated.js';
import type { Format } from '../io/format.js';
import type { Notice } from '../io/input-error.js';
import { sightingNotices } from '../report/notices.js';
import type { SourceOptions } from '../source/to-typst.js';
import type { PlainTagged } from '../upgrade/data.js';
import { SchemaError } from './errors.js';
import type { Reply } from './reply.js';
import { taggedData, taggedSource } from './tagged-data.js';
import { typedExport, type TypingOptions } from './typed-export.js';

/** The options that decide the type of a result. */
export interface Shape<Schema = StandardSchemaV1, Source = boolean | SourceOptions, Plain = boolean> {
  /** Any Standard Schema, such as Zod's, for the whole result. Dictionaries reach it as plain objects. */
  schema?: Schema;
  /** Gives the result as Typst source, which keeps the order of keys and tells `4.0` from `4`. */
  source?: Source;
  plainDictionaries?: Plain;
}

/** The element that a selector such as `heading`, `math.equation` or `figure.where(kind: table)` finds. */
export type Selected<Selector extends string> = Selector extends `${infer Name}.where(${infer Fields})`
  ? Fields extends `${string})${string}`
    ? Tagged
    : Selected<Name>
  : Selector extends ElementName
    ? Extract<Content, { func: Selector }>
    : Selector extends `${'math' | ElementName}.${infer Name extends ElementName}`
      ? Selected<Name>
      : Tagged;

type OneOrMany<Item, One> = One extends true ? Item : Item[];

export type Result<Schema, Source, Plain, Item = Tagged, One = true> = Schema extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<Schema>
  : Source extends false | undefined
    ? OneOrMany<Plain extends true ? PlainTagged : Item, One>
    : string;

/** @throws TypeError for options that no document could satisfy. */
export function requireShape({ schema, source }: Shape): void {
  if (schema === undefined) return;
  if (typeof schema?.['~standard']?.validate !== 'function')
    throw new TypeError(`expected \`schema\` to be a Standard Schema, found ${show(schema)}`);
  if (source) throw new TypeError('expected either `schema` or `source`, found both');
}

async function validated(
  schema: StandardSchemaV1,
  data: unknown,
  file: string | undefined,
): Promise<unknown> {
  const result = await schema['~standard'].validate(data);
  if (result.issues) throw new SchemaError(file, result.issues);
  return result.value;
}

/** @throws SchemaError, and under `strict` ReprDataError. */
export async function resultOf(
  reply: Reply,
  format: Format,
  file: string | undefined,
  options: TypingOptions & Shape,
  warn: (notice: Notice) => void,
): Promise<unknown> {
  const { schema, source, plainDictionaries = schema !== undefined } = options;
  if (reply.diagnostics.trim()) warn({ reason: reply.diagnostics.trimEnd() });
  const { notices, tally, chunks } = await typedExport(reply, format, { ...options, plainDictionaries });
  const json = chunks({ to: 'json' });
  const data = await (source
    ? taggedSource(json, source === true ? {} : source)
    : taggedData(json, schema !== undefined && plainDictionaries));
  for (const notice of [...notices, ...sightingNotices(tally)]) warn(notice);
  return schema ? validated(schema, data, file) : data;
}

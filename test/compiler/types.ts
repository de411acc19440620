import { z } from 'zod';
import { evaluate, query, queryEach, type EvaluateOptions, type QueryOptions } from '../../src/compiler.js';
import type { ContentOf, PlainTagged, Tagged } from '../../src/index.js';
import { typeOf } from '../types/same.js';

const Post = z.object({ title: z.string(), year: z.string().transform(Number) });
type Post = { title: string; year: number };
declare const selector: string;

typeOf(await query('a.typ', '<post>')).is<Tagged[]>(true);
typeOf(await query('a.typ', selector, { one: true })).is<Tagged>(true);
typeOf(await query('a.typ', '<post>', { plainDictionaries: true })).is<PlainTagged[]>(true);
typeOf(await query('a.typ', '<post>', {} as QueryOptions)).is<PlainTagged>(true);
typeOf(await evaluate('1')).is<Tagged>(true);
typeOf(await evaluate('1', {} as EvaluateOptions)).is<PlainTagged>(true);

typeOf(await query('a.typ', 'heading')).is<ContentOf<'heading'>[]>(true);
typeOf(await query('a.typ', 'math.equation', { one: true })).is<ContentOf<'equation'>>(true);
typeOf(await query('a.typ', 'figure.where(kind: table)')).is<ContentOf<'figure'>[]>(true);
typeOf(await query('a.typ', 'heading.where(level: 1).or(figure)')).is<Tagged[]>(true);
typeOf(await query('a.typ', 'heading', { field: 'body' })).is<Tagged[]>(true);

typeOf(await query('a.typ', '<post>', { field: 'value', one: true, schema: Post })).is<Post>(true);
typeOf(await evaluate('posts', { schema: z.array(Post) })).is<Post[]>(true);
typeOf(await evaluate('1', { source: true })).is<string>(true);
typeOf(await query('a.typ', 'heading', { source: { lost: 'body' } })).is<string>(true);

for await (const { result, error } of queryEach(['a.typ'], '<post>', { schema: Post, one: true }))
  if (!error) typeOf(result).is<Post>(true);
for await (const { result } of queryEach('posts', 'heading', { onWarning: (_, file) => file?.length }))
  typeOf(result).is<ContentOf<'heading'>[] | undefined>(true);

// @ts-expect-error a misspelt option
await query('a.typ', '<post>', { feild: 'value' });
// @ts-expect-error a function is no Standard Schema
await query('a.typ', '<post>', { schema: JSON.parse });

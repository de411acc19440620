import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import * as mini from 'zod/mini';
import type { ContentOf, Length } from '../../src/index.js';
import * as typst from '../../src/zod.js';
import { typeOf } from './same.js';

const Block = z.discriminatedUnion('func', [typst.element('heading'), typst.element('strong')]);
typeOf(Block.parse(null)).is<ContentOf<'heading'> | ContentOf<'strong'>>(true);
// @ts-expect-error a value may be a string, which has no discriminator
z.discriminatedUnion('type', [typst.length, typst.angle]);

const Size = typst.dictionary(mini.object({ width: typst.length }));
typeOf(Size.parse(null)).is<{ width: Length }>(true);

const heading: typst.Schema<ContentOf<'heading'>> = typst.element('heading');
typeOf(heading.parse(null).resolved?.number).is<string | undefined>(true);
typeOf(null! as StandardSchemaV1.InferOutput<typeof typst.date>).is<Date>(true);

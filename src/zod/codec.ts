import * as z from 'zod';
import { ReprSyntaxError } from '../../grammar/errors.js';
import { ReprDataError } from '../base/errors.js';
import type { Exported } from '../upgrade/data.js';
import { parseJsonPath } from '../upgrade/json-path.js';
import type { Outline, Outlines } from './outlines.js';
import { refusingZod3 } from './zod-3.js';

/** A schema that reads part of an old or a tagged export as `Output`, and encodes to the tagged format. */
export type Schema<Output> = z.ZodCodec<z.ZodCustom<Exported, Exported>, z.ZodCustom<Output, Output>>;

type Conversion<From, To> = (data: From) => To;

/** Zod lets an exception escape `safeParse`, so our errors become issues. */
const reporting =
  <From, To>(convert: Conversion<From, To>) =>
  (input: From, { issues }: z.core.ParsePayload): To => {
    try {
      return convert(input);
    } catch (error) {
      const isAtPath = error instanceof ReprDataError;
      if (!isAtPath && !(error instanceof ReprSyntaxError)) throw error;
      const reason = isAtPath ? error.reason : error.message;
      issues.push({
        code: 'custom',
        message: error.hint ? `${reason}; ${error.hint}` : reason,
        path: isAtPath ? parseJsonPath(error.path).map(({ step }) => step!) : [],
        params: { code: error.code },
        input,
      });
      return z.NEVER;
    }
  };

/** One side of a codec. It takes anything, and `outline` is what `z.toJSONSchema` says of it. */
export function side<Data>(outline: Outline): z.ZodCustom<Data, Data> {
  const schema = z.custom<Data>();
  // Zod adds to the object that it is given.
  schema._zod.toJSONSchema = () => ({ ...outline });
  return schema;
}

/**
 * Both conversions check their argument, and throw a `ReprDataError` or a `ReprSyntaxError` for bad data.
 * Where the output is tagged data, decoding it again is all that encoding takes.
 */
export const codec = <Output>(
  { input, output }: Outlines,
  decode: Conversion<unknown, Output>,
  encode: Conversion<unknown, unknown> = decode,
): Schema<Output> =>
  refusingZod3(
    z.codec(side<Exported>(input), side<Output>(output), {
      decode: reporting(decode),
      encode: reporting(encode as Conversion<Output, Exported>),
    }),
  );

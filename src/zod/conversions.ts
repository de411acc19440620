// The schemas that give JavaScript's own types.
import * as z from 'zod';
import type { Datetime } from '../../grammar/types.js';
import { ReprDataError } from '../base/errors.js';
import { classOf } from '../base/plain-data.js';
import { isContent } from '../content/guards.js';
import { plainText } from '../content/plain-text.js';
import { isDictionary, isElement } from '../content/reader.js';
import { toDate } from '../convert/time.js';
import type { Exported } from '../upgrade/data.js';
import { print } from '../values/print.js';
import { codec, side, type Schema } from './codec.js';
import { readContent, upgradeContent } from './content.js';
import { mismatch } from './mismatch.js';
import { dateOutlines, stringOutlines } from './outlines.js';
import { readValue, taggedValue } from './values.js';
import { refusingZod3, requireZod4 } from './zod-3.js';

function readDate(data: unknown): Date {
  const datetime = readValue(data, 'datetime');
  if (datetime.year === undefined)
    throw new ReprDataError('malformed', [], 'expected a date, found only a time');
  return toDate(datetime);
}

function writeDate(data: unknown): Datetime {
  if (classOf(data) !== 'Date') throw mismatch('a Date', data);
  const date = data as Date;
  if (date.getUTCMilliseconds() !== 0)
    throw new ReprDataError('unprintable', [], 'expected a valid Date in whole seconds, as Typst has them');
  const time = { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() };
  const day = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  return readValue({ type: 'datetime', ...day, ...(Object.values(time).some(Boolean) && time) }, 'datetime');
}

/** A datetime as a `Date` in UTC. A date without a time is its midnight, and midnight encodes as a bare date. */
export const date: Schema<Date> = codec(dateOutlines, readDate, writeDate);

function readString(data: unknown, expected = 'a string'): string {
  if (typeof data === 'string') return data;
  const guess = taggedValue(data);
  if (!guess) throw mismatch(expected, data);
  return print(guess);
}

/**
 * A string. Unlike `z.string()`, it takes the length that an upgrade made of the string "1em". A value does not keep
 * which release's spelling it had, so the text is the newest spelling: "-1pt" for "−1pt".
 */
export const string: Schema<string> = codec(stringOutlines, (data) => readString(data));

function readText(data: unknown): string {
  if (!isElement(data)) return readString(data, 'a string or content');
  // The text does not depend on a string that fits no type of its field, which `readContent` would refuse.
  const [content] = upgradeContent(data);
  return plainText(isContent(content) ? content : readContent(data));
}

/** A string, or content as plain text. */
export const text: Schema<string> = codec(stringOutlines, readText, (data) => readString(data));

/** A dictionary, plain or in the wrapper of the tagged format, whose entries `schema` reads. */
export function dictionary<Entries extends z.core.SomeType>(
  schema: Entries,
): z.ZodCodec<z.ZodCustom<Exported, Exported>, Entries> {
  requireZod4(schema);
  return refusingZod3(
    z.codec(side<Exported>({ type: 'object' }), schema, {
      decode: (data) => (isDictionary(data) ? data.entries : data) as z.input<Entries>,
      encode: (entries) => ({ type: 'dictionary', entries }) as Exported,
    }),
  );
}

import { limits } from '../../base/limits.js';
import { ReprInputError } from '../input-error.js';
import { JsonReader } from './reader.js';

/** `JSON.parse` for a small input, with errors that tell the line, column and cause. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new ReprInputError('expected JSON, found nothing');
    const reader = new JsonReader(limits.taggedNesting, { part() {} });
    reader.push(Buffer.from(text));
    reader.finish();
    throw new ReprInputError('expected one JSON value, found several');
  }
}

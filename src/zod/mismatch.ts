import { ReprDataError, show } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { classOf, isObject, isRecord } from '../base/plain-data.js';
import { entriesOf, isDictionary, isElement } from '../content/fields.js';

/** An object with a `func`, which is no element of the model. */
function describeStray(func: string): [found: string, hint: string] {
  return func.endsWith('=> ..')
    ? [
        'an element without its name',
        '`JSON.parse` drops the first of its two `func` keys, so run `typst-repr upgrade` on the file first',
      ]
    : [`a dictionary whose \`func\` is ${show(func)}`, 'it may be an element that is newer than typst-repr'];
}

function describe(data: unknown): [found: string, hint?: string] {
  if (!isRecord(data)) return [isObject(data) && !Array.isArray(data) ? classOf(data) : show(data)];
  if (isElement(data)) return [`the element ${show(data.func)}`];
  const { func, type } = entriesOf(data);
  if (typeof func === 'string') return describeStray(func);
  return [typeof type === 'string' && !isDictionary(data) ? `the type ${show(type)}` : 'a dictionary'];
}

export function mismatch(expected: string, data: unknown, steps: Steps = []): ReprDataError {
  const [found, hint] = describe(data);
  return new ReprDataError('malformed', steps, `expected ${expected}, found ${found}`, hint);
}

import { ReprDataError, show } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { classOf, isObject, isRecord } from '../base/plain-data.js';
import { isDictionary, isElement } from '../content/reader.js';

type Found = [found: string, hint?: string];

/** What `JSON.parse` leaves of an element that has a function among its fields. */
export const isNameless = (data: unknown): boolean => isElement(data) && data.func.endsWith('=> ..');

function describe(data: unknown): Found {
  if (!isRecord(data)) return [isObject(data) && !Array.isArray(data) ? classOf(data) : show(data)];
  if (isNameless(data))
    return [
      'an element without its name',
      '`JSON.parse` drops the first of its two `func` keys, so run `typst-repr upgrade` on the file first',
    ];
  if (isElement(data)) return [`the element ${show(data.func)}`];
  if (!isDictionary(data))
    return [typeof data.type === 'string' ? `the type ${show(data.type)}` : 'a dictionary'];
  if (!isElement(data.entries)) return ['a dictionary'];
  return [
    `a dictionary whose \`func\` is ${show(data.entries.func)}`,
    'if it is an element of a Typst that is newer than typst-repr, give that release to `upgrade` with --typst',
  ];
}

/** A schema does not see the object around it, where a member is most often missed for this reason. */
const missingMember: Found = [
  'nothing',
  'if the object around it is a wrapped dictionary, write typst.dictionary(z.object(…)) for it',
];

export function mismatch(expected: string, data: unknown, steps: Steps = []): ReprDataError {
  const [found, hint] = data === undefined && steps.length === 0 ? missingMember : describe(data);
  return new ReprDataError('malformed', steps, `expected ${expected}, found ${found}`, hint);
}

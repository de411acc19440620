import type { Explanation } from '../errors.js';
import type { ValueType } from '../names.js';
import { read } from '../read.js';
import type { ReleaseSet } from '../releases.js';

/** Why none of these releases prints `text`, as a value of `type` or of any type. */
export function explain(text: string, releases: ReleaseSet, type?: ValueType): Explanation {
  const outcome = read(text, releases, type);
  if (!outcome.value && outcome.violation) return outcome.violation;
  return { code: 'unexpected-token', message: `expected ${type ?? 'a value'}`, start: 0, end: text.length };
}

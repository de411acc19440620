import { sameInEveryCopy } from '../../grammar/errors.js';
import { formatPath, type Steps } from './path.js';
import { classOf, isObject, isRecord } from './plain-data.js';

export type DataErrorCode =
  /** A string cannot be the type that a hint gives it. */
  | 'hint-mismatch'
  /** Under `strict`: a guess, a doubt or a misfit. */
  | 'uncertain'
  /** A long array began in the tagged format and went on as an old export. */
  | 'mixed'
  /** A tagged value has the wrong shape. */
  | 'malformed'
  /** The chosen release has no string for a value. */
  | 'unprintable'
  /** The data is not what JSON or YAML can hold, or passes a limit. */
  | 'unsupported';

/** A fault at one place in an export or a tagged value. */
export class ReprDataError extends Error {
  static {
    sameInEveryCopy(this, 'ReprDataError');
  }

  override readonly name = 'ReprDataError';
  readonly code: DataErrorCode;
  /** The JSONPath of the place. */
  readonly path: string;
  /** The message without its path. */
  readonly reason: string;
  hint: string | undefined;

  constructor(code: DataErrorCode, steps: Steps, reason: string, hint?: string) {
    const path = formatPath(steps);
    super(`${reason}, at ${path}`);
    this.code = code;
    this.path = path;
    this.reason = reason;
    this.hint = hint;
  }
}

export const nestingError = (steps: Steps, limit: number): ReprDataError =>
  new ReprDataError('unsupported', steps.slice(0, 8), `expected at most ${limit} levels of nesting`);

const maxShown = 60;

/** A short rendering of any value, for a message. */
export function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  if (isObject(value)) return isRecord(value) ? 'an object' : `an instance of ${classOf(value)}`;
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > maxShown ? `${value.slice(0, maxShown)}…` : value);
}

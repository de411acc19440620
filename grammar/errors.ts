import type { Condition } from './reading.js';
import { describeReleases, type ReleaseSet } from './releases.js';

/** Bad syntax, or the condition that a well-formed string breaks. */
export type ReprErrorCode = 'unexpected-token' | 'unexpected-end' | 'wrong-type' | Condition;

/** Why a string is not a value. `start` and `end` count UTF-16 code units. */
export interface Explanation {
  code: ReprErrorCode;
  message: string;
  start: number;
  end: number;
  hint?: string;
}

/**
 * Makes `instanceof` true for this class's errors from any copy of the package. A program has two copies if a bundler
 * or a test runner gives `require` and `import` different builds.
 */
export function sameInEveryCopy(errorClass: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`typst-repr.${name}`);
  Object.defineProperty(errorClass.prototype, mark, { value: true });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: { prototype: Error }, data: unknown): boolean {
      // A subclass inherits this method, and must not claim its parent's errors.
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, data);
      return typeof data === 'object' && data !== null && mark in data;
    },
  });
}

/** A string that no Typst release prints. */
export class ReprSyntaxError extends SyntaxError {
  static {
    sameInEveryCopy(this, 'ReprSyntaxError');
  }

  override readonly name = 'ReprSyntaxError';
  readonly code: ReprErrorCode;
  /** Where the fault starts in `input`, in UTF-16 code units. */
  readonly offset: number;
  readonly length: number;
  readonly input: string;
  readonly hint: string | undefined;

  constructor(input: string, { code, message, start, end, hint }: Explanation) {
    super(message);
    this.code = code;
    this.offset = start;
    this.length = end - start;
    this.input = input;
    this.hint = hint;
  }
}

/** A value that the chosen release has no string for. */
export class ReprPrintError extends Error {
  override readonly name = 'ReprPrintError';
}

export function requireRelease(release: ReleaseSet, releases: ReleaseSet, what: string): void {
  if (release & releases) return;
  const [chosen, able] = [release, releases].map(describeReleases);
  throw new ReprPrintError(`Typst ${chosen} cannot print ${what}, which needs Typst ${able}`);
}

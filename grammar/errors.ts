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

/** A string that no Typst release prints. */
export class ReprSyntaxError extends SyntaxError {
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

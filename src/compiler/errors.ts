import type { StandardSchemaV1 } from '@standard-schema/spec';
import { sameInEveryCopy } from '../../grammar/errors.js';
import { ReprDataError } from '../base/errors.js';
import { plural } from '../base/text.js';

export type CompilerErrorCode =
  /** The compiler could not be started. */
  | 'missing'
  /** It is not Typst, or its release lacks the command. */
  | 'unsupported'
  /** Typst ran and failed, as it does for a document with an error. */
  | 'failed';

interface Details {
  hint?: string;
  diagnostics?: string;
  exitCode?: number;
}

/** Typst gave no export. */
export class CompilerError extends Error {
  static {
    sameInEveryCopy(this, 'CompilerError');
  }

  override readonly name = 'CompilerError';
  readonly hint: string | undefined;
  /** Typst's own errors and warnings, as it wrote them. */
  readonly diagnostics: string;
  /** Typst's exit code, if it ran to an end. */
  readonly exitCode: number | undefined;

  constructor(
    readonly code: CompilerErrorCode,
    message: string,
    { hint, diagnostics = '', exitCode }: Details = {},
  ) {
    super(message);
    this.hint = hint;
    this.diagnostics = diagnostics;
    this.exitCode = exitCode;
  }
}

/** Whether a second try may succeed: a compiler can find a package half unpacked while another downloads it. */
export const isAboutPackage = (error: unknown): boolean =>
  error instanceof CompilerError && /package|@[\w-]+\//.test(error.diagnostics);

function stepOf(segment: PropertyKey | StandardSchemaV1.PathSegment): string | number {
  const key = typeof segment === 'object' ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
}

/** A result does not fit the caller's schema. `path` and `reason` are those of the first issue. */
export class SchemaError extends ReprDataError {
  static {
    sameInEveryCopy(this, 'SchemaError');
  }

  constructor(
    /** The document, unless an expression was evaluated without one. */
    readonly file: string | undefined,
    readonly issues: readonly StandardSchemaV1.Issue[],
  ) {
    const [first, ...others] = issues;
    super(
      'malformed',
      Array.from(first?.path ?? [], stepOf),
      first?.message ?? 'the schema refused the result',
    );
    const more = others.length > 0 ? `, and ${plural(others.length, 'more issue')}` : '';
    this.message = `${file === undefined ? '' : `${file}: `}${this.message}${more}`;
  }
}

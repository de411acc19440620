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

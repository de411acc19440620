import { sameInEveryCopy } from '../../grammar/errors.js';
import { ReprSyntaxError } from '../../grammar/errors.js';
import { ReprDataError } from '../base/errors.js';
import { escapeControls } from '../base/text.js';

/** Both count from 1, and a column counts characters. */
export interface Position {
  line: number;
  column: number;
}

/** A piece of the faulty line, and which of its code units to point at. */
export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

export interface Fault {
  position?: Position;
  excerpt?: Excerpt;
  /** A JSONPath. */
  path?: string;
  hint?: string;
}

/** A message about one input. */
export interface Notice extends Fault {
  reason: string;
}

/** A fault in the bytes of an input. */
export class ReprInputError extends Error {
  static {
    sameInEveryCopy(this, 'ReprInputError');
  }

  override readonly name = 'ReprInputError';
  /** The message without its place. */
  readonly reason: string;
  readonly position: Position | undefined;
  readonly excerpt: Excerpt | undefined;
  readonly path: string | undefined;
  readonly hint: string | undefined;

  constructor(reason: string, { position, excerpt, path, hint }: Fault = {}) {
    const place = [position && `line ${position.line}, column ${position.column}`, path]
      .filter(Boolean)
      .join(', ');
    super(place ? `${reason}, at ${place}` : reason);
    this.reason = reason;
    this.position = position;
    this.excerpt = excerpt;
    this.path = path;
    this.hint = hint;
  }
}

export const located = ({ reason, path, hint }: ReprDataError, place: Fault): ReprInputError =>
  new ReprInputError(reason, { ...place, path, hint });

const excerptReach = 40;

/** The line around `start`, cut to fit a terminal. */
export function excerptOf(text: string, start: number, end = start + 1): Excerpt {
  const before = text
    .slice(Math.max(0, start - excerptReach), start)
    .split('\n')
    .at(-1)!;
  const after = text.slice(start, start + excerptReach).split(/\r?\n/)[0]!;
  return {
    text: before + after,
    start: before.length,
    end: before.length + Math.min(end - start, after.length),
  };
}

/** An excerpt as two lines that are safe to show: its text, and carets under the fault. */
export function underlined({ text, start, end }: Excerpt): [text: string, carets: string] {
  const width = (from: number, to: number): number => [...escapeControls(text.slice(from, to))].length;
  return [escapeControls(text), ' '.repeat(width(0, start)) + '^'.repeat(width(start, end) || 1)];
}

export function placeIn(text: string, offset: number, end?: number): Fault {
  let [line, lineStart] = [1, 0];
  for (let found = text.indexOf('\n'); found >= 0 && found < offset; found = text.indexOf('\n', found + 1))
    [line, lineStart] = [line + 1, found + 1];
  const column = text.slice(lineStart, offset).replace(/[\udc00-\udfff]/g, '').length + 1;
  return { position: { line, column }, excerpt: excerptOf(text, offset, end) };
}

/** What to tell of an error that an input has caused, or `undefined` for any other. */
export function noticeOf(error: unknown): Notice | undefined {
  if (error instanceof ReprInputError || error instanceof ReprDataError) return { ...error };
  if (!(error instanceof ReprSyntaxError)) return undefined;
  const place = placeIn(error.input, error.offset, error.offset + error.length);
  return { ...place, reason: error.message, hint: error.hint };
}

const colorCode = /\p{Cc}\[[\d;]*[A-Za-z]/gu;

/** What Typst writes to standard error: diagnostics, in colour or not, and package downloads. */
export const isDiagnostic = (text: string): boolean =>
  /^(?:typst(?:\.exe)? : )?(?:(?:warning|error): |downloading @)/.test(
    text.slice(0, 200).replace(colorCode, ''),
  );

export const diagnosticError = (place: Fault): ReprInputError =>
  new ReprInputError('expected data, found a message from the Typst compiler', {
    ...place,
    hint: '`2>&1` mixes warnings into the export; redirect only standard output, or delete these lines',
  });

export const emptyError = (): ReprInputError =>
  new ReprInputError('expected an export, found an empty file', {
    hint: '`typst query` writes nothing when the document does not compile',
  });

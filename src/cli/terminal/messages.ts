// Every error and warning is rendered here, and whatever came from the input is escaped here.
import { escapeControls } from '../../base/text.js';
import { causeOf } from '../../compiler/system-error.js';
import { noticeOf, ReprInputError, underlined, type Fault, type Notice } from '../../io/input-error.js';
import { writeStandardError } from './stdio.js';
import { paint } from './terminal.js';

/** A wrong call, which ends with exit code 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Runs code that checks options, and blames the call for what it refuses. */
export function fromFlags<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}

/** An input or output that the system refused. */
export class FileError extends Error {
  constructor(action: 'read' | 'write', file: string, cause: unknown) {
    super(`cannot ${action} ${file}: ${causeOf(cause)}`, { cause });
  }
}

/** Runs work that writes `file`, and names it in what the system refuses. */
export async function writing<T>(file: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? new FileError('write', file, error) : error;
  }
}

/** An input that the command could convert, but not without harm. */
export class Refusal extends ReprInputError {
  constructor(notice: Notice) {
    super(notice.reason, notice);
  }
}

const maxPathLength = 200;

export function render(
  level: 'error' | 'warning',
  reason: string,
  file?: string,
  { position, path, excerpt, hint }: Fault = {},
): string {
  const lines = [`${paint(level, `${level}:`)} ${escapeControls(reason)}`];
  const shortPath = path && path.length > maxPathLength ? `${path.slice(0, maxPathLength)}…` : path;
  const place = [
    [file, position?.line, position?.column].filter(Boolean).join(':'),
    shortPath && `at ${shortPath}`,
  ].filter(Boolean);
  if (place.length > 0) lines.push(`  ┌─ ${escapeControls(place.join(', '))}`);
  if (excerpt?.text) {
    const [text, carets] = underlined(excerpt);
    lines.push(`  │ ${text}`, `  │ ${paint(level, carets)}`);
  }
  if (hint) lines.push(`  = hint: ${escapeControls(hint)}`);
  return `${lines.join('\n')}\n`;
}

export function renderError(error: unknown, file?: string): string {
  const notice = noticeOf(error);
  if (notice) return render('error', notice.reason, file, notice);
  if (error instanceof UsageError) return render('error', error.message, undefined, error);
  if (error instanceof FileError) return render('error', error.message);
  return render('error', error instanceof Error ? error.message : String(error), file, {
    hint: 'this is a fault in typst-repr; please report it with the input',
  });
}

/** Writes to standard error. If that fails, there is nowhere left to say so. */
export function tell(text: string): void {
  writeStandardError(text).catch(() => {});
}

export const warn = (notice: Notice, file?: string): void =>
  tell(render('warning', notice.reason, file, notice));

/** An error that has been told, and only has to end the command with exit code 1. */
export class Failure extends Error {}

/** Runs work on one input, and names that input in its errors. */
export async function inFile<T>(file: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError || isClosedPipe(error)) throw error;
    tell(renderError(error, file));
    throw new Failure();
  }
}

/** The reader of standard output has gone, as `head` does. */
export const isClosedPipe = (error: unknown): boolean =>
  error instanceof FileError && (error.cause as NodeJS.ErrnoException).code === 'EPIPE';

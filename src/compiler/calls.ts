// `query` and `evaluate`, for programs.
import { show } from '../base/errors.js';
import type { Tagged } from '../model/content.generated.js';
import { sightingNotices } from '../report/notices.js';
import type { PlainTagged } from '../upgrade/data.js';
import { ask } from './ask.js';
import type { Question } from './question.js';
import { Flags } from './flags.js';
import { taggedData } from './tagged-data.js';
import { typedExport, type TypingOptions } from './typed-export.js';

export interface CompilerOptions extends TypingOptions {
  /** The path of Typst's command line. The default is `typst`, found on `PATH`. */
  compiler?: string;
  /** The project's root folder, as `--root`. */
  root?: string;
  /** What the document finds in `sys.inputs`, as `--input`. */
  inputs?: Readonly<Record<string, string>>;
  /** Any other flags of Typst, such as `['--font-path', 'fonts']`. */
  args?: readonly string[];
  /** Stops the compiler, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets Typst's warnings, and ours about any guess. The default is `process.emitWarning`. */
  onWarning?(message: string): void;
}

export interface QueryOptions extends CompilerOptions {
  /** Gives this field of each element, in place of the element. */
  field?: string;
  /** Expects exactly one element, and gives it without an array around it. */
  one?: boolean;
}

export interface EvaluateOptions extends CompilerOptions {
  /** The document that the expression can look into, as `--in`. */
  in?: string;
}

type Wrapped = { plainDictionaries?: false };

function flagsOf({ root, inputs = {}, args = [] }: CompilerOptions, own: Record<string, unknown>): Flags {
  const named = Object.entries<unknown>({ root, ...own }).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : value === true ? `--${name}` : `--${name}=${String(value)}`,
  );
  const pairs = Object.entries(inputs).map(([key, value]) => `--input=${key}=${value}`);
  return new Flags([...named, ...pairs, ...args]);
}

function requireText(what: string, text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`expected ${what} as a string, found ${show(text)}`);
}

async function answer(question: Question, options: CompilerOptions): Promise<unknown> {
  const {
    compiler = 'typst',
    signal,
    onWarning = (text) => process.emitWarning(text, 'TypstWarning'),
  } = options;
  const { format } = question.flags;
  const reply = await ask({ compiler, signal }, question);
  if (reply.diagnostics.trim()) onWarning(reply.diagnostics.trimEnd());
  const { notices, tally, chunks } = await typedExport(reply, format, options);
  const data = await taggedData(chunks({ to: 'json' }));
  for (const { reason, path, hint } of [...notices, ...sightingNotices(tally)])
    onWarning(`${reason}${path ? `, at ${path}` : ''}${hint ? `; ${hint}` : ''}`);
  return data;
}

/**
 * What `typst query` finds in a document, with the compiler's own types and digits. It takes Typst 0.9 or later.
 * @throws CompilerError if the compiler is missing or fails. Under `strict`, ReprDataError for a guess.
 */
export function query(
  input: string,
  selector: string,
  options?: QueryOptions & Wrapped & { one?: false },
): Promise<Tagged[]>;
export function query(input: string, selector: string, options: QueryOptions & Wrapped): Promise<Tagged>;
export function query(
  input: string,
  selector: string,
  options: QueryOptions & { one?: false },
): Promise<PlainTagged[]>;
export function query(input: string, selector: string, options: QueryOptions): Promise<PlainTagged>;
export async function query(input: string, selector: string, options: QueryOptions = {}): Promise<unknown> {
  requireText("the document's path", input);
  requireText('a selector', selector);
  const flags = flagsOf(options, { field: options.field, one: options.one });
  return answer({ input, selector, flags }, options);
}

/**
 * The value of a Typst expression, as `typst eval` gives it, with its type and digits. It takes Typst 0.15 or later.
 * @throws As `query` does.
 */
export function evaluate(expression: string, options?: EvaluateOptions & Wrapped): Promise<Tagged>;
export function evaluate(expression: string, options: EvaluateOptions): Promise<PlainTagged>;
export async function evaluate(expression: string, options: EvaluateOptions = {}): Promise<unknown> {
  requireText('an expression', expression);
  return answer({ expression, input: options.in, flags: flagsOf(options, {}) }, options);
}

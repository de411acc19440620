// `query`, `evaluate` and `queryEach`, for programs.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ReprDataError, show } from '../base/errors.js';
import { ReprInputError, type Notice } from '../io/input-error.js';
import type { Tagged } from '../model/content.generated.js';
import type { SourceOptions } from '../source/to-typst.js';
import { ask } from './ask.js';
import { asFile, documentsOf } from './documents.js';
import { askEach, jobCount } from './each.js';
import { identify } from './identify.js';
// prettier-ignore
import {
  flagsOf, type CompilerOptions, type EvaluateOptions, type QueryEachOptions, type QueryOptions,
} from './options.js';
import type { Launch } from './process.js';
import type { Question, Topic } from './question.js';
import { requireShape, resultOf, type Result, type Selected, type Shape } from './result.js';
import { compilerNotices } from './typed-export.js';

/** What `queryEach` gives for one document. */
export type DocumentResult<T> = { file: string } & (
  { result: T; error?: undefined } | { result?: undefined; error: Error }
);

type Found<Selector extends string, Field> = Field extends string ? Tagged : Selected<Selector>;

function requireText(what: string, text: unknown): void {
  if (typeof text !== 'string') throw new TypeError(`expected ${what} as a string, found ${show(text)}`);
}

const launchOf = ({ compiler = 'typst', signal }: CompilerOptions): Launch => ({ compiler, signal });

function warnerOf({ onWarning }: QueryEachOptions, file?: string): (notice: Notice) => void {
  return ({ reason, path, hint }) => {
    const message = `${reason}${path ? `, at ${path}` : ''}${hint ? `; ${hint}` : ''}`;
    if (!onWarning) process.emitWarning(file === undefined ? message : `${file}: ${message}`, 'TypstWarning');
    else if (file === undefined) onWarning(message);
    else onWarning(message, file);
  };
}

function topicOf(selector: string, options: QueryOptions): Topic {
  requireText('a selector', selector);
  return {
    selector,
    resolves: options.resolve,
    flags: flagsOf(options, { field: options.field, one: options.one }),
  };
}

async function answer(question: Question, options: CompilerOptions & Shape): Promise<unknown> {
  requireShape(options);
  const { format } = question.flags;
  const warn = warnerOf(options);
  const launch = launchOf(options);
  const reply = await ask(launch, await identify(launch), question);
  compilerNotices(reply.identity).forEach(warn);
  return resultOf(reply, format, question.input, options, warn);
}

/**
 * What `typst query` finds in a document, with the compiler's own types and digits. It takes Typst 0.9 or later.
 * @throws CompilerError if the compiler is missing or fails. SchemaError if the result does not fit `schema`. Under
 * `strict`, ReprDataError for a guess.
 */
export function query<
  Selector extends string,
  Field extends string | undefined = undefined,
  One extends boolean | undefined = undefined,
  Schema extends StandardSchemaV1 | undefined = undefined,
  Source extends boolean | SourceOptions | undefined = undefined,
  Plain extends boolean | undefined = undefined,
>(
  input: string,
  selector: Selector,
  options?: QueryOptions & Shape<Schema, Source, Plain> & { field?: Field; one?: One },
): Promise<Result<Schema, Source, Plain, Found<Selector, Field>, One>>;
export async function query(
  input: string,
  selector: string,
  options: QueryOptions & Shape = {},
): Promise<unknown> {
  requireText("the document's path", input);
  return answer({ ...topicOf(selector, options), input: asFile(input) }, options);
}

/**
 * The value of a Typst expression, as `typst eval` gives it, with its type and digits. It takes Typst 0.11 or later.
 * @throws As `query` does.
 */
export function evaluate<
  Schema extends StandardSchemaV1 | undefined = undefined,
  Source extends boolean | SourceOptions | undefined = undefined,
  Plain extends boolean | undefined = undefined,
>(
  expression: string,
  options?: EvaluateOptions & Shape<Schema, Source, Plain>,
): Promise<Result<Schema, Source, Plain>>;
export async function evaluate(expression: string, options: EvaluateOptions & Shape = {}): Promise<unknown> {
  requireText('an expression', expression);
  const flags = flagsOf(options, { in: options.in === undefined ? undefined : asFile(options.in) });
  return answer(
    { expression, resolves: options.resolve, input: flags.get('in'), flags: flags.without('in') },
    options,
  );
}

/**
 * `query` for many documents, with several compilers at once. A folder gives its `.typ` files. The results come in
 * order, and a document that fails gives its `error` without stopping the others.
 * @throws CompilerError if the compiler is missing, or refuses the flags.
 */
export function queryEach<
  Selector extends string,
  Field extends string | undefined = undefined,
  One extends boolean | undefined = undefined,
  Schema extends StandardSchemaV1 | undefined = undefined,
  Source extends boolean | SourceOptions | undefined = undefined,
  Plain extends boolean | undefined = undefined,
>(
  paths: string | Iterable<string>,
  selector: Selector,
  options?: QueryEachOptions & Shape<Schema, Source, Plain> & { field?: Field; one?: One },
): AsyncGenerator<DocumentResult<Result<Schema, Source, Plain, Found<Selector, Field>, One>>, void>;
export async function* queryEach(
  paths: string | Iterable<string>,
  selector: string,
  options: QueryEachOptions & Shape = {},
): AsyncGenerator<DocumentResult<unknown>, void> {
  const given = typeof paths === 'string' ? [paths] : [...paths];
  for (const path of given) requireText("a document's path", path);
  requireShape(options);
  const [launch, topic, jobs] = [launchOf(options), topicOf(selector, options), jobCount(options.jobs)];
  const { format } = topic.flags;
  const identity = await identify(launch);
  compilerNotices(identity).forEach(warnerOf(options));
  for await (const { file, reply, error } of askEach(launch, identity, topic, documentsOf(given), jobs))
    yield reply
      ? await resultOf(reply, format, file, options, warnerOf(options, file)).then(
          (result) => ({ file, result }),
          (error: unknown) =>
            error instanceof ReprDataError || error instanceof ReprInputError
              ? { file, error }
              : Promise.reject(error),
        )
      : { file, error };
}

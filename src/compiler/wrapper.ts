// Runs Typst code of ours in a document that includes the user's.
// The answer leaves in the message of a failed assertion. Unlike a `metadata`, that is nothing a query could find.
import { realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { printString } from '../../grammar/forms/string.js';
import { beforeEndingSignal } from '../base/signals.js';
import type { Flags } from './flags.js';
import { run } from './process.js';
import { dataOf, type Session } from './question.js';

/** A wrapper's answer, or else why there is none. */
export type Wrapped<Answer> = (
  { answer: Answer; failure?: undefined } | { answer?: undefined; failure: string }
) & {
  /** The layout did not settle, so the wrapper saw the document as it was one pass before its last. */
  isBehind: boolean;
  /** Typst's other messages, one to a line. The wrapper is `<stdin>` in them. */
  diagnostics: string;
};

const marker = 'typst-repr-answers:';
const answerLine = new RegExp(`^.*?assertion failed: ${marker}([^\\n]*)\\n?`, 'gm');

const failed = (failure: string, diagnostics = ''): Wrapped<never> => ({
  failure,
  isBehind: false,
  diagnostics,
});

/** The line of a wrapper on which the user's expression starts. */
export const expressionLine = 5;

function sourceOf({ identity, question }: Session, body: string, code: string): string {
  const location = identity.has('context') ? '' : 'location';
  // The data comes first, so that the user's expression sees none of our names.
  return `#{
let (data, body) = ((${location}) => ${dataOf(question, location)}, ${body})
let answer(value) = assert(false, message: "${marker}" + json.encode(value, pretty: false))
${code}
}`;
}

async function compile<Answer>(
  { launch, identity }: Session,
  input: string,
  given: Flags,
  stdin?: string,
): Promise<Wrapped<Answer>> {
  const flags = given
    .without('field', 'one', 'format', 'color', 'diagnostic-format')
    .plus('--diagnostic-format=short');
  const args = identity.has('eval')
    ? flags.plus(`--in=${input}`).around('eval', 'none')
    : flags.around('query', input, '<typst-repr>');
  const { stderr } = await run(launch, args, stdin);
  let json: string | undefined;
  const diagnostics = stderr.replace(answerLine, (_, found: string) => ((json ??= found), ''));
  try {
    const isBehind = /warning: (?:layout|document) did not converge/.test(diagnostics);
    return { answer: JSON.parse(json!) as Answer, isBehind, diagnostics };
  } catch {
    return failed('Typst gave no answer from inside a wrapper', diagnostics);
  }
}

/** Up to 0.10 the wrapper has to be a file inside the project's root. */
async function compileFile<Answer>(
  session: Session,
  folder: string,
  flags: Flags,
  source: string,
): Promise<Wrapped<Answer>> {
  const file = join(folder, `.typst-repr-${Math.random().toString(36).slice(2)}.typ`);
  const remove = (): void => rmSync(file, { force: true });
  const stopWatching = beforeEndingSignal(remove);
  try {
    writeFileSync(file, source, { flag: 'wx' });
    return await compile(session, file, flags);
  } finally {
    remove();
    stopWatching();
  }
}

/**
 * Compiles `code` in place of the question's document, with the same root, inputs and flags. The code has three names:
 * - `body` is the user's document, which the code has to place. It is empty for an `eval` without one.
 * - `data()` gives the question's data, in a `context`. Up to 0.10 it takes the location that `locate` gives.
 * - `answer(value)` sends JSON back. In a `context`, the call in the last layout pass counts.
 */
export async function runInWrapper<Answer>(session: Session, code: string): Promise<Wrapped<Answer>> {
  const { input, stdin, flags } = session.question;
  if (stdin || input === undefined) {
    const body = `eval(${printString(new TextDecoder().decode(stdin))}, mode: "markup")`;
    return compile(session, '-', flags, sourceOf(session, body, code));
  }
  try {
    if (!statSync(input).isFile()) return failed('the document is no file, and can be read only once');
    // As Typst finds them, links followed.
    const file = realpathSync.native(input);
    const root = realpathSync.native(flags.get('root') ?? process.env.TYPST_ROOT ?? dirname(file));
    const path = `/${relative(root, file).replaceAll(sep, '/')}`;
    const source = sourceOf(session, `include ${printString(path)}`, code);
    const rooted = flags.without('root').plus(`--root=${root}`);
    return await (session.identity.has('standardInput')
      ? compile<Answer>(session, '-', rooted, source)
      : compileFile<Answer>(session, dirname(file), rooted, source));
  } catch (error) {
    if (!(error as NodeJS.ErrnoException | undefined)?.syscall) throw error;
    return failed(`cannot put a wrapper around the document (${(error as Error).message})`);
  }
}

/** The value of `expression`, which sees `definitions` and the question's `data`, with nothing added to the pages. */
export async function answerInWrapper<Answer>(
  session: Session,
  definitions: string,
  expression: string,
): Promise<Wrapped<Answer>> {
  const hasContext = session.identity.has('context');
  const hook = (code: string): string => (hasContext ? `context { ${code} }` : `locate(spot => { ${code} })`);
  const report = `let data = data(${hasContext ? '' : 'spot'}); answer(${expression})`;
  if (session.identity.has('strayPage')) {
    // The foreground adds nothing to the flow of pages, but a document can override it.
    const once = hook(`if ${hasContext ? 'here()' : 'spot'}.page() == 1 { ${report} }`);
    const wrapped = await runInWrapper<Answer>(
      session,
      `${definitions}\nset page(foreground: ${once})\nbody`,
    );
    if (wrapped.failure === undefined) return wrapped;
  }
  return runInWrapper(session, `${definitions}\nbody\n${hook(report)}`);
}

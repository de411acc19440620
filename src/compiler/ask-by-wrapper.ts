// Before 0.15, the probe runs in a wrapper, and beside it the plain query compiles the document alone.
import { CompilerError } from './errors.js';
import { exportAndEntries, probe, type Entry, type ExportAndEntries, type Probed } from './probe.js';
import { requireSuccess, type Run } from './process.js';
import type { Session } from './question.js';
import { replyOf, runPlain, type Reply } from './reply.js';
import { answerInWrapper, expressionLine, type Wrapped } from './wrapper.js';

const unsettled = 'the document does not settle before the last of its five layout passes';

async function besidePlain<Answer>(
  plainSession: Session,
  wrapping: Promise<Wrapped<Answer>>,
): Promise<[Run, Wrapped<Answer>]> {
  const both = [runPlain(plainSession), wrapping] as const;
  // After an abort too, the wrapper's file must be gone before the caller goes on.
  await Promise.allSettled(both);
  const [plain, wrapped] = await Promise.all(both);
  // Two compilers that download one package at once can find it half unpacked.
  const mayHaveClashed = plain.status !== 0 && wrapped.diagnostics.includes('downloading @');
  return [mayHaveClashed ? await runPlain(plainSession) : plain, wrapped];
}

/** A string and a value can print alike, so agreement with the export cannot vouch for an earlier pass. */
function probedBy({ answer, failure, isBehind }: Wrapped<Entry[]>): Probed {
  if (failure !== undefined) return { failure };
  return isBehind ? { failure: `${unsettled}, so a wrapper cannot tell its types` } : { entries: answer };
}

export async function queryByWrapper(session: Session): Promise<Reply> {
  const [plain, wrapped] = await besidePlain(
    session,
    answerInWrapper<Entry[]>(session, probe, 'probe(data)'),
  );
  return replyOf(plain, probedBy(wrapped), session.identity);
}

/** A wrapper's errors, and its warnings about the expression, at the places that `typst eval` would name. */
function expressionMessages(diagnostics: string, expression: string): string {
  const lineCount = expression.split('\n').length;
  return diagnostics
    .replace(/^<stdin>:(\d+):(\d+): /gm, (_, line: string, column: string) => {
      const own = Number(line) - expressionLine + 1;
      return own >= 1 && own <= lineCount ? `<input-expression>:${own}:${column}: ` : '';
    })
    .replace(
      /unknown variable: typst-repr-inside|assertion failed: unexpected closing brace/,
      'unexpected closing brace',
    )
    .split(/(?<=\n)/)
    .filter((line) => /^<input-expression>|^(?:.*: )?error: /.test(line))
    .join('');
}

/** Stands in for `typst eval`. The wrapper gives the export too, and the plain run only the document's messages. */
export async function evaluateByWrapper(session: Session, expression: string): Promise<Reply> {
  const { identity, question } = session;
  const { input = '-', stdin = Buffer.alloc(0), flags } = question;
  const alone = { ...session, question: { input, stdin, flags, selector: '<typst-repr>' } };
  const wrapping = answerInWrapper<ExportAndEntries>(session, probe, exportAndEntries(flags.format));
  const [plain, wrapped] = await besidePlain(alone, wrapping);
  requireSuccess(plain);
  const messages = expressionMessages(wrapped.diagnostics, expression);
  const diagnostics = messages + plain.stderr;
  if (wrapped.failure !== undefined)
    throw messages
      ? new CompilerError('failed', diagnostics.trim(), { diagnostics, exitCode: 1 })
      : new CompilerError('failed', wrapped.failure, { diagnostics });
  const [text, entries] = wrapped.answer;
  const doubt = wrapped.isBehind
    ? {
        reason: `${unsettled}, so this is the result of the pass before`,
        hint: '`query` gives that of the last',
      }
    : undefined;
  return { entries, identity, exported: Buffer.from(`${text}\n`), diagnostics, doubt };
}

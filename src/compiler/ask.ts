// Gets an export from the user's compiler, and the probe's entries for it, in the way that its release allows.
import { realpathSync } from 'node:fs';
import { abilities, releasesIn } from '../../grammar/releases.js';
import { withSignalsHeard } from '../base/signals.js';
import { askByEval } from './ask-by-eval.js';
import { evaluateByWrapper, queryByWrapper } from './ask-by-wrapper.js';
import { CompilerError, isAboutPackage } from './errors.js';
import type { Identity } from './identify.js';
import { requireSuccess, type Launch, type Run } from './process.js';
import type { Question, Session } from './question.js';
import { replyOf, runPlain, type Reply } from './reply.js';
import type { Resolution } from './resolve/index.js';

/** `/dev/stdin` and `/dev/fd/3` mean something else in the compiler's process. */
function asCompilerSeesIt(input: string): string {
  try {
    return /^\/(?:dev|proc\/self)\//.test(input) ? realpathSync.native(input) : input;
  } catch {
    // Typst will tell why.
    return input;
  }
}

function sessionOf(launch: Launch, identity: Identity, asked: Question): Session {
  const question = { ...asked };
  if (asked.input !== undefined) question.input = asCompilerSeesIt(asked.input);
  if (asked.isColored && identity.has('colorFlag') && !asked.flags.has('color'))
    question.flags = asked.flags.plus('--color=always');
  return { launch, identity, question };
}

async function askForTypes(session: Session): Promise<Reply> {
  const { identity, question } = session;
  if (identity.has('eval')) return askByEval(session);
  if ('expression' in question) {
    if (identity.has('context')) return evaluateByWrapper(session, question.expression);
    const [first] = releasesIn(abilities.context);
    throw new CompilerError(
      'unsupported',
      `expected Typst ${first} or later for \`eval\`, found ${identity.version}`,
      {
        hint: 'put the value in a `#metadata(…) <label>`, and query that label',
      },
    );
  }
  if (identity.has('probe')) return queryByWrapper(session);
  return replyOf(
    await runPlain(session),
    { failure: `Typst ${identity.version} cannot tell types` },
    identity,
  );
}

/** Runs `work` beside the runs that resolve. Two compilers that download one package can clash, and it then gives nothing. */
async function besideResolving<Result>(
  session: Session,
  work: Promise<Result>,
): Promise<[Result | undefined, Resolution]> {
  const resolving = import('./resolve/index.js').then(({ askResolved }) => askResolved(session));
  const [result, resolution] = await Promise.allSettled([work, resolving]);
  if (resolution.status === 'rejected') throw resolution.reason;
  if (result.status === 'fulfilled') return [result.value, resolution.value];
  if (isAboutPackage(result.reason)) return [undefined, resolution.value];
  throw result.reason;
}

async function askForBoth(session: Session): Promise<Reply> {
  const { identity, question } = session;
  if (identity.has('eval') || !identity.has('context') || 'expression' in question) {
    const [reply, resolution] = await besideResolving(session, askForTypes(session));
    return { ...(reply ?? (await askForTypes(session))), resolution };
  }
  // The wrapper that resolves runs the probe too, which spares a third compiler.
  const checked = runPlain(session).then((run) => (requireSuccess(run), run));
  const [plain, resolution] = await besideResolving(session, checked);
  const { entriesIn } = await import('./resolve/index.js');
  const entries = plain && (await entriesIn(resolution, plain.stdout, question.flags.format));
  return { ...(entries ? replyOf(plain, { entries }, identity) : await askForTypes(session)), resolution };
}

/** @throws CompilerError if Typst gives no export. */
export const ask = (launch: Launch, identity: Identity, question: Question): Promise<Reply> =>
  withSignalsHeard(() =>
    (question.resolves ? askForBoth : askForTypes)(sessionOf(launch, identity, question)),
  );

/** What `typst eval --format raw` writes, which has no types to ask for. */
export async function askRaw(launch: Launch, identity: Identity, question: Question): Promise<Run> {
  if (!identity.has('eval'))
    throw new CompilerError(
      'unsupported',
      `expected a Typst with \`eval --format raw\`, found ${identity.version}`,
    );
  const plain = await withSignalsHeard(() => runPlain(sessionOf(launch, identity, question)));
  requireSuccess(plain);
  return plain;
}

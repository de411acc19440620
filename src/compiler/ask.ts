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

async function askForBoth(session: Session): Promise<Reply> {
  const { askResolved } = await import('./resolve/index.js');
  const [reply, resolution] = await Promise.allSettled([askForTypes(session), askResolved(session)]);
  if (resolution.status === 'rejected') throw resolution.reason;
  if (reply.status === 'fulfilled') return { ...reply.value, resolution: resolution.value };
  if (!isAboutPackage(reply.reason)) throw reply.reason;
  return { ...(await askForTypes(session)), resolution: resolution.value };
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

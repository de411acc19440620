// Gets an export from the user's compiler, and the probe's entries for it.
import { CompilerError } from './errors.js';
import type { Flags } from './flags.js';
import { identify, type Identity } from './identify.js';
import { probe, type Entry, type Probed } from './probe.js';
import { requireSuccess, run, type Launch, type Run } from './process.js';
import { dataOf, type Question, type Session } from './question.js';
import { answerInWrapper } from './wrapper.js';

export type Reply = Probed & {
  identity: Identity;
  /** What the plain command writes. */
  exported: Buffer;
  /** Typst's warnings. */
  diagnostics: string;
};

const withInput = ({ flags, input }: Question): Flags =>
  input === undefined ? flags : flags.plus(`--in=${input}`);

function runPlain({ launch, question }: Session): Promise<Run> {
  const { flags, stdin } = question;
  const args =
    'selector' in question
      ? flags.around('query', question.input, question.selector)
      : withInput(question).around('eval', question.expression);
  return run(launch, args, stdin);
}

function replyOf(plain: Run, probed: Probed, identity: Identity): Reply {
  requireSuccess(plain);
  return { ...probed, identity, exported: plain.stdout, diagnostics: plain.stderr };
}

/** One `typst eval` gives both the export and the entries, and leaves the document alone. */
async function askByEval(session: Session): Promise<Reply> {
  const { launch, identity, question } = session;
  const { flags, stdin } = question;
  const isQuery = 'selector' in question;
  // The expression comes first, so that it sees none of the probe's names. A nested `eval` would have no context.
  const encoded = flags.format === 'json' ? 'json.encode(data, pretty: false)' : 'yaml.encode(data)';
  const code = `let data = ${dataOf(question)}\n${probe}\n(${encoded}, probe(data))`;
  const own = isQuery ? withInput(question).without('field', 'one') : withInput(question);
  const { status, stdout, stderr } = await run(launch, own.without('format').around('eval', code), stdin);

  // Only the plain command words an error, or a warning about the expression, in the user's own lines.
  if (status !== 0)
    return replyOf(await runPlain(session), { failure: 'Typst could not tell the types' }, identity);
  const [text, entries] = JSON.parse(stdout.toString()) as [string, Entry[]];
  if (stderr.includes('<input-expression>')) return replyOf(await runPlain(session), { entries }, identity);
  return { entries, identity, exported: Buffer.from(`${text}\n`), diagnostics: stderr };
}

/** The plain query and a wrapped one run side by side. */
async function askByWrapper(session: Session): Promise<Reply> {
  const both = [runPlain(session), answerInWrapper<Entry[]>(session, probe, 'probe(data)')] as const;
  // After an abort too, the wrapper's file must be gone before the caller goes on.
  await Promise.allSettled(both);
  const [plain, wrapped] = await Promise.all(both);
  const probed = wrapped.failure === undefined ? { entries: wrapped.answer } : { failure: wrapped.failure };
  // Two compilers that download one package at once can find it half unpacked.
  const mayHaveClashed = plain.status !== 0 && wrapped.diagnostics.includes('downloading @');
  return replyOf(mayHaveClashed ? await runPlain(session) : plain, probed, session.identity);
}

/** @throws CompilerError if Typst gives no export. */
export async function ask(launch: Launch, asked: Question): Promise<Reply> {
  const identity = await identify(launch);
  const addsColor = asked.isColored && identity.has('colorFlag') && !asked.flags.has('color');
  const question = addsColor ? { ...asked, flags: asked.flags.plus('--color=always') } : asked;
  const session = { launch, identity, question };
  if (identity.has('eval')) return askByEval(session);
  if (!('selector' in question))
    throw new CompilerError(
      'unsupported',
      `expected Typst 0.15 or later for \`eval\`, found ${identity.version}`,
      {
        hint: 'put the value in a `#metadata(…) <label>`, and query that label',
      },
    );
  if (identity.has('probe')) return askByWrapper(session);
  return replyOf(
    await runPlain(session),
    { failure: `Typst ${identity.version} cannot tell types` },
    identity,
  );
}

// Gets an export from the user's compiler, and the probe's entries for it.
import { CompilerError } from './errors.js';
import type { Flags } from './flags.js';
import { identify, type Identity } from './identify.js';
import { probe, selected, type Entry, type Probed, type Selection } from './probe.js';
import { requireSuccess, run, type Launch, type Run } from './process.js';
import { probeInWrapper } from './wrapper.js';

/** A call of `typst query` or `typst eval`. */
export type Question = ({ input: string; selector: string } | { expression: string }) & {
  flags: Flags;
  /** The document, where its file is `-`. */
  stdin?: Buffer;
  /** Asks for Typst's messages in colour. */
  isColored?: boolean;
};

export type Reply = Probed & {
  identity: Identity;
  /** What the plain command writes. */
  exported: Buffer;
  /** Typst's warnings. */
  diagnostics: string;
};

interface Session {
  launch: Launch;
  identity: Identity;
  question: Question;
}

const selectionOf = (selector: string, flags: Flags): Selection => ({
  selector,
  field: flags.get('field'),
  one: flags.has('one'),
});

function runPlain({ launch, question }: Session): Promise<Run> {
  const { flags, stdin } = question;
  const args =
    'selector' in question
      ? flags.around('query', question.input, question.selector)
      : flags.around('eval', question.expression);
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
  const data = isQuery ? selected(selectionOf(question.selector, flags)) : `{\n${question.expression}\n}`;
  const encoded = flags.format === 'json' ? 'json.encode(data, pretty: false)' : 'yaml.encode(data)';
  const code = `let data = ${data}\n${probe}\n(${encoded}, probe(data))`;
  const own = isQuery ? flags.without('field', 'one').plus(`--in=${question.input}`) : flags;
  const { status, stdout, stderr } = await run(launch, own.without('format').around('eval', code), stdin);

  // Only the plain command words an error, or a warning about the expression, in the user's own lines.
  if (status !== 0)
    return replyOf(await runPlain(session), { failure: 'Typst could not tell the types' }, identity);
  const [text, entries] = JSON.parse(stdout.toString()) as [string, Entry[]];
  if (stderr.includes('<input-expression>')) return replyOf(await runPlain(session), { entries }, identity);
  return { entries, identity, exported: Buffer.from(`${text}\n`), diagnostics: stderr };
}

/** The plain query and a wrapped one run side by side. */
async function askByWrapper(session: Session, input: string, selector: string): Promise<Reply> {
  const { launch, identity, question } = session;
  const { flags, stdin } = question;
  const document = stdin ?? input;
  const both = [
    runPlain(session),
    probeInWrapper({ launch, identity, document, flags, selection: selectionOf(selector, flags) }),
  ] as const;
  // After an abort too, the wrapper's file must be gone before the caller goes on.
  await Promise.allSettled(both);
  const [plain, probed] = await Promise.all(both);
  // Two compilers that download one package at once can find it half unpacked.
  const mayHaveClashed = plain.status !== 0 && probed.hasDownloaded;
  return replyOf(mayHaveClashed ? await runPlain(session) : plain, probed, identity);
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
  if (identity.has('probe')) return askByWrapper(session, question.input, question.selector);
  return replyOf(
    await runPlain(session),
    { failure: `Typst ${identity.version} cannot tell types` },
    identity,
  );
}

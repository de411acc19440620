// From 0.15 on, one `typst eval` gives both the export and the probe's entries, and leaves the document alone.
import { CompilerError } from './errors.js';
import { exportAndEntries, probe, type ExportAndEntries } from './probe.js';
import { requireSuccess, run, type Run } from './process.js';
import { dataOf, type Session } from './question.js';
import { evalFlags, replyOf, runPlain, type Reply } from './reply.js';

async function runProbe({ launch, question }: Session): Promise<Run | undefined> {
  // The expression comes first, so that it sees none of the probe's names.
  const code = `let data = ${dataOf(question)}\n${probe}\n${exportAndEntries(question.flags.format)}`;
  const flags = evalFlags(question).without('format', ...('selector' in question ? ['field', 'one'] : []));
  try {
    return await run(launch, flags.around('eval', code), question.stdin);
  } catch (error) {
    // The user's expression may fit on a command line only without the probe.
    if (error instanceof CompilerError && error.code === 'failed') return undefined;
    throw error;
  }
}

export async function askByEval(session: Session): Promise<Reply> {
  const { identity } = session;
  const probed = await runProbe(session);
  // A compiler that someone has stopped is not started again.
  if (typeof probed?.status === 'string') requireSuccess(probed);
  // Only the plain command words an error, or a warning about the expression, in the user's own lines.
  if (probed?.status !== 0 || probed.stdout.length === 0)
    return replyOf(await runPlain(session), { failure: 'Typst could not tell the types' }, identity);
  const [text, entries] = JSON.parse(probed.stdout.toString()) as ExportAndEntries;
  if (probed.stderr.includes('<input-expression>'))
    return replyOf(await runPlain(session), { entries }, identity);
  return { entries, identity, exported: Buffer.from(`${text}\n`), diagnostics: probed.stderr };
}

// What a compiler gives for a question, and the plain command that every way of asking falls back on.
import type { Notice } from '../io/input-error.js';
import type { Flags } from './flags.js';
import type { Identity } from './identify.js';
import type { Probed } from './probe.js';
import { requireSuccess, run, type Run } from './process.js';
import type { Question, Session } from './question.js';
import type { Resolution } from './resolve/index.js';

export type Reply = Probed & {
  identity: Identity;
  /** What the plain command writes. */
  exported: Buffer;
  /** Typst's warnings. */
  diagnostics: string;
  /** Why the export itself may not be the document's last word. */
  doubt?: Notice;
  resolution?: Resolution;
};

/** The flags with which `typst eval` looks into the question's document. */
export const evalFlags = ({ flags, input }: Question): Flags =>
  input === undefined ? flags : flags.plus(`--in=${input}`);

/** The user's own line, as Typst would have got it. */
export async function runPlain({ launch, question }: Session): Promise<Run> {
  const { flags, stdin } = question;
  if ('selector' in question)
    return run(launch, flags.around('query', question.input, question.selector), stdin);
  const plain = await run(launch, evalFlags(question).around('eval', question.expression), stdin);
  // Typst 0.15.0 exits with 0 when the expression fails.
  const hasFailed = plain.status === 0 && plain.stdout.length === 0 && /error\S*:/.test(plain.stderr);
  return hasFailed ? { ...plain, status: 1 } : plain;
}

/** @throws CompilerError unless the plain command went well. */
export function replyOf(plain: Run, probed: Probed, identity: Identity): Reply {
  requireSuccess(plain);
  return { ...probed, identity, exported: plain.stdout, diagnostics: plain.stderr };
}

// The way from a question about one document to the output.
import { ask, askRaw } from '../../compiler/ask.js';
import { CompilerError } from '../../compiler/errors.js';
import { identify } from '../../compiler/identify.js';
import type { Launch } from '../../compiler/process.js';
import type { Question } from '../../compiler/question.js';
import { formatOfName } from '../../io/format.js';
import { originalOf } from '../files/original.js';
import { writeAll } from '../files/sink.js';
import { nameOf, standardInput, wholeBytes } from '../files/source.js';
import { fromFlags, inFile, Refusal, render, tell, UsageError, warn } from '../terminal/messages.js';
import { isColored } from '../terminal/terminal.js';
import { resolves, type CallFlags } from './flags.js';
import { Output } from './output.js';

export const launchOf = ({ compiler = 'typst' }: CallFlags): Launch => ({ compiler });

/** The output's file, or `undefined` for standard output. */
export const targetOf = ({ output }: CallFlags): string | undefined => (output === '-' ? undefined : output);

export function requireOtherTarget(document: string, target: string | undefined): void {
  if (originalOf({ file: document, relative: document, target }))
    throw new Refusal({ reason: 'the output would replace the document', hint: 'name another file' });
}

/** Runs work that calls Typst, and tells its failure in Typst's own words. Gives the exit code. */
export async function withCompiler(work: () => Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof CompilerError)) throw error;
    const { diagnostics, message, exitCode } = error;
    tell(diagnostics);
    if (message !== diagnostics.trim()) tell(render('error', message, undefined, error));
    // Typst too exits with 2 for a wrong call.
    return exitCode === 2 ? 2 : 1;
  }
}

async function completed(question: Question, flags: CallFlags): Promise<Question> {
  const { input } = question;
  if (input !== undefined) requireOtherTarget(input, targetOf(flags));
  const stdin = input === standardInput ? await wholeBytes(standardInput) : undefined;
  return { ...question, stdin, resolves: resolves(flags), isColored: isColored() };
}

/** A bare string or bytes has nothing to tag, so it is passed on as Typst wrote it. */
async function writeRaw(question: Question, flags: CallFlags): Promise<number> {
  if (flags.to || resolves(flags))
    throw new UsageError('expected no flag that converts, resolves or renders beside --format raw');
  const [launch, whole] = [launchOf(flags), await completed(question, flags)];
  const { stdout, stderr } = await askRaw(launch, await identify(launch), whole);
  tell(stderr);
  await writeAll([stdout], targetOf(flags));
  return 0;
}

async function writeAnswer(question: Question, flags: CallFlags): Promise<number> {
  const format = fromFlags(() => question.flags.format);
  const [launch, target, whole] = [launchOf(flags), targetOf(flags), await completed(question, flags)];
  const identity = await identify(launch);
  const output = await Output.of(identity, format, flags);
  const reply = await ask(launch, identity, whole);
  tell(reply.diagnostics);

  const file = question.input && nameOf(question.input);
  const layout = { ...flags, to: flags.to ?? formatOfName(target ?? '') };
  const { chunks, notices } = await output.convert(reply, file, layout);
  await writeAll(chunks, target);
  for (const notice of notices()) warn(notice, file);
  const summary = output.finish();
  if (summary) tell(`${summary}\n`);
  return 0;
}

/** Asks the compiler, and writes the tagged result. Gives the exit code. */
export function callTypst(question: Question, flags: CallFlags): Promise<number> {
  const write = 'expression' in question && question.flags.get('format') === 'raw' ? writeRaw : writeAnswer;
  const name = question.input === undefined ? '<expression>' : nameOf(question.input);
  return inFile(name, () => withCompiler(() => write(question, flags)));
}

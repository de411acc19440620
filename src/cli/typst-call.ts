// What `query` and `eval` share: Typst's own flags, and the way from a question to the output.
import { Option, type Command } from 'commander';
import { ask } from '../compiler/ask.js';
import type { Question } from '../compiler/question.js';
import { CompilerError } from '../compiler/errors.js';
import { Flags, switches, valueFlags } from '../compiler/flags.js';
import { typedExport, type TypingOptions } from '../compiler/typed-export.js';
import { formatOfName } from '../io/format.js';
import { describeCounts, sightingNotices } from '../report/notices.js';
import type { OutputFlags } from './files/flags.js';
import { originalOf } from './files/original.js';
import { writeAll } from './files/sink.js';
import { nameOf, standardInput, wholeBytes } from './files/source.js';
import { collect, pathOption, withLayoutFlags } from './options.js';
import { fromFlags, inFile, Refusal, render, tell, UsageError, warn } from './terminal/messages.js';
import { isColored } from './terminal/terminal.js';

interface CallFlags extends OutputFlags, TypingOptions {
  compiler?: string;
}

/** Declares our flags, and those of Typst that this command shares with the other. */
export function withCallFlags(command: Command): Command {
  command
    .addOption(pathOption('--compiler <path>', "Typst's command line (default: typst, on PATH)"))
    .addOption(pathOption('-o, --output <file>', 'write to this file'));
  withLayoutFlags(command)
    .option('--plain-dictionaries', 'leave dictionaries as plain objects')
    .option('--strict', 'exit 1 wherever the compiler did not settle a type')
    .option('-q, --quiet', 'print no summary');
  // Declared, so that their values are not taken for arguments.
  for (const name of valueFlags)
    if (!command.options.some(({ long }) => long === `--${name}`)) {
      const spelling = `${name === 'jobs' ? '-j, ' : ''}--${name} ${name === 'color' ? '[when]' : '<value>'}`;
      command.addOption(new Option(spelling).preset('always').argParser(collect).hideHelp());
    }
  for (const name of switches) command.addOption(new Option(`--${name}`).hideHelp());
  return command
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText(
      'after',
      "\nTypst's other flags, such as --root, --input and --format, are passed on as they are.",
    );
}

/** The command's own arguments, and every flag that goes to Typst: declared, unknown, or given after `--`. */
export function splitCall(command: Command): [operands: string[], flags: Flags] {
  const names = command.registeredArguments.map((argument) => argument.name());
  const rest = command.args.filter((word) => word !== '--');
  const operands = names.map((name) => {
    const index = rest.findIndex((word) => !/^-./.test(word));
    if (index < 0 && rest[0]?.startsWith('--') !== false)
      throw new UsageError(`missing required argument '${name}'`);
    return rest.splice(Math.max(index, 0), 1)[0]!;
  });
  const declared = command.options.flatMap((option) => {
    const [name, given] = [option.name(), command.getOptionValue(option.attributeName())];
    if (given === undefined || ![...valueFlags, ...switches, 'one'].includes(name)) return [];
    return given === true ? `--${name}` : [given].flat().map((value) => `--${name}=${value}`);
  });
  return [operands, new Flags([...declared, ...rest])];
}

async function writeAnswer(question: Question, input: string | undefined, flags: CallFlags): Promise<void> {
  const format = fromFlags(() => question.flags.format);
  const target = flags.output === '-' ? undefined : flags.output;
  if (input !== undefined && originalOf({ file: input, relative: input, target }))
    throw new Refusal({ reason: 'the output would replace the document', hint: 'name another file' });
  const stdin = input === standardInput ? await wholeBytes(standardInput) : undefined;
  const reply = await ask(
    { compiler: flags.compiler ?? 'typst' },
    { ...question, stdin, isColored: isColored() },
  );
  tell(reply.diagnostics);

  const { notices, tally, chunks } = await typedExport(reply, format, flags);
  await writeAll(chunks({ ...flags, to: flags.to ?? formatOfName(target ?? '') }), target);
  for (const notice of [...notices, ...sightingNotices(tally)]) warn(notice, input && nameOf(input));
  if (!flags.quiet) tell(`typed by Typst ${reply.identity.version}: ${describeCounts(tally.counts)}\n`);
}

/** Asks the compiler about the document `input`, and writes the tagged result. Gives the exit code. */
export function callTypst(question: Question, input: string | undefined, flags: CallFlags): Promise<number> {
  return inFile(input === undefined ? '<expression>' : nameOf(input), async () => {
    try {
      await writeAnswer(question, input, flags);
      return 0;
    } catch (error) {
      if (!(error instanceof CompilerError)) throw error;
      const { diagnostics, message, exitCode } = error;
      tell(diagnostics);
      if (message !== diagnostics.trim()) tell(render('error', message, undefined, error));
      // Typst too exits with 2 for a wrong call.
      return exitCode === 2 ? 2 : 1;
    }
  });
}

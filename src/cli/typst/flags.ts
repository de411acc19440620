// The command line of `query` and `eval`: which words are ours, which are operands, and which go to Typst.
import { Option, type Command } from 'commander';
import { Flags, switches, valueFlags } from '../../compiler/flags.js';
import type { TypingOptions } from '../../compiler/typed-export.js';
import type { OutputFlags } from '../files/flags.js';
import { collect, pathOption, withLayoutFlags } from '../options.js';
import { wantsRendering, withRenderFlags, type RenderFlags } from '../rendering.js';
import { UsageError } from '../terminal/messages.js';

export interface CallFlags extends OutputFlags, TypingOptions, RenderFlags {
  compiler?: string;
  each?: boolean;
  resolve?: boolean;
}

export const resolves = (flags: CallFlags): boolean => flags.resolve || wantsRendering(flags);

/** Declares our flags, and those of Typst that this command shares with the other. */
export function withCallFlags(command: Command): Command {
  command
    .option(
      '--each',
      'ask about several documents or folders, and write a dictionary from each path to its result',
    )
    .option('-j, --jobs <count>', 'with --each, how many compilers run at once (default: the cores)', collect)
    .addOption(pathOption('--compiler <path>', "Typst's command line (default: typst, on PATH)"))
    .addOption(pathOption('-o, --output <file>', 'write to this file'));
  withLayoutFlags(withRenderFlags(command))
    .option('--resolve', 'add what the document shows: numbers, pages, the text of references, and styles')
    .option('--plain-dictionaries', 'leave dictionaries as plain objects')
    .option('--strict', 'exit 1 wherever the compiler did not settle a type')
    .option('-q, --quiet', 'print no summary');
  // Declared, so that their values are not taken for arguments.
  for (const name of valueFlags)
    if (!command.options.some(({ long }) => long === `--${name}`)) {
      const spelling = `--${name} ${name === 'color' ? '[when]' : '<value>'}`;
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

const looksLikeFlag = (word: string): boolean => /^-./.test(word);

/** The words that commander did not know, before `--` and after it. Commander itself drops the `--`. */
function aroundDashes({ args, parent }: Command): [before: string[], after: string[]] {
  const line = parent!.args;
  const after = line.includes('--') ? line.slice(line.indexOf('--') + 1) : [];
  const before = args.slice(0, Math.max(0, args.length - after.length));
  return [before.filter((word) => word !== '--'), after];
}

/**
 * The command's own arguments, and every flag that goes to Typst: declared, unknown, or left over after `--`.
 * With `takesAll`, there can be more arguments than the command declares.
 */
export function splitCall(command: Command, takesAll = false): [operands: string[], flags: Flags] {
  const names = command.registeredArguments.map((argument) => argument.name());
  const [before, after] = aroundDashes(command);
  const operands: string[] = [];
  function take(words: string[], index: number): boolean {
    return index >= 0 && index < words.length && operands.push(...words.splice(index, 1)) > 0;
  }
  const takePlain = (words: string[]): boolean =>
    take(
      words,
      words.findIndex((word) => !looksLikeFlag(word)),
    );
  const missing = (): number => names.length - operands.length;

  while ((takesAll || missing() > 0) && takePlain(before));
  if (takesAll ? missing() > 0 || !after[0]?.startsWith('--') : after.length === missing())
    operands.push(...after.splice(0));
  // A negative number needs no `--` before it.
  while (missing() > 0)
    if (!takePlain(after) && !take(after, 0) && (before[0]?.startsWith('--') || !take(before, 0)))
      throw new UsageError(`missing required argument '${names[operands.length]}'`);

  const declared = command.options.flatMap((option) => {
    const [name, given] = [option.name(), command.getOptionValue(option.attributeName())];
    if (given === undefined || ![...valueFlags, ...switches, 'one'].includes(name)) return [];
    return given === true ? `--${name}` : [given].flat().map((value) => `--${name}=${value}`);
  });
  return [operands, new Flags([...declared, ...before, ...after.filter((word) => word !== '--')])];
}

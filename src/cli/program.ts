import { Command } from 'commander';
import { escapeControls } from '../base/text.js';
import { writeOut } from './files/sink.js';
import { examples, type Definition } from './options.js';
import { tell } from './terminal/messages.js';

/** A run loads only the command that it names. */
const commands: Record<string, () => Promise<{ define: Definition }>> = {
  query: () => import('./commands/query.js'),
  eval: () => import('./commands/eval.js'),
  upgrade: () => import('./commands/upgrade.js'),
  downgrade: () => import('./commands/downgrade.js'),
  check: () => import('./commands/check.js'),
  render: () => import('./commands/render.js'),
  parse: () => import('./commands/parse.js'),
  print: () => import('./commands/print.js'),
  models: () => import('./commands/models.js'),
  schema: () => import('./commands/schema.js'),
  fuzz: () => import('./commands/fuzz.js'),
};

export interface Installation {
  version: string;
  packageRoot: string;
}

export async function createProgram(
  wanted: string | undefined,
  { version, packageRoot }: Installation,
  finish: (exitCode: number) => void,
): Promise<Command> {
  const program = new Command('typst-repr')
    .description('Turns the strings in Typst exports, such as "50% + 1pt", into tagged objects, and back.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void writeOut(text).catch(() => {}),
      writeErr: tell,
      outputError: (text, write) => write(text.split('\n').map(escapeControls).join('\n')),
    })
    .addHelpText(
      'after',
      examples(
        "typst-repr query doc.typ '<x>' --field value",
        'typst-repr upgrade export.json',
        'typst-repr check export.json',
        "typst-repr parse '50% + 1pt'",
        'typst-repr upgrade --help',
      ) + '\n\nExit codes: 0 success, 1 bad input or a failed check, 2 a wrong call.',
    );

  const names = Object.keys(commands);
  for (const name of wanted !== undefined && names.includes(wanted) ? [wanted] : names) {
    const command = program.command(name);
    const run = (await commands[name]!()).define(command, packageRoot);
    command.action(async (...args) => finish(await run(...(args as never[]))));
  }
  return program;
}

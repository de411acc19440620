// The commands and their flags. Each command's code is loaded when it runs.
import { Command, InvalidArgumentError, Option } from 'commander';
import { toRelease } from '../../grammar/releases.js';
import { families } from '../fuzz/families.js';
import { formats } from '../io/format.js';
import { toValueType } from '../options.js';
import { guessLevels } from '../upgrade/decide.js';
import { tell } from './messages.js';
import { writeOut } from './sink.js';
import { escapeControls } from './terminal.js';

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const validated =
  <T>(convert: (text: string) => T) =>
  (text: string): T => {
    try {
      return convert(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };

const number = validated((text) => {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new RangeError('expected a number');
});

const typst = (meaning: string): Option =>
  new Option('--typst <release>', `${meaning}, 0.7 to 0.15`).argParser(validated(toRelease));
const from = (): Option =>
  new Option('--from <format>', 'the input format (default: by extension, else by content)').choices(formats);

function withOutputFlags(command: Command): Command {
  return command
    .argument('[files...]', 'files or folders (default: standard input)')
    .addOption(new Option('-o, --output <file>', 'write to this file').conflicts(['outDir', 'inPlace']))
    .addOption(new Option('--out-dir <dir>', 'write into this folder, keeping the tree').conflicts('inPlace'))
    .addOption(new Option('--in-place', 'replace each file').conflicts('to'))
    .addOption(from())
    .addOption(
      new Option('--to <format>', "the output format (default: by -o's extension, else the input's)").choices(
        formats,
      ),
    )
    .addOption(new Option('--pretty', 'indent JSON by two spaces').conflicts('compact'))
    .option('--compact', 'write JSON on one line')
    .option('-q, --quiet', 'print no summary');
}

function withDecisionFlags(command: Command): Command {
  return command
    .addOption(typst('read only the spellings of this release'))
    .addOption(
      new Option('--guess <level>', 'what to upgrade in user data (default: likely)').choices(guessLevels),
    )
    .option('--as <path=type>', 'the type at a JSONPath, or `string`; can be repeated', collect)
    .option('--hints <file>', 'a JSON or YAML map from paths to types')
    .option('--plain-dictionaries', 'leave dictionaries as plain objects')
    .option('--strict', 'exit 1 on any guess, doubt or misfit')
    .option('--force', 'take a file that looks tagged for an old export');
}

export function createProgram(
  version: string,
  packageRoot: string,
  finish: (exitCode: number) => void,
): Command {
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
        "typst query doc.typ '<x>' | typst-repr upgrade",
        'typst-repr check export.json',
        "typst-repr parse '50% + 1pt'",
        'typst-repr upgrade --help',
      ) + '\n\nExit codes: 0 success, 1 bad input or a failed check, 2 a wrong call.',
    );

  withDecisionFlags(withOutputFlags(program.command('upgrade')))
    .description('turn old exports into the tagged format')
    .addHelpText(
      'after',
      examples(
        "typst query doc.typ '<x>' | typst-repr upgrade",
        "typst-repr upgrade posts.json --as '$[*].value.title=string' -o tagged.json",
        'typst-repr upgrade archive --out-dir tagged --typst 0.12',
      ),
    )
    .action(async (files, flags) =>
      finish(await (await import('./upgrade.js')).upgradeCommand(files, flags)),
    );

  withOutputFlags(program.command('downgrade'))
    .description('turn tagged files back into what Typst exports')
    .addOption(typst('write the spellings of this release (default: the newest)'))
    .option('--plain-dictionaries', 'the file was upgraded with this flag')
    .addHelpText('after', examples('typst-repr downgrade tagged.json --typst 0.12'))
    .action(async (files, flags) =>
      finish(await (await import('./downgrade.js')).downgradeCommand(files, flags)),
    );

  withDecisionFlags(
    program
      .command('check')
      .argument('[files...]', 'files or folders (default: standard input)')
      .addOption(from()),
  )
    .description('show what an upgrade would guess, leave or refuse, by path')
    .option('--json', 'write the report as JSON')
    .option('--suggest-hints', 'write a hints file in place of the report')
    .addHelpText(
      'after',
      examples('typst-repr check posts.json', 'typst-repr check posts.json --suggest-hints > hints.json'),
    )
    .action(async (files, flags) => finish(await (await import('./check.js')).checkCommand(files, flags)));

  program
    .command('parse')
    .description('turn one string into a tagged value')
    .argument('[string]', 'as Typst prints it (default: standard input)')
    .option('--as <type>', 'the type to read it as', validated(toValueType))
    .addOption(typst('read only the spellings of this release'))
    .option('--lines', 'read a JSON string on each line, and answer each with a value or null')
    .addHelpText('after', examples("typst-repr parse '50% + -2pt + 1em'", 'typst-repr parse 1pt --as stroke'))
    .action(async (text, flags) => finish(await (await import('./values.js')).parseCommand(text, flags)));

  program
    .command('print')
    .description('turn one tagged value into its string')
    .argument('[json]', 'a tagged value (default: standard input)')
    .addOption(typst('write the spelling of this release (default: the newest)'))
    .addHelpText('after', examples(`typst-repr print '{"type":"length","pt":-2,"em":0}' --typst 0.10`))
    .action(async (json, flags) => finish(await (await import('./values.js')).printCommand(json, flags)));

  program
    .command('schema')
    .description('write the JSON Schema of the tagged format')
    .addHelpText('after', examples('typst-repr schema > tagged.schema.json'))
    .action(async () =>
      writeOut(`${JSON.stringify((await import('../tagged/schema.js')).taggedSchema(), null, 2)}\n`),
    );

  program
    .command('fuzz')
    .description("test a reader of Typst's strings: yours, or ours")
    .option('--against <command>', 'a shell command that speaks the protocol of `parse --lines`')
    .option('--seed <number>', 'replay an earlier run', number)
    .option('--count <number>', 'how many strings to generate besides the corpus', number)
    .option(
      '--only <families>',
      `test only these, or some types: ${families.join(', ')}`,
      (names: string, earlier: string[] = []) => [...earlier, ...names.split(',')],
    )
    .option('--timeout <seconds>', 'how long the reader may stay silent', number)
    .addOption(typst('test only the spellings of this release'))
    .addHelpText(
      'after',
      examples('typst-repr fuzz', "typst-repr fuzz --against 'python3 reader.py' --only dimension,time"),
    )
    .action(async (flags) => finish(await (await import('./fuzz.js')).fuzzCommand(flags, packageRoot)));

  return program;
}

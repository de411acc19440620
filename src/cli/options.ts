// The flags that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { newestRelease, releases } from '../../grammar/releases.js';
import { lostPolicies } from '../content/losses.js';
import { formats } from '../io/format.js';
import { guessLevels } from '../upgrade/decide.js';
import { toReleaseName } from '../values/options.js';
import { warn } from './terminal/messages.js';

/** Declares the arguments and flags of one command. Gives what runs it, which answers with the exit code. */
export type Definition = (command: Command, packageRoot: string) => (...args: never[]) => Promise<number>;

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const validated =
  <T>(convert: (text: string) => T) =>
  (text: string): T => {
    try {
      return convert(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };

/** A flag that names a file or folder. An unset variable of the shell must not stand for the current folder. */
export const pathOption = (flags: string, meaning: string): Option =>
  new Option(flags, meaning).argParser((path) => {
    if (path === '') throw new InvalidArgumentError('expected a path, found an empty string');
    return path;
  });

export const releaseOption = (meaning: string): Option =>
  new Option('--typst <release>', `${meaning}, ${releases[0]} to ${newestRelease} or newer`).argParser(
    validated((text) => toReleaseName(text, (reason) => warn({ reason }))),
  );

export const withInputFlags = (command: Command): Command =>
  command
    .argument('[files...]', 'files or folders (default: standard input)')
    .addOption(
      new Option('--from <format>', 'the input format (default: by extension, else by content)').choices(
        formats,
      ),
    );

export const withLayoutFlags = (command: Command): Command =>
  command
    .addOption(
      new Option('--to <format>', "the output format (default: by -o's extension, else the input's)").choices(
        formats,
      ),
    )
    .addOption(new Option('--pretty', 'indent JSON by two spaces').conflicts('compact'))
    .option('--compact', 'write JSON on one line');

export const withTargetFlags = (command: Command): Command =>
  command
    .addOption(pathOption('-o, --output <file>', 'write to this file').conflicts(['outDir', 'inPlace']))
    .addOption(
      pathOption('--out-dir <dir>', 'write into this folder, keeping the tree').conflicts('inPlace'),
    );

export function withOutputFlags(command: Command): Command {
  withTargetFlags(command).addOption(
    new Option('--in-place', 'replace each file, unless something of it would be lost').conflicts('to'),
  );
  return withLayoutFlags(command).option('-q, --quiet', 'print no summary');
}

export const lostOption = (): Option =>
  new Option(
    '--lost <what>',
    'where the data lacks a part: fail, or warn. Typst source can omit the part or keep its body, and fails by default',
  ).choices(lostPolicies);

export const withDecisionFlags = (command: Command): Command =>
  command
    .addOption(releaseOption('read only the spellings of this release'))
    .addOption(
      new Option('--guess <level>', 'what to upgrade in user data (default: likely)').choices(guessLevels),
    )
    .option('--as <path=type>', 'the type at a JSONPath, or `string`; can be repeated', collect)
    .option('--hints <file>', 'a JSON or YAML map from paths to types')
    .option('--plain-dictionaries', 'leave dictionaries as plain objects')
    .option('--strict', 'exit 1 on any guess, doubt or misfit')
    .option('--force', 'take objects that look tagged for your own dictionaries');

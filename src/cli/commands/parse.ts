import { Option } from 'commander';
import { ReprSyntaxError } from '../../../grammar/errors.js';
import type { Goal, ValueType } from '../../../grammar/names.js';
import { read } from '../../../grammar/read.js';
import { show } from '../../base/errors.js';
import { formatBytes, limits } from '../../base/limits.js';
import { ReprInputError } from '../../io/input-error.js';
import { releaseSetOf, toValueType, type ReleaseName } from '../../values/options.js';
import { stringify } from '../../values/stringify.js';
import { convertOne } from '../files/convert-one.js';
import { writeOut } from '../files/sink.js';
import { chunksOf, nameOf, standardInput } from '../files/source.js';
import { examples, releaseOption, validated, type Definition } from '../options.js';
import { inFile, render, tell, UsageError } from '../terminal/messages.js';

interface ParseFlags {
  typst?: ReleaseName;
  as?: ValueType;
  repr?: boolean;
  lines?: boolean;
}

const goalOf = (flags: ParseFlags): Goal | undefined => (flags.repr ? 'nested' : flags.as);

/** What the string stands for, or `undefined`. */
const tryRead = (text: string, flags: ParseFlags): unknown =>
  read(text, releaseSetOf(flags), goalOf(flags)).value;

/** The complete lines of each chunk together, so that a reader waiting for an answer gets it at once. */
async function* lineBatches(): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of chunksOf(standardInput)) {
    const lines = chunk.toString().split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    if (rest.length > limits.taggedValueBytes)
      throw new ReprInputError(`expected at most ${formatBytes(limits.taggedValueBytes)} on one line`);
    yield lines;
  }
  if (rest !== '') yield [rest];
}

function stringOn(line: string): string | undefined {
  try {
    const data: unknown = JSON.parse(line);
    return typeof data === 'string' ? data : undefined;
  } catch {
    return undefined;
  }
}

async function parseLines(flags: ParseFlags): Promise<number> {
  let [line, exitCode] = [0, 0];
  function refuse(message: string, hint: string): string {
    exitCode = 1;
    tell(render('error', message, nameOf(standardInput), { position: { line, column: 1 }, hint }));
    return 'null\n';
  }
  function answer(json: string): string {
    line++;
    if (json.trim() === '') return '';
    const text = stringOn(json);
    if (text === undefined)
      return refuse('expected a JSON string on each line', 'write "1pt", with its quotes');
    const data = tryRead(text, flags);
    // With --repr, null is also the answer for `none`, so it cannot tell of a failure alone.
    if (data === undefined && flags.repr)
      return refuse(
        `expected what repr() prints, found ${show(text)}`,
        'without --lines, the error tells why',
      );
    return `${stringify(data ?? null)}\n`;
  }
  for await (const lines of lineBatches()) await writeOut(lines.map(answer).join(''));
  return exitCode;
}

function parseCommand(argument: string | undefined, flags: ParseFlags): Promise<number> {
  if (flags.lines && argument !== undefined)
    throw new UsageError('expected no string with --lines, which reads standard input');
  if (flags.lines) return inFile(nameOf(standardInput), () => parseLines(flags));
  return convertOne(argument, 'a string', async (text) => {
    const data = tryRead(text, flags);
    if (data !== undefined) return stringify(data);
    // Only a failure needs the formal grammar.
    const { explain } = await import('../../../grammar/formal/explain.js');
    throw new ReprSyntaxError(text, explain(text, releaseSetOf(flags), goalOf(flags)));
  });
}

export const define: Definition = (command) => {
  command
    .description('turn one string into a tagged value')
    .argument('[string]', 'as Typst prints it (default: standard input)')
    .option('--as <type>', 'the type to read it as', validated(toValueType))
    .addOption(
      new Option(
        '--repr',
        'read anything that repr() prints: also arrays, dictionaries, strings and content',
      ).conflicts('as'),
    )
    .addOption(releaseOption('read only the spellings of this release'))
    .option('--lines', 'read a JSON string on each line, and answer each with a value or null')
    .addHelpText(
      'after',
      examples(
        "typst-repr parse '50% + -2pt + 1em'",
        'typst-repr parse 1pt --as stroke',
        "typst-repr parse --repr '(a: 1pt, b: (1, 2))'",
      ),
    );
  return parseCommand;
};

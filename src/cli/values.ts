// The commands `parse` and `print`, which work on single values.
import type { ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';
import type { Value } from '../../grammar/types.js';
import { ReprInputError } from '../io/input-error.js';
import { parseJson } from '../io/json/parse.js';
import { formatBytes, limits } from '../limits.js';
import { print } from '../print.js';
import { stringify } from '../stringify.js';
import { tryParse } from '../try-parse.js';
import { inFile, render, tell, UsageError } from './messages.js';
import { writeOut } from './sink.js';
import { chunksOf, nameOf, requirePipedInput, standardInput, wholeText } from './source.js';

export interface ValueFlags {
  typst?: Release;
  as?: ValueType;
  lines?: boolean;
}

/** Runs `convert` on the argument, or else on standard input without its last line break. */
async function convertOne(
  argument: string | undefined,
  what: string,
  convert: (text: string) => Promise<string> | string,
): Promise<number> {
  if (argument === undefined) requirePipedInput(what);
  const isPiped = argument === undefined || argument === standardInput;
  const output = await inFile(isPiped ? nameOf(standardInput) : '<argument>', async () =>
    convert(isPiped ? (await wholeText(standardInput)).replace(/\r?\n$/, '') : argument),
  );
  await writeOut(`${output}\n`);
  return 0;
}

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

async function parseLines(flags: ValueFlags): Promise<number> {
  let [line, exitCode] = [0, 0];
  function answer(json: string): string {
    line++;
    if (json.trim() === '') return '';
    const text = stringOn(json);
    if (text !== undefined) return `${stringify(tryParse(text, flags) ?? null)}\n`;
    exitCode = 1;
    tell(
      render('error', 'expected a JSON string on each line', nameOf(standardInput), {
        position: { line, column: 1 },
        hint: 'write "1pt", with its quotes',
      }),
    );
    return 'null\n';
  }
  for await (const lines of lineBatches()) await writeOut(lines.map(answer).join(''));
  return exitCode;
}

export function parseCommand(argument: string | undefined, flags: ValueFlags): Promise<number> {
  if (flags.lines && argument !== undefined)
    throw new UsageError('expected no string with --lines, which reads standard input');
  if (flags.lines) return inFile(nameOf(standardInput), () => parseLines(flags));
  // Only a failure needs the formal grammar, which `parse` loads.
  return convertOne(argument, 'a string', async (text) =>
    stringify(tryParse(text, flags) ?? (await import('../parse.js')).parse(text, flags)),
  );
}

export const printCommand = (argument: string | undefined, flags: ValueFlags): Promise<number> =>
  convertOne(argument, 'a tagged value', (json) => print(parseJson(json) as Value, flags));

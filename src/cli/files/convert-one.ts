import { inFile } from '../terminal/messages.js';
import { writeOut } from './sink.js';
import { nameOf, requirePipedInput, standardInput, wholeText } from './source.js';

/** Runs `convert` on the argument, or else on standard input without its last line break. */
export async function convertOne(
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

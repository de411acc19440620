import type { Value } from '../../../grammar/types.js';
import { parseJson } from '../../io/json/parse.js';
import { print, type PrintOptions } from '../../values/print.js';
import { convertOne } from '../files/convert-one.js';
import { examples, releaseOption, type Definition } from '../options.js';

const printCommand = (argument: string | undefined, flags: PrintOptions): Promise<number> =>
  convertOne(argument, 'a tagged value', (json) => print(parseJson(json) as Value, flags));

export const define: Definition = (command) => {
  command
    .description('turn one tagged value into its string')
    .argument('[json]', 'a tagged value (default: standard input)')
    .addOption(releaseOption('write the spelling of this release (default: the newest)'))
    .addHelpText('after', examples(`typst-repr print '{"type":"length","pt":-2,"em":0}' --typst 0.10`));
  return printCommand;
};

import type { Value } from '../../../grammar/types.js';
import { stepsOf } from '../../io/json/splice.js';
import { parseJson } from '../../io/json/parse.js';
import { ContentLosses } from '../../report/content-losses.js';
import { exactData } from '../../source/exact-data.js';
import { exactToTypst, type SourceOptions } from '../../source/to-typst.js';
import { print } from '../../values/print.js';
import { convertOne } from '../files/convert-one.js';
import { examples, lostOption, releaseOption, type Definition } from '../options.js';
import { UsageError, warn } from '../terminal/messages.js';

type Flags = SourceOptions & { source?: boolean };

function toSource(json: string, flags: Flags): string {
  const losses = new ContentLosses();
  const data = parseJson(json, (tree, index) => exactData(tree, 0, stepsOf(index)));
  const source = exactToTypst(data, { ...flags, onLost: losses.add });
  for (const notice of losses.notices()) warn(notice);
  return source;
}

function printCommand(argument: string | undefined, flags: Flags): Promise<number> {
  if (flags.source) return convertOne(argument, 'tagged data', (json) => toSource(json, flags));
  if (flags.lost) throw new UsageError('expected --source beside --lost');
  return convertOne(argument, 'a tagged value', (json) => print(parseJson(json) as Value, flags));
}

export const define: Definition = (command) => {
  command
    .description('turn one tagged value into its string, or any tagged data into Typst source')
    .argument('[json]', 'a tagged value (default: standard input)')
    .addOption(releaseOption('write for this release (default: the newest)'))
    .option('--source', 'write a Typst expression that gives this data, content included')
    .addOption(lostOption())
    .addHelpText(
      'after',
      examples(
        `typst-repr print '{"type":"length","pt":-2,"em":0}' --typst 0.10`,
        'typst-repr upgrade cards.json | typst-repr print --source',
      ),
    );
  return printCommand;
};

import type { VNode } from 'preact';
import { shellWord } from '../../src/base/text.js';
import type { Format } from '../../src/io/format.js';
import type { Question, Upgrade } from '../messages.js';
import { Output } from './parts.js';

const hintsFile = 'hints.json';

/** The file and the flags, which `upgrade` and `render` both take. */
function argumentsOf({ input, flags, hints }: Question, from: Format): string {
  const words = [
    shellWord(typeof input === 'string' ? `export.${from}` : input.name.replace(/^-/, './-')),
    Object.keys(hints).length > 0 && `--hints ${hintsFile}`,
    flags.typst && `--typst ${flags.typst}`,
    flags.from && `--from ${flags.from}`,
    flags.to && `--to ${flags.to}`,
    flags.layout && `--${flags.layout}`,
    flags.plainDictionaries && '--plain-dictionaries',
    flags.force && '--force',
  ];
  return words.filter(Boolean).join(' ');
}

type CommandProps = { question: Question; upgrade: Upgrade };

/** What gives the same result in a terminal. */
export function UpgradeCommand({ question, upgrade }: CommandProps): VNode {
  const { hints } = question;
  return (
    <>
      <Output title="Command line" content={`typst-repr upgrade ${argumentsOf(question, upgrade.from)}`} />
      {Object.keys(hints).length > 0 && (
        <Output title="Hints file" content={`${JSON.stringify(hints, null, 2)}\n`} file={hintsFile} />
      )}
    </>
  );
}

/** What writes all of the content in the format that is shown. */
export function RenderCommand({ question, upgrade }: CommandProps): VNode | null {
  const { format, math } = question.view;
  if (format === 'look' || upgrade.pieces.items.length === 0) return null;
  const flags = `--content ${format}${math ? ` --math ${math}` : ''}${format === 'typst' ? ' --lost body' : ''}`;
  return (
    <Output
      title="Command line for the content"
      content={`typst-repr render ${argumentsOf(question, upgrade.from)} ${flags}`}
    />
  );
}

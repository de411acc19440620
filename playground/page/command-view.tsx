import type { VNode } from 'preact';
import { shellWord } from '../../src/base/text.js';
import type { Format } from '../../src/io/format.js';
import type { Question } from '../messages.js';
import { Output } from './parts.js';

const hintsFile = 'hints.json';

function commandOf({ input, flags, hints }: Question, from: Format): string {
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
  return ['typst-repr upgrade', ...words.filter(Boolean)].join(' ');
}

/** What gives the same result in a terminal. */
export function CommandView({ question, from }: { question: Question; from: Format }): VNode {
  const { hints } = question;
  return (
    <>
      <Output title="Command line" content={commandOf(question, from)} />
      {Object.keys(hints).length > 0 && (
        <Output title="Hints file" content={`${JSON.stringify(hints, null, 2)}\n`} file={hintsFile} />
      )}
    </>
  );
}

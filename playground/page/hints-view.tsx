import type { VNode } from 'preact';
import { shellWord } from '../../src/base/text.js';
import type { Format } from '../../src/io/format.js';
import type { Hints } from '../../src/upgrade/hints.js';
import type { Question } from '../messages.js';
import { Output } from './parts.js';

const hintsFile = 'hints.json';

function commandOf({ name, flags, hints }: Question, from: Format): string {
  const words = [
    shellWord(name?.replace(/^-/, './-') ?? `export.${from}`),
    Object.keys(hints).length > 0 && `--hints ${hintsFile}`,
    flags.typst && `--typst ${flags.typst}`,
    flags.to && `--to ${flags.to}`,
    flags.pretty && '--pretty',
    flags.plainDictionaries && '--plain-dictionaries',
  ];
  return ['typst-repr upgrade', ...words.filter(Boolean)].join(' ');
}

interface HintsProps {
  question: Question;
  from: Format;
  onChange(hints: Hints): void;
}

/** What gives the same result in a terminal. */
export function HintsView({ question, from, onChange }: HintsProps): VNode {
  const entries = Object.entries(question.hints);
  return (
    <>
      <Output title="Command line" content={commandOf(question, from)} />
      {entries.length > 0 && (
        <>
          <Output
            title="Hints file"
            content={`${JSON.stringify(question.hints, null, 2)}\n`}
            file={hintsFile}
          />
          <div class="row">
            <button onClick={() => onChange(Object.fromEntries(entries.slice(0, -1)))}>
              Undo the last hint
            </button>
            <button onClick={() => onChange({})}>Remove all hints</button>
          </div>
        </>
      )}
    </>
  );
}

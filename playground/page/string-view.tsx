import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Reading } from '../messages.js';
import { ContentView, type Viewing } from './content-view.js';
import { Output } from './parts.js';
import { Previews } from './previews.js';

/** One string: its value, its other readings, and how each release spells it. */
export function StringView({ readings, ...viewing }: { readings: Reading[] } & Viewing): VNode {
  const [chosenType, setChosenType] = useState<string>();
  const reading = readings.find(({ type }) => type === chosenType) ?? readings[0]!;
  return (
    <>
      <h2>Readings</h2>
      <div class="row" role="group" aria-label="Readings">
        {readings.map(({ type }) => (
          <button aria-pressed={type === reading.type} onClick={() => setChosenType(type)}>
            {type}
          </button>
        ))}
      </div>
      <ContentView pieces={reading.pieces} {...viewing} />
      <Previews previews={reading.previews} />
      <Output
        title="Value"
        remark={`Typst ${reading.printedBy} can write this string for it. The string could also be plain text.`}
        content={reading.json}
      />
      {reading.spellings.length > 0 && (
        <section aria-label="Spellings">
          <h2>How each release spells it</h2>
          <table class="spellings">
            {reading.spellings.map(({ releases, text }) => (
              <tr>
                <th scope="row">{releases}</th>
                <td>
                  {text === undefined ? <span class="soft">has no such value</span> : <code>{text}</code>}
                </td>
              </tr>
            ))}
          </table>
        </section>
      )}
      <Output title="Command line" content={reading.command} />
    </>
  );
}

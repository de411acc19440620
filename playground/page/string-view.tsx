import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Reading } from '../messages.js';
import { Output, Previews } from './parts.js';

/** One string: its value, its other readings, and how each release spells it. */
export function StringView({ readings }: { readings: Reading[] }): VNode {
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
      <p class="soft" role="status">
        Typst {reading.printedBy} can write this string for it. A string of your own could always look the
        same.
      </p>
      <Previews previews={reading.previews} />
      <Output title="Value" content={reading.json} />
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

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Reading } from '../messages.js';
import { Output } from './parts.js';
import { Previews } from './previews.js';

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
      <p class="soft">
        Typst {reading.printedBy} can write this string for such a value. It could also be plain text.
      </p>
      {reading.preview && <Previews previews={{ items: [reading.preview], more: 0 }} />}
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

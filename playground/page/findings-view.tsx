// What is uncertain in an export. Settling changes no size here, so nothing moves under the pointer.
import type { VNode } from 'preact';
import { show } from '../../src/base/errors.js';
import type { Choice, Group, Listing } from '../messages.js';
import { isMade } from './choices.js';
import { countOf } from './parts.js';

interface Settling {
  made: readonly Choice[];
  onChange(made: readonly Choice[]): void;
}

function Choices({ choices, of, made, onChange }: { choices: Choice[]; of: string } & Settling): VNode {
  return (
    <span class="buttons">
      {choices.map((choice) => (
        <button
          aria-label={`As ${choice.label}: ${of}`}
          aria-pressed={isMade(made, choice)}
          onClick={() => isMade(made, choice) || onChange([...made, choice])}
        >
          As {choice.label}
        </button>
      ))}
    </span>
  );
}

function GroupView({ group, ...settling }: { group: Group } & Settling): VNode {
  const { path, findings, choices, withheld, places } = group;
  const isSettled = (choices: Choice[]): boolean => choices.some((choice) => isMade(settling.made, choice));
  const isAllSettled =
    isSettled(choices) ||
    (places.more === 0 && places.items.length > 0 && places.items.every(({ choices }) => isSettled(choices)));
  return (
    <li class={isAllSettled ? 'settled' : undefined}>
      <div class="finding">
        <div>
          <code>{path}</code>
          {findings.map(({ kind, count, example, remark }) => (
            <div class={`soft ${kind}`}>
              <span class="kind">{count > 1 ? `${kind}, ${count} times` : kind}:</span>{' '}
              <code>{show(example)}</code> <span class="remark">{remark}</span>
            </div>
          ))}
        </div>
        <Choices choices={choices} of={path} {...settling} />
      </div>
      {withheld.map((label) => (
        <p class="soft withheld">
          One hint cannot take all of these as {label}, and leave the rest at this path alone.
        </p>
      ))}
      {places.items.length > 1 && (
        <details>
          <summary class="soft">One at a time{countOf(places)}</summary>
          {places.items.map(({ path, text, choices }) => (
            <div class="finding">
              <code>
                {path} <span class="soft">{show(text)}</span>
              </code>
              <Choices choices={choices} of={`just ${path}`} {...settling} />
            </div>
          ))}
        </details>
      )}
    </li>
  );
}

export function FindingsView({ groups, ...settling }: { groups: Listing<Group> } & Settling): VNode {
  const { made, onChange } = settling;
  if (groups.items.length === 0 && made.length === 0) return <h2>Nothing to settle</h2>;
  // A button that is really disabled would lose the keyboard's place.
  const undo = (label: string, rest: readonly Choice[]): VNode => (
    <button aria-disabled={made.length === 0} onClick={() => made.length > 0 && onChange(rest)}>
      {label}
    </button>
  );
  return (
    <section aria-label="To settle">
      <div class="heading">
        <h2>To settle{countOf(groups)}</h2>
        {undo('Undo', made.slice(0, -1))}
        {undo('Undo all', [])}
      </div>
      <p class="soft">A value, or just text? The export does not say.</p>
      <ul class="card list scrolls">
        {groups.items.map((group) => (
          <GroupView key={group.name} group={group} {...settling} />
        ))}
      </ul>
    </section>
  );
}

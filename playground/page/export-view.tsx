import type { VNode } from 'preact';
import { show } from '../../src/base/errors.js';
import { plural } from '../../src/base/text.js';
import type { Choice, Group, Mark, Upgrade } from '../messages.js';
import { Output, Previews, Problem } from './parts.js';

interface Settling {
  onSettle(choice: Choice): void;
}

function MarkView({ mark: { kind, choices }, onSettle }: { mark: Mark } & Settling): VNode {
  return (
    <span class={`mark ${kind}`} data-label={`${kind}:`}>
      {choices.map((choice) => (
        // The list of findings has the same for the keyboard, without hundreds of stops.
        <button
          tabIndex={-1}
          data-label={choice.label}
          aria-label={`As ${choice.label}: just ${choice.path}`}
          onClick={() => onSettle(choice)}
        />
      ))}
    </span>
  );
}

function GroupView({ group: { path, findings, choices }, onSettle }: { group: Group } & Settling): VNode {
  return (
    <li class="card row">
      <div>
        <code>{path}</code>
        {findings.map(({ kind, count, examples, remark }) => (
          <div class={`soft ${kind}`}>
            <span class="kind">{count > 1 ? `${kind}, ${count} times` : kind}:</span>{' '}
            <code>{show(examples[0])}</code> {remark}
          </div>
        ))}
      </div>
      {choices.map((choice) => (
        <button aria-label={`As ${choice.label}: ${path}`} onClick={() => onSettle(choice)}>
          As {choice.label}
        </button>
      ))}
    </li>
  );
}

/** A whole export: what is uncertain in it, and its tagged form. */
export function ExportView({ upgrade, onSettle }: { upgrade: Upgrade } & Settling): VNode {
  const { summary, warnings, groups, unlistedGroups, shown, marks, losses } = upgrade;
  return (
    <>
      <h2 id="findings" tabIndex={-1}>
        {groups.length > 0 ? 'To settle' : 'Nothing to settle'}
      </h2>
      <p class="soft" role="status">
        {summary}
      </p>
      {warnings.map((notice) => (
        <Problem level="warning" notice={notice} />
      ))}
      <ul class="list">
        {groups.map((group) => (
          <GroupView group={group} onSettle={onSettle} />
        ))}
      </ul>
      {unlistedGroups > 0 && <p class="soft">And {plural(unlistedGroups, 'more path')}.</p>}
      <Previews previews={upgrade.previews} />
      <Output title="Tagged result" content={upgrade.result} file={`tagged.${upgrade.to}`}>
        {marks.map((mark, index) => (
          <>
            {shown.slice(marks[index - 1]?.offset ?? 0, mark.offset)}
            <MarkView mark={mark} onSettle={onSettle} />
          </>
        ))}
        {shown.slice(marks.at(-1)?.offset ?? 0)}
      </Output>
      {upgrade.isCut && <p class="soft">Only the start is shown. Copy and Save give all of it.</p>}
      {losses.length > 0 && (
        <p class="soft">Typst had left out: {losses.map(({ description }) => description).join('; ')}.</p>
      )}
    </>
  );
}

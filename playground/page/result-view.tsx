import type { VNode } from 'preact';
import type { Upgrade } from '../messages.js';
import { Output, Problem } from './parts.js';

/** The tagged form of a whole export. */
export function ResultView({ upgrade }: { upgrade: Upgrade }): VNode {
  const { summary, warnings, shown, marks, losses } = upgrade;
  return (
    <>
      {warnings.map((notice) => (
        <Problem level="warning" notice={notice} />
      ))}
      <Output title="Tagged result" remark={summary} content={upgrade.result} file={`tagged.${upgrade.to}`}>
        {marks.map(({ kind, offset }, index) => (
          <>
            {shown.slice(marks[index - 1]?.offset ?? 0, offset)}
            <span class={`finding-mark ${kind}`} data-label={kind} />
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

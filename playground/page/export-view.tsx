import type { VNode } from 'preact';
import type { Upgrade } from '../messages.js';
import { ContentView } from './content-view.js';
import { Output, Problem } from './parts.js';
import { Previews } from './previews.js';

/** What a whole export holds, and its tagged form. */
export function ExportView({ upgrade }: { upgrade: Upgrade }): VNode {
  const { summary, warnings, shown, marks, losses } = upgrade;
  return (
    <>
      {warnings.map((notice) => (
        <Problem level="warning" notice={notice} />
      ))}
      <Previews previews={upgrade.previews} />
      <ContentView pieces={upgrade.pieces} />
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

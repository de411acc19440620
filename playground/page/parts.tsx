// The pieces that several views share.
import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { escapeControls } from '../../src/base/text.js';
import { underlined, type Notice } from '../../src/io/input-error.js';
import type { Listing } from '../messages.js';

/** Whether a newer answer is on its way. What is shown cannot be taken away meanwhile. */
export const Busy = createContext(false);

/** ` (15)`, for the heading of a list that may go on out of sight. */
export function countOf({ items, more }: Listing<unknown>): string {
  return more > 0
    ? ` (the first ${items.length} of ${items.length + more})`
    : items.length > 1
      ? ` (${items.length})`
      : '';
}

/** Where something stands, unless it is all there is. */
export const PathView = ({ path }: { path: string }): VNode => (
  <code class="path">{path !== '$' && path.split(/(?=\.)/).map((step) => [<wbr />, step])}</code>
);

export function Problem({ level, notice }: { level: 'error' | 'warning'; notice: Notice }): VNode {
  const { reason, position, path, excerpt, hint } = notice;
  const place = [position && `line ${position.line}, column ${position.column}`, path]
    .filter(Boolean)
    .join(', ');
  return (
    <div class={`card problem ${level}`} role={level === 'error' ? 'alert' : undefined}>
      <span class="kind">{level}:</span> {escapeControls(reason)}
      {place && <div class="soft">at {escapeControls(place)}</div>}
      {excerpt?.text && <pre>{underlined(excerpt).join('\n')}</pre>}
      {hint && <div>hint: {escapeControls(hint)}</div>}
    </div>
  );
}

function save(content: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** How it went is said beside the button, which so keeps its size, and only while it holds for `content`. */
export function CopyButton({ content }: { content: Blob | string }): VNode {
  const [outcome, setOutcome] = useState<{ content: Blob | string; word: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(typeof content === 'string' ? content : await content.text());
      setOutcome({ content, word: 'Copied' });
    } catch {
      // A page that is served without HTTPS has no clipboard.
      setOutcome({ content, word: 'Not allowed' });
    }
  }
  return (
    <span class="copy">
      <span class="soft" aria-live="polite">
        {outcome?.content === content && outcome.word}
      </span>
      <button disabled={useContext(Busy)} onClick={copy} onBlur={() => setOutcome(undefined)}>
        Copy
      </button>
    </span>
  );
}

interface OutputProps {
  title: string;
  remark?: string;
  content: Blob | string;
  /** With a name, it can be saved. */
  file?: string;
  /** What to show, if not all of `content`. */
  children?: ComponentChildren;
}

/** A text to copy or save. */
export function Output({ title, remark, content, file, children }: OutputProps): VNode {
  const isBusy = useContext(Busy);
  return (
    <section aria-label={title}>
      <div class="heading">
        <h2>{title}</h2>
        <CopyButton content={content} />
        {file && (
          <button disabled={isBusy} onClick={() => save(new Blob([content]), file)}>
            Save
          </button>
        )}
      </div>
      {remark && <p class="soft">{remark}</p>}
      <pre tabIndex={0}>{children ?? (content as string)}</pre>
    </section>
  );
}

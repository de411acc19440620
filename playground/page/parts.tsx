// The pieces that several views share.
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { escapeControls } from '../../src/base/text.js';
import { underlined, type Notice } from '../../src/io/input-error.js';
import type { Preview } from '../messages.js';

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

interface OutputProps {
  title: string;
  content: Blob | string;
  /** With a name, it can be saved. */
  file?: string;
  /** What to show, if not all of `content`. */
  children?: ComponentChildren;
}

/** A text to copy or save. */
export function Output({ title, content, file, children }: OutputProps): VNode {
  const [copyLabel, setCopyLabel] = useState('Copy');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(await new Blob([content]).text());
      setCopyLabel('Copied');
    } catch {
      // A page that is served without HTTPS has no clipboard.
      setCopyLabel('Not allowed: select the text');
    }
    setTimeout(() => setCopyLabel('Copy'), 2000);
  }
  return (
    <section aria-label={title}>
      <div class="heading">
        <h2>{title}</h2>
        <button onClick={copy}>{copyLabel}</button>
        {file && <button onClick={() => save(new Blob([content]), file)}>Save</button>}
      </div>
      <pre tabIndex={0}>{children ?? (content as string)}</pre>
    </section>
  );
}

/** The checks behind a colour show its alpha. */
const checks = 'repeating-conic-gradient(#bbb 0 25%, #fff 0 50%) 0 0 / 1rem 1rem';

export function Previews({ previews }: { previews: Preview[] }): VNode | null {
  if (previews.length === 0) return null;
  return (
    <section aria-label="Preview">
      <h2>Preview</h2>
      <div class="previews">
        {previews.map((preview) => (
          <figure>
            {'css' in preview ? (
              <div
                class="swatch"
                role="img"
                aria-label={preview.css.slice(0, 80)}
                style={{
                  background: `${preview.css.includes('gradient(') ? preview.css : `linear-gradient(${preview.css} 0 0)`}, ${checks}`,
                }}
              />
            ) : (
              <div
                class="card content"
                onClick={(event) => event.preventDefault()}
                dangerouslySetInnerHTML={{ __html: preview.html }}
              />
            )}
            <figcaption>{preview.caption}</figcaption>
          </figure>
        ))}
      </div>
    </section>
  );
}

import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { releases, type Release } from '../../grammar/releases.js';
import type { Format } from '../../src/io/format.js';
import type { Flags, Question } from '../messages.js';
import { examples } from './examples.js';

/** The input, and what the text box shows of it. */
export interface Source extends Pick<Question, 'input' | 'name'> {
  text: string;
}

/** A text box takes seconds to lay out megabytes, so more than this stays out of it. */
const maxBoxLength = 200_000;

export const sourceOf = (input: string): Source => ({
  input,
  text: input.length > maxBoxLength ? '' : input,
});

interface InputProps {
  source: Source;
  /** `isNew` is set for another export altogether, to which the hints so far do not apply. */
  onChange(source: Source, isNew: boolean): void;
}

export function InputView({ source, onChange }: InputProps): VNode {
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    const text = file.size > maxBoxLength ? '' : await file.text();
    onChange({ input: file, name: file.name, text: text.includes('\0') ? '' : text }, true);
  }

  function takeIfLarge(event: Event, text: string | null | undefined): void {
    if (!text || text.length <= maxBoxLength) return;
    event.preventDefault();
    onChange(sourceOf(text), true);
  }

  useEffect(() => {
    const hasFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
    document.ondragover = (event) => hasFile(event) && event.preventDefault();
    document.ondrop = (event) => {
      if (!hasFile(event)) return;
      event.preventDefault();
      void open(event.dataTransfer!.files[0]);
    };
  });

  const size = typeof source.input === 'string' ? source.input.length : source.input.size;
  const hidden = `${source.name ?? 'What you pasted'} (${(size / 1e6).toFixed(1)} MB) is read, but not shown here. Type or paste to replace it.`;
  return (
    <>
      <h2>
        <label for="input">A string, or a whole JSON or YAML export</label>
      </h2>
      <textarea
        id="input"
        value={source.text}
        placeholder={size > 0 ? hidden : 'Type or paste here, or drop a file on the page.'}
        spellcheck={false}
        autocapitalize="off"
        onPaste={(event) => takeIfLarge(event, event.clipboardData?.getData('text'))}
        onBeforeInput={(event) => takeIfLarge(event, event.data)}
        onInput={({ currentTarget: box }) => {
          const typed = sourceOf(box.value);
          if (typed.text === '') box.value = '';
          onChange(typed, false);
        }}
      />
      <div class="row" role="group" aria-label="Examples">
        <span class="soft">Examples:</span>
        {Object.entries(examples).map(([name, text]) => (
          <button onClick={() => onChange(sourceOf(text), true)}>{name}</button>
        ))}
      </div>
      <label class="row">
        <span class="soft">Or open a file:</span>
        <input type="file" onChange={({ currentTarget }) => open(currentTarget.files?.[0])} />
      </label>
    </>
  );
}

export function FlagsView({ flags, onChange }: { flags: Flags; onChange(flags: Flags): void }): VNode {
  const toggle = (name: 'pretty' | 'plainDictionaries', label: string): VNode => (
    <label>
      <input
        type="checkbox"
        checked={flags[name]}
        onChange={() => onChange({ ...flags, [name]: !flags[name] })}
      />{' '}
      {label}
    </label>
  );
  return (
    <div class="row">
      <label>
        Typst{' '}
        <select
          onChange={({ currentTarget }) =>
            onChange({ ...flags, typst: (currentTarget.value as Release) || undefined })
          }
        >
          <option value="">any release</option>
          {releases.map((release) => (
            <option>{release}</option>
          ))}
        </select>
      </label>
      <label>
        Write{' '}
        <select
          onChange={({ currentTarget }) =>
            onChange({ ...flags, to: (currentTarget.value as Format) || undefined })
          }
        >
          <option value="">as the input</option>
          <option value="json">JSON</option>
          <option value="yaml">YAML</option>
        </select>
      </label>
      {toggle('pretty', 'Indent')}
      {toggle('plainDictionaries', 'Plain dictionaries')}
    </div>
  );
}

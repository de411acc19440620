import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Question } from '../messages.js';
import { examples } from './examples.js';
import { Problem } from './parts.js';

type Input = Question['input'];

/** A text box takes seconds to lay out megabytes, so more than this stays out of it. */
const maxBoxLength = 200_000;

const sizeOf = (input: Input): number => (typeof input === 'string' ? input.length : input.size);

export const nameOf = (input: Input): string => (typeof input === 'string' ? 'the text' : input.name);

/** What the text box shows of the input. */
function useBoxText(input: Input): string {
  const [loaded, setLoaded] = useState<[file: File, text: string]>();
  const fits = sizeOf(input) <= maxBoxLength;
  useEffect(() => {
    if (typeof input === 'string' || !fits) return;
    let isCurrent = true;
    // The worker tells of a file that cannot be read.
    const text = input.text().catch(() => '');
    void text.then((text) => isCurrent && setLoaded([input, text.includes('\0') ? '' : text]));
    return () => void (isCurrent = false);
  }, [input]);
  if (typeof input === 'string') return fits ? input : '';
  return loaded?.[0] === input ? loaded[1] : '';
}

function placeholderOf(input: Input): string {
  const size = sizeOf(input);
  if (size <= maxBoxLength) return 'Type or paste here, or drop a file on the page.';
  return `This input has ${(size / 1e6).toFixed(1)} MB, too much to show here. Type or paste to replace it.`;
}

export function InputView({ input, onChange }: { input: Input; onChange(input: Input): void }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();

  function change(next: Input): void {
    setRefusal(undefined);
    onChange(next);
  }

  function open(files: FileList): void {
    if (files.length > 1) setRefusal(`expected one file, found ${files.length}, and opened none`);
    else if (files[0]) change(files[0]);
  }

  function takeIfLarge(event: Event, text: string | null | undefined): void {
    if (!text || text.length <= maxBoxLength) return;
    event.preventDefault();
    change(text);
  }

  useEffect(() => {
    const hasFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
    document.ondragover = (event) => void (hasFile(event) && event.preventDefault());
    document.ondrop = (event) => {
      if (!hasFile(event)) return;
      event.preventDefault();
      open(event.dataTransfer!.files);
    };
  });

  return (
    <>
      <div class="heading">
        <h2>
          <label for="input">A string, or a JSON or YAML export</label>
        </h2>
      </div>
      <textarea
        id="input"
        value={useBoxText(input)}
        placeholder={placeholderOf(input)}
        spellcheck={false}
        autocapitalize="off"
        onPaste={(event) => takeIfLarge(event, event.clipboardData?.getData('text'))}
        onBeforeInput={(event) => takeIfLarge(event, event.data)}
        onInput={({ currentTarget }) => change(currentTarget.value)}
      />
      <div class="row" role="group" aria-label="Examples">
        <span class="soft">Examples:</span>
        {Object.entries(examples).map(([name, text]) => (
          <button onClick={() => change(text)}>{name}</button>
        ))}
      </div>
      <div class="row file">
        <button onClick={() => picker.current!.click()}>Open a file</button>
        <output class="soft">{typeof input === 'string' ? 'or drop one on the page' : input.name}</output>
        <input
          type="file"
          hidden
          ref={picker}
          onChange={({ currentTarget }) => {
            open(currentTarget.files!);
            // A picker that remembers its file says nothing when that file is chosen again.
            currentTarget.value = '';
          }}
        />
      </div>
      {refusal && <Problem level="error" notice={{ reason: refusal }} />}
    </>
  );
}

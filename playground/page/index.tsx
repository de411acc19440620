import { render, type VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Hints } from '../../src/upgrade/hints.js';
import type { Choice, Flags } from '../messages.js';
import { examples } from './examples.js';
import { ExportView } from './export-view.js';
import { HintsView } from './hints-view.js';
import { FlagsView, InputView, sourceOf, type Source } from './input-view.js';
import { Problem } from './parts.js';
import { StringView } from './string-view.js';
import { useAnswer } from './use-answer.js';

function Playground(): VNode {
  const [source, setSource] = useState(sourceOf(Object.values(examples)[0]!));
  const [flags, setFlags] = useState<Flags>({ pretty: true, plainDictionaries: false });
  const [hints, setHints] = useState<Hints>({});
  const question = useMemo(
    () => ({ input: source.input, name: source.name, flags, hints }),
    [source, flags, hints],
  );
  const [answer, isBusy] = useAnswer(question);

  function change(next: Source, isNew: boolean): void {
    setSource(next);
    if (isNew) setHints({});
  }

  function settle({ path, type }: Choice): void {
    setHints({ ...hints, [path]: type });
    // The button is about to go, and the keyboard's place with it.
    document.getElementById('findings')?.focus({ preventScroll: true });
  }

  // A hint can be the cause of a problem, so it must stay within reach.
  const showsHints = answer.kind === 'export' || (answer.kind === 'problem' && Object.keys(hints).length > 0);
  return (
    <>
      <header>
        <h1>typst-repr playground</h1>
        <p class="soft">See what the strings in a Typst export stand for. Nothing leaves this page.</p>
      </header>
      <main>
        <div>
          <InputView source={source} onChange={change} />
          <FlagsView flags={flags} onChange={setFlags} />
        </div>
        <div aria-busy={isBusy}>
          {answer.kind === 'string' && <StringView readings={answer.readings} />}
          {answer.kind === 'export' && <ExportView upgrade={answer.upgrade} onSettle={settle} />}
          {answer.kind === 'problem' && (
            <>
              <h2>This cannot be read</h2>
              <Problem level="error" notice={answer.problem} />
            </>
          )}
        </div>
        <div>
          {showsHints && (
            <HintsView
              question={question}
              from={answer.kind === 'export' ? answer.upgrade.from : 'json'}
              onChange={setHints}
            />
          )}
        </div>
      </main>
    </>
  );
}

render(<Playground />, document.body.appendChild(document.createElement('div')));

import { render, type VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Choice, Flags, Question, View } from '../messages.js';
import { hintsOf } from './choices.js';
import { RenderCommand, UpgradeCommand } from './command-view.js';
import { ContentView } from './content-view.js';
import { examples } from './examples.js';
import { FindingsView } from './findings-view.js';
import { FlagsView } from './flags-view.js';
import { InputView, nameOf } from './input-view.js';
import { Busy, Problem } from './parts.js';
import { Previews } from './previews.js';
import { ResultView } from './result-view.js';
import { StringView } from './string-view.js';
import { useAnswer } from './use-answer.js';

/** An input, and the choices that were made for it. They go when it goes. */
interface Work {
  input: Question['input'];
  made: readonly Choice[];
}

function Playground(): VNode {
  const [work, setWork] = useState<Work>({ input: Object.values(examples)[0]!, made: [] });
  const [flags, setFlags] = useState<Flags>({ layout: 'pretty', plainDictionaries: false, force: false });
  const [view, setView] = useState<View>({ format: 'look' });
  const { input, made } = work;
  const question = useMemo(() => ({ input, flags, hints: hintsOf(made), view }), [work, flags, view]);
  const [asked, answer] = useAnswer(question);
  const isBusy = asked !== question;
  // An answer for another input stays for a blink, so that typing does not flicker, but cannot be used.
  const answerProps = { inert: asked.input !== input, 'aria-busy': isBusy };
  const viewing = { view, shownView: asked.view, onView: setView };
  const settling = { made, onChange: (made: readonly Choice[]) => setWork({ input, made }) };

  return (
    <Busy.Provider value={isBusy}>
      <header>
        <h1>typst-repr playground</h1>
        <p class="soft">See what the strings in a Typst export stand for. Nothing leaves this page.</p>
      </header>
      <main>
        <div>
          <InputView input={input} onChange={(input) => setWork({ input, made: [] })} />
          <FlagsView flags={flags} onChange={setFlags} />
        </div>
        <div class="answer" {...answerProps}>
          {'note' in answer && answer.note && <p class="card note">{answer.note}</p>}
          {answer.kind === 'string' && (
            <StringView key={asked.input} readings={answer.readings} {...viewing} />
          )}
          {answer.kind === 'export' && (
            <div key={asked.input}>
              <FindingsView groups={answer.upgrade.groups} {...settling} />
              <ResultView upgrade={answer.upgrade} />
              <UpgradeCommand question={asked} upgrade={answer.upgrade} />
            </div>
          )}
          {answer.kind === 'problem' && (
            <>
              {/* A hint can be the cause of a problem, so it must be possible to undo it. */}
              {made.length > 0 && <FindingsView groups={{ items: [], more: 0 }} {...settling} />}
              <h2>This cannot be read</h2>
              <Problem level="error" notice={answer.problem} />
            </>
          )}
        </div>
        <div {...answerProps}>
          {answer.kind === 'export' && (
            <div key={asked.input}>
              <ContentView pieces={answer.upgrade.pieces} {...viewing} />
              <RenderCommand question={asked} upgrade={answer.upgrade} />
              <Previews previews={answer.upgrade.previews} />
            </div>
          )}
        </div>
      </main>
      <div role="status">{isBusy && <p class="card progress">Reading {nameOf(input)}…</p>}</div>
    </Busy.Provider>
  );
}

// If a click made the page end above the window's lower edge, it would scroll under the pointer.
addEventListener('click', () => (document.body.style.minHeight = `${scrollY + innerHeight}px`), true);

render(<Playground />, document.body.appendChild(document.createElement('div')));

import type { VNode } from 'preact';
import type { Listing, Piece, View } from '../messages.js';
import { CopyButton, countOf, PathView, Problem } from './parts.js';

const views: Record<string, View> = {
  Look: { format: 'look' },
  Text: { format: 'text' },
  Markdown: { format: 'markdown', math: 'typst' },
  HTML: { format: 'html', math: 'mathml' },
  Typst: { format: 'typst' },
};

/** A browser is slow to lay out more of one piece. */
const maxShown = 50_000;

/** The HTML without anything that could make a browser ask for what it names. A template loads nothing. */
function offline(html: string): string {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  for (const image of template.content.querySelectorAll('img'))
    image.replaceWith(`[image: ${image.alt || (image.getAttribute('src') ?? '').slice(0, 60)}]`);
  for (const link of template.content.querySelectorAll('a')) {
    link.title = link.getAttribute('href') ?? '';
    link.removeAttribute('href');
  }
  return template.innerHTML;
}

function PieceView({ piece, isLook }: { piece: Piece; isLook: boolean }): VNode {
  const { path, text, losses, problem } = piece;
  const shown = text.slice(0, maxShown);
  return (
    <li class="piece">
      <div class="heading">
        <PathView path={path} />
        {!isLook && !problem && <CopyButton content={text} />}
      </div>
      {problem ? (
        <Problem level="warning" notice={problem} />
      ) : isLook ? (
        <div class="content" dangerouslySetInnerHTML={{ __html: offline(shown) }} />
      ) : (
        <pre>{shown}</pre>
      )}
      {shown !== text && <p class="soft">Only the start is shown.</p>}
      {losses.map(({ description, count, path: place }) => (
        <p class="soft loss warning">
          <span class="kind">{count > 1 ? `lost, ${count} times` : 'lost'}:</span> {description}
          {place !== path && [count > 1 ? ', first at ' : ', at ', <PathView path={place} />]}
        </p>
      ))}
    </li>
  );
}

export interface Viewing {
  /** The view that was chosen last, and the one that the pieces were written for. */
  view: View;
  shownView: View;
  onView(view: View): void;
}

export function ContentView({
  pieces,
  view,
  shownView,
  onView,
}: { pieces: Listing<Piece> } & Viewing): VNode | null {
  if (pieces.items.length === 0) return null;
  const remedies = new Map(
    pieces.items.flatMap(({ losses }) => losses.map((loss) => [loss.description, loss.hint])),
  );
  return (
    <section aria-label="Content">
      <h2>Content{countOf(pieces)}</h2>
      <div class="row" role="group" aria-label="Format">
        {Object.entries(views).map(([name, other]) => (
          <button
            aria-pressed={other.format === view.format}
            onClick={() => other.format === view.format || onView(other)}
          >
            {name}
          </button>
        ))}
        {view.math && (
          <select
            name="math"
            aria-label="Formulas"
            value={view.math}
            onChange={({ currentTarget }) => onView({ ...view, math: currentTarget.value as View['math'] })}
          >
            <option value="typst">Formulas as Typst</option>
            <option value="latex">Formulas as LaTeX</option>
            <option value="mathml">Formulas as MathML</option>
          </select>
        )}
      </div>
      <ul class="card list scrolls">
        {pieces.items.map((piece) => (
          <PieceView piece={piece} isLook={shownView.format === 'look'} />
        ))}
      </ul>
      {[...remedies].map(([description, hint]) => (
        <p class="soft remedy">
          For {description}: {hint}.
        </p>
      ))}
    </section>
  );
}

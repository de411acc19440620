import type { VNode } from 'preact';
import type { Inspected, Picture } from '../messages.js';
import { countOf, PathView } from './parts.js';

function PictureView({ picture: { paint, shape } }: { picture: Picture }): VNode {
  const mask = shape && `url("data:image/svg+xml,${encodeURIComponent(shape)}")`;
  return (
    <div class={shape ? 'picture' : 'picture checked'}>
      <div style={{ background: paint, maskImage: mask }} />
    </div>
  );
}

export function Previews({ previews }: Pick<Inspected, 'previews'>): VNode | null {
  if (previews.items.length === 0) return null;
  return (
    <section aria-label="Preview">
      <h2>Preview{countOf(previews)}</h2>
      <div class="card previews scrolls">
        {previews.items.map(({ picture, facts, path }) => (
          <figure>
            {picture && <PictureView picture={picture} />}
            <figcaption>
              <PathView path={path} />
              {facts.map((fact) => (
                <div class="fact">{fact}</div>
              ))}
            </figcaption>
          </figure>
        ))}
      </div>
    </section>
  );
}

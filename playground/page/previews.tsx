import type { VNode } from 'preact';
import type { Listing, Picture, Preview } from '../messages.js';
import { More } from './parts.js';

function PictureView({ picture: { paint, shape } }: { picture: Picture }): VNode {
  const mask = shape && `url("data:image/svg+xml,${encodeURIComponent(shape)}")`;
  return (
    <div class={shape ? 'picture' : 'picture checked'}>
      <div style={{ background: paint, maskImage: mask }} />
    </div>
  );
}

export function Previews({ previews }: { previews: Listing<Preview> }): VNode | null {
  if (previews.items.length === 0) return null;
  return (
    <section aria-label="Preview">
      <h2>Preview</h2>
      <div class="previews scrolls">
        {previews.items.map(({ picture, facts, path }) => (
          <figure>
            {picture && <PictureView picture={picture} />}
            <figcaption>
              {path && <code>{path}</code>}
              {facts.map((fact) => (
                <div class="fact">{fact}</div>
              ))}
            </figcaption>
          </figure>
        ))}
      </div>
      <More count={previews.more} noun="value" />
    </section>
  );
}

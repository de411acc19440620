import type { VNode } from 'preact';
import type { Listing, Piece } from '../messages.js';
import { More } from './parts.js';

/** The HTML without anything that could make a browser ask for what it names. A template loads nothing. */
function offline(html: string): string {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  for (const image of template.content.querySelectorAll('img'))
    image.replaceWith(`[image: ${image.alt || image.getAttribute('src')?.slice(0, 60)}]`);
  for (const link of template.content.querySelectorAll('a')) {
    link.title = link.getAttribute('href') ?? '';
    link.removeAttribute('href');
  }
  return template.innerHTML;
}

export function ContentView({ pieces }: { pieces: Listing<Piece> }): VNode | null {
  if (pieces.items.length === 0) return null;
  return (
    <section aria-label="Content">
      <h2>Content</h2>
      <div class="list scrolls" tabIndex={0}>
        {pieces.items.map(({ path, html }) => (
          <figure class="card">
            <figcaption>{path}</figcaption>
            <div class="content" dangerouslySetInnerHTML={{ __html: offline(html) }} />
          </figure>
        ))}
      </div>
      <More count={pieces.more} noun="piece" />
    </section>
  );
}

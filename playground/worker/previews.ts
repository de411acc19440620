import { isContent, isValue, toCss } from '../../src/index.js';
import { toHtml, type RenderOptions } from '../../src/render.js';
import type { Preview } from '../messages.js';

/** An image would ask the network for its file. */
const withoutImages: RenderOptions['elements'] = {
  image: ({ alt }) => `[image${alt ? `: ${alt}` : ''}]`,
  elem: ({ tag }) => (tag.toLowerCase() === 'img' ? '[image]' : undefined),
};

/** A picture of a colour, a gradient or content. Other data has none, and neither has what CSS or HTML cannot show. */
export function previewsOf(data: unknown, caption: string): Preview[] {
  try {
    if (isValue(data, 'color') || isValue(data, 'gradient')) return [{ caption, css: toCss(data) }];
    if (isValue(data, 'stroke')) return previewsOf(data.paint, caption);
    const html = isContent(data) ? toHtml(data, { elements: withoutImages }) : '';
    return html === '' ? [] : [{ caption, html }];
  } catch {
    return [];
  }
}

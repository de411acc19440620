import { requireContent } from '../../content/check.js';
import type { Renderable } from '../../content/element.js';
import { readElement } from '../../content/reader.js';
import { Rendering } from '../../content/rendering.js';
import type { RenderOptions } from '../html.js';
import { equationLatex } from '../math.js';

export type LatexOptions = Omit<RenderOptions, 'inline' | 'math'>;

/**
 * An equation, or any content as the body of one, as LaTeX without delimiters around it.
 * @throws TypeError if `content` is something else, and ReprDataError if it is malformed inside.
 */
export function toLatex(content: Renderable, options?: LatexOptions | number): string {
  requireContent(content);
  // `array.map(toLatex)` passes an index.
  const rendering = new Rendering(content, typeof options === 'object' ? (options ?? {}) : {});
  const given = readElement(content);
  const { block } = given?.row.role === 'equation' ? given.fields : { block: false };
  const resolved = given?.row.role === 'equation' ? { number: given.resolved.number } : undefined;
  // Inside another equation, the given one is read as any element is, with its override and its losses.
  const outer = readElement({ func: 'equation', block, body: content, resolved })!;
  return rendering.render(() => {
    const [latex, notes] = equationLatex(outer, rendering);
    for (const note of notes)
      rendering.lose('format', note, {
        description: 'a footnote inside a formula',
        hint: 'Markdown and HTML keep it',
      });
    return latex;
  });
}

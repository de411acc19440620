// Mathematics in Markdown is Typst source. Nothing can be escaped between the dollars, and a reader that does not
// know them reads on, so the source must not look like a tag, a link or a fence.
import { ReprDataError } from '../base/errors.js';
import type { Element } from '../content/element.js';
import { textOf } from '../content/plain-text.js';
import { mathSource } from '../source/to-typst.js';

const unicodeEscape = (char: string): string => `\\u{${char.charCodeAt(0).toString(16)}}`;

/** In a string an escape means the same character. Outside one, a space means nothing. */
const harmless = (source: string): string =>
  source
    .replace(/"(?:\\.|[^"\\])*"|\\./gs, (piece) =>
      piece.replace(/\\?([<$`~])|\\.|(?<=\])\(/gs, (found, char) =>
        char || found === '(' ? unicodeEscape(char ?? found) : found,
      ),
    )
    .replace(/<(?=[A-Za-z/!?])|\](?=\()|~(?=~~)/g, '$& ')
    .replaceAll('`', unicodeEscape('`'))
    .replace(/[\r\n]+/g, ' ');

export function mathInMarkdown(equation: Element): string {
  try {
    return harmless(mathSource(equation, { lost: 'body' })).trim();
  } catch (error) {
    // A misfit has no source, and must not cost the whole text.
    if (!(error instanceof ReprDataError) || error.code === 'unsupported') throw error;
    return mathInMarkdown({
      func: 'equation',
      body: { func: 'text', text: textOf(equation).replace(/\p{Cs}/gu, '\ufffd') },
    });
  }
}

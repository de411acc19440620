// Makes text of the pieces that `noting-text` in notes.typ notes.
import { marksOf, Quoter } from '../../content/quotes.js';
import type { Settings } from '../../model/resolved.js';

/** All but the first two open something, which `end` closes. */
export type Piece =
  | [kind: 'gap', text: '' | ' ' | '\n']
  | [kind: 'quote', isDouble: boolean, settings: Settings]
  | [kind: 'text', text: string]
  | [kind: 'structure' | 'cite', name: string]
  | [kind: 'block' | 'hide' | 'ref' | 'context' | 'end'];

export const nestingOf = ([kind]: Piece): number =>
  kind === 'end' ? -1 : kind === 'gap' || kind === 'quote' ? 0 : 1;

class Writer {
  text = '';
  private gap = '';
  private readonly quoter = new Quoter();

  widen(gap: string): void {
    if (gap !== '' && this.gap !== '\n') this.gap = gap;
    if (gap === '\n') this.quoter.startParagraph();
    else if (gap === ' ') this.quoter.before = gap;
  }

  write(text: string): void {
    if (text === '') return;
    this.text += (this.text === '' && this.gap === '\n' ? '' : this.gap) + text;
    this.gap = '';
    this.quoter.before = text.slice(-1);
  }

  quote(isDouble: boolean, settings: Settings): void {
    const isStraight = settings['smartquote.enabled'] === false;
    this.write(isStraight ? (isDouble ? '"' : "'") : this.quoter.quote(isDouble, marksOf(settings)));
  }

  /** A space at either end parts the text from its neighbours. */
  finish(): string {
    return this.gap === ' ' ? `${this.text} ` : this.text;
  }
}

/** The text, unless the pieces show more than text can say, or are not properly nested. */
export function textOfPieces(pieces: readonly Piece[]): string | undefined {
  const writer = new Writer();
  const open: Piece[] = [];
  const isIn = (kind: Piece[0]): boolean => open.some(([own]) => own === kind);
  for (const piece of pieces) {
    if (piece[0] === 'end') {
      const closed = open.pop();
      if (!closed) return undefined;
      if (closed[0] === 'block' && !isIn('hide')) writer.widen('\n');
      continue;
    }
    // A show rule has replaced a part of that text, and there is no telling which.
    if (isIn('text')) return undefined;
    if (!isIn('hide')) {
      // A reference to a footnote shows its number, and no note.
      if (piece[0] === 'structure' && !(piece[1] === 'footnote' && open.at(-1)?.[0] === 'ref'))
        return undefined;
      if (piece[0] === 'text') writer.write(piece[1]);
      else if (piece[0] === 'gap') writer.widen(piece[1]);
      else if (piece[0] === 'quote') writer.quote(piece[1], piece[2]);
      else if (piece[0] === 'block') writer.widen('\n');
    }
    if (nestingOf(piece) > 0) open.push(piece);
  }
  return open.length === 0 ? writer.finish() : undefined;
}

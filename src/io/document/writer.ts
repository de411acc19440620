import type { Document } from './document.js';

/** Writes a file, one top-level item after the other. */
export interface DocumentWriter {
  /** `index` is the item's place in its root array, if there is one. */
  part(document: Document, index: number | undefined): void;
  closeArray(length: number): void;
  /** Everything written since the last call. */
  take(): Buffer[];
}

export const noWriter: DocumentWriter = { part() {}, closeArray() {}, take: () => [] };

const pieceLength = 65_536;

/** Collects text as bytes, so that a large output takes no room on the heap. */
export class TextOutput {
  /** How many characters were ever written. */
  length = 0;
  private text = '';
  private pieces: Buffer[] = [];

  write(text: string): void {
    if (this.text.length + text.length > pieceLength) this.flush();
    this.text += text;
    this.length += text.length;
  }

  take(): Buffer[] {
    this.flush();
    return this.pieces.splice(0);
  }

  private flush(): void {
    if (this.text !== '') this.pieces.push(Buffer.from(this.text));
    this.text = '';
  }
}

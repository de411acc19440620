// Most objects repeat a few outlines. The scanner follows a tree of them by comparing bytes four at a time, so that a
// key is decoded only once, and a walk can tell an object that it has seen the like of.
import type { Outline } from '../../tree/tree.js';

export const outlineBits = 11;
const maxOutlines = 1 << outlineBits;
/** Stands for an object that has no outline, and for whatever follows in it. */
export const noOutline = 0;
export const emptyOutline = 1;
/** How far a word can reach past the zero that ends the input. */
export const slackBytes = 3;

/** A row holds the outline that it extends, the length of the string that it adds, and that string's bytes. */
const [parentColumn, lengthColumn, isFuncColumn, wordsColumn, rowLength] = [0, 1, 2, 3, 12];
/** With its quotes. The byte after a string is compared too, so that a key of one letter fills a word. */
const [minLength, maxLength] = [3, 4 * (rowLength - wordsColumn) - 1];
const slotBits = outlineBits + 2;
const maxProbes = 8;

const slotOf = (parent: number, word: number): number =>
  Math.imul(word + Math.imul(parent, 0x85ebca6b), 0x9e3779b1) >>> (32 - slotBits);

export class Outlines {
  /** Each outline, with the last key or name in it. */
  readonly all: (Outline & { text: string })[] = [];
  /** It starts small, since `--each` reads thousands of small exports. */
  private rows = new Int32Array(64 * rowLength);
  private readonly slots = new Int16Array((1 << slotBits) + maxProbes);
  private bytes: Buffer | undefined;
  private view: DataView = new DataView(new ArrayBuffer(0));
  private count = emptyOutline + 1;

  /** Before each scan. Once there is no more room it starts anew, and the numbers from before mean nothing. */
  begin(bytes: Buffer): void {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    if (this.count < maxOutlines) return;
    this.count = emptyOutline + 1;
    this.slots.fill(noOutline);
  }

  lengthOf(outline: number): number {
    return this.rows[outline * rowLength + lengthColumn]!;
  }

  endsInFunc(outline: number): boolean {
    return this.rows[outline * rowLength + isFuncColumn] === 1;
  }

  /** The outline that adds the string at `start` to `parent`, if it is known. */
  find(parent: number, start: number): number {
    const { rows, slots, view } = this;
    probing: for (let slot = slotOf(parent, view.getInt32(start, true)); ; slot++) {
      const outline = slots[slot]!;
      if (outline === noOutline) return noOutline;
      const row = outline * rowLength;
      if (rows[row + parentColumn] !== parent) continue;
      const lastWord = start + rows[row + lengthColumn]! - 3;
      let column = row + wordsColumn;
      for (let index = start; index < lastWord; index += 4)
        if (view.getInt32(index, true) !== rows[column++]) continue probing;
      if (view.getInt32(lastWord, true) === rows[column]) return outline;
    }
  }

  /** Learns the ASCII string without escapes between `start` and `end`, if there is room for it. */
  add(parent: number, start: number, end: number): number {
    const { slots, view } = this;
    if (this.count === maxOutlines || end - start < minLength || end - start > maxLength) return noOutline;
    const first = slotOf(parent, view.getInt32(start, true));
    const slot = slots.indexOf(noOutline, first);
    if (slot - first >= maxProbes) return noOutline;

    const outline = (slots[slot] = this.count++);
    const row = outline * rowLength;
    const rows = row < this.rows.length ? this.rows : this.grow();
    let column = row + wordsColumn;
    for (let index = start; index < end - 3; index += 4) rows[column++] = view.getInt32(index, true);
    rows[column] = view.getInt32(end - 3, true);
    let text = '';
    for (let index = start + 1; index < end - 1; index++) text += String.fromCharCode(view.getUint8(index));
    rows[row + parentColumn] = parent;
    rows[row + lengthColumn] = end - start;
    rows[row + isFuncColumn] = Number(text === 'func' && !this.endsInFunc(parent));
    // A property's name is the engine's own copy of a string, which it compares by identity.
    this.all[outline] = { text: Object.keys({ [text]: 0 })[0]!, memo: undefined };
    return outline;
  }

  private grow(): Int32Array {
    const larger = new Int32Array(2 * this.rows.length);
    larger.set(this.rows);
    return (this.rows = larger);
  }
}

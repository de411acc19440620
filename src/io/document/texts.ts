// The strings of a document, by number. Short ones repeat, so all documents share them. The rest stay off the heap.

const maxShared = 65_536;
const maxSharedLength = 32;
const shared: string[] = [];
const sharedNumbers = new Map<string, number>();

const headerBytes = 4;
const noBytes = Buffer.alloc(0);

export class Texts {
  private bytes = noBytes;
  private length = 0;

  add(text: string): number {
    if (text.length > maxSharedLength) return this.store(text);
    const known = sharedNumbers.get(text);
    if (known !== undefined) return known;
    if (shared.length === maxShared) return this.store(text);
    // A slice of the source would keep all of that source alive.
    const copy = [...text].join('');
    sharedNumbers.set(copy, shared.length);
    return shared.push(copy) - 1;
  }

  get(number: number): string {
    if (number >= 0) return shared[number]!;
    const start = -number;
    const header = this.bytes.readInt32LE(start - headerBytes);
    return this.bytes.toString(header < 0 ? 'utf16le' : 'latin1', start, start + Math.abs(header));
  }

  /** UTF-16 rather than UTF-8, which has no lone surrogates. */
  private store(text: string): number {
    const isWide = /[\u0100-\uffff]/.test(text);
    const [start, size] = [this.length + headerBytes, text.length * (isWide ? 2 : 1)];
    if (start + size > this.bytes.length) {
      const larger = Buffer.allocUnsafe(start + size + Math.max(start, 256));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    this.bytes.writeInt32LE(isWide ? -size : size, this.length);
    this.length = start + this.bytes.write(text, start, isWide ? 'utf16le' : 'latin1');
    return -start;
  }
}

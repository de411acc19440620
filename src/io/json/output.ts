// Writes JSON as bytes. Tagged values go straight into the buffer, which is several times as fast as making a
// string of each and encoding it.
import {
  backslash,
  closeArray,
  closeObject,
  colon,
  comma,
  openArray,
  openObject,
  quote,
  spaceBefore,
} from './tape.js';

/** How JSON text is laid out. With an empty `newline` it is one line. */
export interface Layout {
  newline: string;
  indent: string;
}

export const compactLayout: Layout = { newline: '', indent: '' };
export const prettyLayout: Layout = { newline: '\n', indent: '  ' };

/** Below this many bytes a loop beats a native call. */
const shortCopy = 48;
const maxKeptBytes = 256 * 1024;

export class JsonOutput {
  layout = compactLayout;
  private bytes = Buffer.allocUnsafe(4096);
  private length = 0;
  private taken = 0;
  private readonly largeValues = new WeakMap<
    object,
    { bytes: Buffer; layout: Layout; depth: number } | null
  >();

  /** How many bytes have been written in all. */
  get written(): number {
    return this.taken + this.length;
  }

  /** Everything written so far. It is valid until the next write. */
  take(): Buffer[] {
    const taken = this.bytes.subarray(0, this.length);
    this.taken += this.length;
    this.length = 0;
    return taken.length > 0 ? [taken] : [];
  }

  /** The last byte since `take` that is not white space. */
  get lastToken(): number | undefined {
    return this.bytes[spaceBefore(this.bytes, this.length) - 1];
  }

  copy(source: Buffer, start: number, end: number): void {
    const bytes = this.reserve(end - start);
    let { length } = this;
    if (end - start > shortCopy)
      bytes.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start), length);
    else for (let index = start; index < end; index++) bytes[length++] = source[index]!;
    this.length += end - start;
  }

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    let { length } = this;
    for (let index = 0; index < text.length; index++) bytes[length++] = text.charCodeAt(index);
    this.length = length;
  }

  /** Starts a line at this depth, unless the layout is one line. */
  line(depth: number): void {
    if (this.layout.newline === '') return;
    this.ascii(this.layout.newline);
    this.indent(depth);
  }

  indent(levels: number): void {
    for (let level = 0; level < levels; level++) this.ascii(this.layout.indent);
  }

  key(name: string, depth: number): void {
    this.line(depth);
    this.string(name);
    this.colon();
  }

  colon(): void {
    this.byte(colon);
    if (this.layout.newline !== '') this.byte(0x20);
  }

  string(text: string): void {
    const bytes = this.reserve(text.length + 2);
    let { length } = this;
    bytes[length++] = quote;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x20 || code > 0x7e || code === quote || code === backslash) {
        const json = JSON.stringify(text);
        this.length += this.reserve(Buffer.byteLength(json)).write(json, this.length);
        return;
      }
      bytes[length++] = code;
    }
    bytes[length++] = quote;
    this.length = length;
  }

  /** Part of a tagged value, whose first line stands at `depth`. */
  value(value: unknown, depth: number): void {
    if (typeof value === 'string') this.string(value);
    else if (typeof value === 'number') this.number(value);
    else if (typeof value !== 'object' || value === null) this.ascii(String(value));
    else if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        this.byte(index === 0 ? openArray : comma);
        this.line(depth + 1);
        this.value(value[index], depth + 1);
      }
      this.close(openArray, closeArray, value.length, depth);
    } else {
      let count = 0;
      for (const key in value) {
        const member = (value as Record<string, unknown>)[key];
        if (member === undefined) continue;
        this.byte(count++ === 0 ? openObject : comma);
        this.key(key, depth + 1);
        if (typeof member === 'number') this.number(member);
        else this.value(member, depth + 1);
      }
      this.close(openObject, closeObject, count, depth);
    }
  }

  /** The same for a large value that may come again, as the same object. It is then copied. */
  largeValue(value: object, depth: number): void {
    const { layout, length } = this;
    const known = this.largeValues.get(value);
    if (known && known.layout === layout && (known.depth === depth || layout.newline === ''))
      return this.copy(known.bytes, 0, known.bytes.length);
    this.value(value, depth);
    // Most never come again, so the first time is only noted.
    if (known === undefined || this.length - length > maxKeptBytes) this.largeValues.set(value, null);
    else
      this.largeValues.set(value, {
        bytes: Buffer.from(this.bytes.subarray(length, this.length)),
        layout,
        depth,
      });
  }

  private close(opener: number, closer: number, count: number, depth: number): void {
    if (count === 0) this.byte(opener);
    else this.line(depth);
    this.byte(closer);
  }

  private number(value: number): void {
    // Nearly every number has at most three decimals, and integer arithmetic prints those far faster.
    const thousandths = Math.round(Math.abs(value) * 1000);
    if (!(thousandths < 2 ** 31) || thousandths / 1000 !== Math.abs(value))
      return Number.isFinite(value) ? this.ascii(String(value)) : this.string(String(value));
    if (Object.is(value, -0)) return this.ascii('-0.0');
    const bytes = this.reserve(16);
    let { length } = this;
    if (value < 0) bytes[length++] = 0x2d;
    let whole = (thousandths / 1000) | 0;
    let fraction = (thousandths | 0) - whole * 1000;
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) length++;
    let place = length++;
    do bytes[place--] = 0x30 + (whole % 10);
    while ((whole = (whole / 10) | 0) > 0);
    if (fraction > 0) bytes[length++] = 0x2e;
    for (; fraction > 0; fraction = (fraction % 100) * 10) bytes[length++] = 0x30 + ((fraction / 100) | 0);
    this.length = length;
  }

  private reserve(count: number): Buffer {
    if (this.length + count > this.bytes.length) this.grow(count);
    return this.bytes;
  }

  private grow(count: number): void {
    const larger = Buffer.allocUnsafe(2 * (this.length + count));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}

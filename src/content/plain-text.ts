import { isRecord } from '../base/plain-data.js';
import { requireContent } from './check.js';
import { opaqueTexts, type Renderable } from './element.js';
import { formulaReading } from './formula/text.js';
import type { LossOptions } from './losses.js';
import type { Enumeration } from './numbering.js';
import type { ElementOverrides } from './overrides.js';
import { Quoter } from './quotes.js';
import type { Element } from './reader.js';
import { Rendering, type Surroundings } from './rendering.js';
import { inCase, isBlock } from './shown.js';
import { boundary, Gap, line, readings, space, type Setting } from './text-readings.js';

export interface PlainTextOptions extends LossOptions {
  /** Replaces single elements: `{ ref: (element) => element.target.name }`. */
  elements?: ElementOverrides<string>;
}

/** Collects the text of one piece of content. It keeps its own stack, since content can be thousands deep. */
class TextWriter implements Setting {
  previous = '';
  readonly quoter = new Quoter();
  quotations = 0;
  enumeration: Enumeration | undefined;
  numbers: readonly number[] = [];
  private text = '';
  private gap: Gap | undefined;
  private readonly apart = (content: unknown): string => new TextWriter(this.rendering).read(content);
  private readonly close = (): void => this.rendering.close();

  constructor(readonly rendering: Rendering) {}

  read(content: unknown): string {
    const pending = [content];
    while (pending.length > 0) {
      const part = pending.pop();
      if (typeof part === 'string') this.write(part);
      else if (typeof part === 'function') part();
      else if (part instanceof Gap) this.widen(part);
      else if (Array.isArray(part)) for (let index = part.length; index-- > 0;) pending.push(part[index]);
      else if (isRecord(part)) {
        if (this.readsAtOnce(part)) continue;
        const element = this.rendering.read(part);
        if (!element) pending.push(opaqueTexts(part));
        else if (isBlock(element)) pending.push(line, this.readingOf(element), line);
        else pending.push(this.readingOf(element));
      }
    }
    return this.text;
  }

  /** Most elements are a text or a space, which lose nothing and hold no other. */
  private readsAtOnce({ func, text, resolved }: Record<string, unknown>): boolean {
    if (resolved !== undefined || this.rendering.overrides) return false;
    if (func === 'text' && typeof text === 'string') this.write(text);
    else if (func === 'space') this.widen(space);
    else return false;
    return true;
  }

  private readingOf(element: Element): unknown {
    const { rendering } = this;
    const { role, shows } = element.row;
    if (role === 'equation' || shows === 'math') return formulaReading(element, rendering, this.apart);
    if (rendering.overrides) {
      const replacement = rendering.overrides.replace(element.data, this.apart, this.apart);
      if (replacement !== undefined) return replacement;
    }
    rendering.open(element);
    return [readings[role as keyof typeof readings](element, this), this.close];
  }

  private widen(gap: Gap): void {
    if (!this.gap || gap.width >= this.gap.width) this.gap = gap;
    if (gap.width >= line.width) this.quoter.startParagraph();
    else if (gap === space) this.quoter.before = ' ';
  }

  private write(piece: string): void {
    if (piece === '') return;
    const { gap } = this;
    if (gap && this.needs(gap, piece)) this.text += gap.text;
    this.text += inCase(piece, this.rendering.settings);
    this.previous = piece;
    this.quoter.before = piece.slice(-1);
    this.gap = this.enumeration = undefined;
  }

  private needs(gap: Gap, piece: string): boolean {
    const { previous } = this;
    if (gap === boundary) return /^[\p{L}\p{N}]/u.test(piece) && /[\p{L}\p{N}]$/u.test(previous.slice(-2));
    return previous !== '' && (gap !== space || !(previous.endsWith('\n') || piece === '\n'));
  }
}

/** `plainText` for content that is known to be data. */
export function textOf(
  content: unknown,
  options: PlainTextOptions = {},
  surroundings?: Surroundings,
): string {
  const rendering = new Rendering(content, options, surroundings);
  return rendering.render(() => new TextWriter(rendering).read(content));
}

/**
 * The text of content, without its formatting. A string is its own text, and `null`, Typst's `none`, has none.
 * Footnotes and hidden content are left out. Numbers, references and contexts are read from `resolved`.
 * @throws TypeError if `content` is something else, and ReprDataError if it is malformed inside.
 */
export function plainText(content: Renderable, options?: PlainTextOptions | number): string {
  requireContent(content);
  // `array.map(plainText)` passes an index.
  return textOf(content, typeof options === 'object' ? (options ?? {}) : {});
}

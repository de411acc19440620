import { isRecord } from '../base/plain-data.js';
import { requireContent, withPaths } from './check.js';
import { bodyOf, elementOf, isBlock, opaqueTexts, type Element, type Renderable } from './element.js';
import { styledLetters, type LetterStyle } from './formula/facts.js';
import { Overrides, type ElementOverrides } from './overrides.js';
import { boundary, line, paragraph, readings, space, type Gap, type Reading } from './text-readings.js';

export interface PlainTextOptions {
  /** Replaces single elements: `{ ref: (element) => element.target.name }`. */
  elements?: ElementOverrides<string>;
}

const isGap = (part: unknown): part is Gap =>
  part === space || part === line || part === boundary || part === paragraph;

const readingsByName = /* @__PURE__ */ (() => new Map<string, Reading>(Object.entries(readings)))();

/** Collects the text of one piece of content. It keeps its own stack, since content can be thousands deep. */
class TextWriter {
  previous = '';
  private text = '';
  private gap: Gap | undefined;

  constructor(
    private readonly overrides: Overrides | undefined,
    public math: LetterStyle | undefined,
  ) {}

  read(content: unknown): string {
    const pending = [content];
    while (pending.length > 0) {
      const part = pending.pop();
      if (typeof part === 'string') this.write(part);
      else if (typeof part === 'function') part();
      else if (isGap(part)) this.gap = this.gap && this.gap.width > part.width ? this.gap : part;
      else if (Array.isArray(part)) for (let index = part.length; index-- > 0;) pending.push(part[index]);
      else if (isRecord(part)) {
        const element = elementOf(part);
        if (!element) pending.push(opaqueTexts(part));
        else if (isBlock(element)) pending.push(line, this.readingOf(element), line);
        else pending.push(this.readingOf(element));
      }
    }
    return this.text;
  }

  private readingOf(element: Element): unknown {
    const { overrides } = this;
    if (overrides) {
      const math = this.math ?? (element.func === 'equation' ? {} : undefined);
      const render = (content: unknown): string => new TextWriter(overrides, math).read(content);
      const replacement = overrides.replace(element, render, render);
      if (replacement !== undefined) return replacement;
    }
    return (readingsByName.get(element.func) ?? bodyOf)(element, this);
  }

  private write(piece: string): void {
    if (piece === '') return;
    const { gap, math } = this;
    if (gap && this.needs(gap, piece)) this.text += gap.text;
    // Of a letter's style, only what changes its meaning is kept: `ℝ` is not `R`.
    this.text += math?.variant || math?.bold ? styledLetters(piece, { ...math, italic: false }) : piece;
    this.previous = piece;
    this.gap = undefined;
  }

  private needs(gap: Gap, piece: string): boolean {
    const { previous } = this;
    if (gap === boundary) return /^[\p{L}\p{N}]/u.test(piece) && /[\p{L}\p{N}]$/u.test(previous.slice(-2));
    return previous !== '' && (gap !== space || !(previous.endsWith('\n') || piece === '\n'));
  }
}

/** `plainText` for content that has been checked. */
export const textOf = (content: unknown, overrides?: Overrides): string =>
  new TextWriter(overrides, undefined).read(content);

/**
 * The text of content, without its formatting. A string is its own text, and `null`, Typst's `none`, has none.
 * Footnotes, hidden content and whatever Typst computes later, such as numbers and references, are left out.
 * @throws TypeError if `content` is something else, and ReprDataError if it holds what is not data.
 */
export function plainText(content: Renderable, options?: PlainTextOptions | number): string {
  requireContent(content);
  // `array.map(plainText)` passes an index.
  const elements = typeof options === 'object' ? options?.elements : undefined;
  const overrides = elements === undefined ? undefined : new Overrides(elements, content);
  return withPaths(content, [], () => textOf(content, overrides));
}

// Turns an equation, or an element of mathematics outside one, into its tree, by the table in `rules.ts`.
import { isObject, isRecord } from '../../base/plain-data.js';
import { opaqueTexts } from '../element.js';
import type { Element } from '../reader.js';
import type { Rendering } from '../rendering.js';
import { inCase } from '../shown.js';
import { styledLetters, type LetterStyle } from './letters.js';
import { joinedPieces, type Piece } from './rows.js';
import { rules } from './rules.js';
import { classOf, type Formula, type Node, type Shape, type Size, type Traits } from './tree.js';

/** What the format that prints a formula lends to it. */
export interface Host {
  /** The text of content that is no mathematics, such as a quotation. */
  textOf(content: unknown): string;
  /** What `render` gives an override. */
  render(formula: Formula): unknown;
}

export interface Style extends LetterStyle {
  size: Size;
  fill?: unknown;
  font?: Node<'text'>['font'];
}

/** One sign, with its marks, its selectors and what a joiner ties to it. */
const clusters = /\P{M}(?:[\p{M}\p{Emoji_Modifier}]|\u200d\P{M})*|\p{M}+/gsu;

/** Whether an object is a hast node from an override. A dictionary in the content can look the same. */
export const isMade = (part: Record<string, unknown>, { overrides }: Rendering): boolean =>
  /^(root|element|text)$/.test(String(part.type)) && overrides?.isInput(part) === false;

export class Builder {
  /** The footnotes in the formula, which stand after it. */
  readonly notes: Element[] = [];
  private style: Style;
  /** What `render` gave for content. If an override hands that back, it stands for the content again. */
  private readonly rendered = new Map<unknown, unknown>();

  constructor(
    private element: Element,
    readonly rendering: Rendering,
    readonly host: Host,
  ) {
    const { 'math.variant': variant, 'math.bold': bold, 'math.italic': italic } = rendering.settings;
    this.style = { size: element.fields.block === true ? 'display' : 'inline', variant, bold, italic };
  }

  get traits(): Traits {
    return { size: this.style.size, fill: this.style.fill, source: this.element };
  }

  node(shape: Shape & Partial<Traits>): Formula {
    return { ...this.traits, ...shape };
  }

  under<T>(style: Partial<Style>, build: () => T): T {
    const outer = this.style;
    this.style = { ...outer, ...style };
    const result = build();
    this.style = outer;
    return result;
  }

  /** Content as one node, in another size if one is given. */
  one(content: unknown, size = this.style.size): Formula {
    return this.under({ size }, () => joinedPieces(this.pieces(content), this.traits));
  }

  /** The tree of the outermost element, if the caller has opened that and asked for its override. */
  opened(): Formula {
    const { element } = this;
    return joinedPieces([rules[element.row.role](element, this)].flat(), this.traits);
  }

  pieces(content: unknown, pieces: Piece[] = []): Piece[] {
    const add = (found: Piece | Piece[]): void => [found].flat().forEach((piece) => pieces.push(piece));
    if (typeof content === 'string') add(this.letterOrText(content));
    else if (Array.isArray(content)) for (const item of content) this.pieces(item, pieces);
    else if (this.rendered.has(content)) this.pieces(this.rendered.get(content), pieces);
    else if (isRecord(content)) {
      const element = this.rendering.read(content);
      if (element) add(this.piecesOf(element));
      else if (isMade(content, this.rendering)) add(this.node({ kind: 'foreign', made: content }));
      else this.pieces(opaqueTexts(content), pieces);
    }
    return pieces;
  }

  /** A node for each sign of a symbol. */
  glyphs(signs: string): Formula[] {
    const shown = (signs.match(clusters) ?? []).filter((sign) => !/^\p{DI}+$/u.test(sign));
    return shown.map((sign) => {
      const characters = this.characters(sign, this.style);
      const name = classOf(characters.text);
      const isOperator = name === 'large' && !/^[∫-∳⨋-⨜]/.test(sign);
      const limits = name === 'relation' ? 'always' : isOperator ? 'display' : undefined;
      return this.node({ kind: 'glyph', ...characters, class: name, limits });
    });
  }

  text(text: string): Formula[] {
    const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
    if (lines.length > 1) return [this.node({ kind: 'lines', lines: lines.map((line) => this.text(line)) })];
    return lines[0] === '' ? [] : [this.line(lines[0]!)];
  }

  private line(text: string): Formula {
    const characters = this.characters(text, { ...this.style, italic: this.style.italic ?? false });
    const isNumber = /^(\d+(\.\d*)?|\.\d+)$/.test(text);
    return this.node(
      isNumber ? { kind: 'number', ...characters } : { kind: 'text', ...characters, font: this.style.font },
    );
  }

  letterOrText(text: string): Formula[] {
    return /^\D\p{M}*$/u.test(text) && !this.style.font ? this.glyphs(text) : this.text(text);
  }

  private characters(typed: string, style: LetterStyle): { text: string; plain: string } {
    const { settings } = this.rendering;
    const text = styledLetters(typed, style);
    const upright = style.variant || style.bold ? styledLetters(typed, { ...style, italic: false }) : typed;
    // `aleph` is a Hebrew letter, which in a text would turn the line around.
    const plain = /^[ℵ-ℸ]$/.test(text)
      ? text
      : upright === typed
        ? typed
        : upright.replace(/[\ufe00\ufe01]/g, '');

    return { text: inCase(text, settings), plain: inCase(plain, settings) };
  }

  private piecesOf(element: Element): Piece | Piece[] {
    const { rendering, element: outer } = this;
    const render = (content: unknown): unknown => {
      const result = this.host.render(this.one(content));
      if (isObject(result)) this.rendered.set(result, content);
      return result;
    };
    this.element = element;
    const pieces =
      rendering.overrides?.replace(element.data, render, (replacement) => this.pieces(replacement)) ??
      rendering.inside(element, () => rules[element.row.role](element, this));
    this.element = outer;
    return pieces;
  }
}

// Turns an equation, or an element of mathematics outside one, into its tree, by the table in `rules.ts`.
import { isObject, isRecord } from '../../base/plain-data.js';
import { opaqueTexts } from '../element.js';
import type { Element } from '../reader.js';
import type { Rendering } from '../rendering.js';
import { inCase } from '../shown.js';
import { styledLetters, type LetterStyle } from './letters.js';
import { joinedPieces, type Piece } from './rows.js';
import { rules } from './rules.js';
import { classOf, itemsOf, type Formula, type Node, type Shape, type Size, type Traits } from './tree.js';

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
  /** What `render` gave, and the tree that it stands for if an override hands it back. */
  private readonly rendered = new Map<unknown, Formula>();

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
    shape.size = this.style.size;
    shape.fill = this.style.fill;
    shape.source = this.element;
    return shape as Formula;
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
    if (size !== this.style.size) return this.under({ size }, () => this.one(content));
    return joinedPieces(this.pieces(content), this.traits);
  }

  /** The tree of the outermost element, if the caller has opened that and asked for its override. */
  opened(): Formula {
    const { element } = this;
    return joinedPieces([rules[element.row.role](element, this)].flat(), this.traits);
  }

  pieces(content: unknown, pieces: Piece[] = []): Piece[] {
    if (Array.isArray(content)) {
      for (const item of content) this.pieces(item, pieces);
      return pieces;
    }
    const found =
      typeof content === 'string'
        ? this.letterOrText(content)
        : isRecord(content)
          ? this.piecesOf(content)
          : [];
    if (Array.isArray(found)) for (const piece of found) pieces.push(piece);
    else pieces.push(found);
    return pieces;
  }

  /** A node for each sign of a symbol. */
  glyphs(signs: string): Formula[] {
    if (signs.length === 1 && !/\p{DI}/u.test(signs)) return [this.glyph(signs)];
    return (signs.match(clusters) ?? [])
      .filter((sign) => !/^\p{DI}+$/u.test(sign))
      .map((sign) => this.glyph(sign));
  }

  private glyph(sign: string): Formula {
    const { text, plain } = this.characters(sign, this.style);
    const name = classOf(text);
    const isOperator = name === 'large' && !/^[∫-∳⨋-⨜]/.test(sign);
    const limits = name === 'relation' ? 'always' : isOperator ? 'display' : undefined;
    return this.node({ kind: 'glyph', text, plain, class: name, limits });
  }

  text(text: string): Formula[] {
    if (!text.includes('\n')) return text === '' ? [] : [this.line(text)];
    const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
    if (lines.length > 1) return [this.node({ kind: 'lines', lines: lines.map((line) => this.text(line)) })];
    return this.text(lines[0]!);
  }

  private line(typed: string): Formula {
    const { variant, bold, italic = false, font } = this.style;
    const { text, plain } = this.characters(typed, { variant, bold, italic });
    const isNumber = /^(\d+(\.\d*)?|\.\d+)$/.test(typed);
    return this.node(isNumber ? { kind: 'number', text, plain } : { kind: 'text', text, plain, font });
  }

  letterOrText(text: string): Formula[] {
    return /^\D\p{M}*$/u.test(text) && !this.style.font ? this.glyphs(text) : this.text(text);
  }

  private characters(typed: string, style: LetterStyle): { text: string; plain: string } {
    const { settings } = this.rendering;
    const text = styledLetters(typed, style);
    const isMeant = style.variant || style.bold;
    const upright = isMeant
      ? styledLetters(typed, { ...style, italic: false }).replace(/[\ufe00\ufe01]/g, '')
      : typed;
    // `aleph` is a Hebrew letter, which in a text would turn the line around.
    const plain = /^[ℵ-ℸ]$/.test(text) ? text : upright;
    return { text: inCase(text, settings), plain: inCase(plain, settings) };
  }

  private piecesOf(part: Record<string, unknown>): Piece | Piece[] {
    const { rendering, element: outer } = this;
    const element = rendering.read(part);
    if (!element) {
      const known = this.rendered.get(part);
      if (known) return itemsOf(known).map((item) => ({ ...item }));
      return isMade(part, rendering)
        ? this.node({ kind: 'foreign', made: part })
        : this.pieces(opaqueTexts(part));
    }
    this.element = element;
    const pieces =
      rendering.overrides?.replace(element.data, this.render, (replacement) => this.pieces(replacement)) ??
      rendering.inside(element, () => rules[element.row.role](element, this));
    this.element = outer;
    return pieces;
  }

  private readonly render = (content: unknown): unknown => {
    const formula = this.one(content);
    const result = this.host.render(formula);
    if (isObject(result)) this.rendered.set(result, formula);
    return result;
  };
}

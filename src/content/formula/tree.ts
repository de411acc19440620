// A formula as it shows: attachments are merged, styles applied, and limits, delimiters and spacing settled.
// Text, MathML and LaTeX only print this tree. It holds nothing of what `hide` and `metadata` hold.
import type { Element } from '../reader.js';
import { classPatterns } from './classes.generated.js';

export type MathClass = 'normal' | keyof typeof classPatterns;

export const mathClasses = /* @__PURE__ */ Object.keys(classPatterns) as (keyof typeof classPatterns)[];

const anyClass = /* @__PURE__ */ (() =>
  new RegExp(mathClasses.map((name) => classPatterns[name].source).join('|'), 'u'))();

export const classOf = (sign: string): MathClass =>
  anyClass.test(sign) ? mathClasses.find((name) => classPatterns[name].test(sign))! : 'normal';

export type Size = 'display' | 'inline' | 'script' | 'sscript';

export const isSmall = (size: Size): boolean => size === 'script' || size === 'sscript';

/** The size of the parts of a fraction, and of the cells of a matrix. */
export const partSize = (size: Size): Size => (size === 'display' ? 'inline' : scriptSize(size));

export const scriptSize = (size: Size): Size => (isSmall(size) ? 'sscript' : 'script');

/** Typst's named spaces, in em. */
export const spaces = { thin: 1 / 6, med: 2 / 9, thick: 5 / 18, quad: 1, wide: 2 } as const;

export interface Extent {
  percent: number;
  em: number;
  pt: number;
}

/** What every node has. */
export interface Traits {
  size: Size;
  /** A colour that was set inside the formula, as it is tagged. */
  fill?: unknown;
  /** The element that it comes from, where a loss is reported. */
  source: Element;
  /** The default is `normal`. */
  class?: MathClass;
  /** Whether `class` or `op` gave the class, so that no character tells it. */
  isClassGiven?: boolean;
  /** Whether a typed space beside it shows, as it does beside any text. */
  isSpaced?: boolean;
  /** When its attachments stand above and below it. The default is `never`. */
  limits?: 'never' | 'display' | 'always';
  /** The space that its class asks for on either side, in em. */
  before?: number;
  after?: number;
}

interface Characters {
  /** In Unicode's mathematical alphabets: `𝑥`, `ℝ`. */
  text: string;
  /** With only the styles that change a letter's meaning: `x`, `ℝ`. */
  plain: string;
}

/** The places around a base, by Typst's names. */
export type Corners = Partial<Record<'t' | 'b' | 'tl' | 'tr' | 'bl' | 'br', Formula>>;

interface Shapes {
  /** One sign or letter. One with a `stretch` grows with what is beside, above or below it. */
  glyph: Characters & { stretch?: Extent; isMiddle?: boolean; isEnlarged?: boolean };
  number: Characters;
  text: Characters & { font?: 'bold' | 'italic' | 'mono' };
  primes: { count: number };
  /** A typed space, which shows only beside a text or a bar. One that is not typed only keeps two words apart. */
  space: { shows: boolean; isTyped: boolean };
  gap: { width: Extent; isWeak: boolean };
  row: { items: Formula[] };
  /** Each line is cut at its alignment points. */
  lines: { lines: Formula[][] };
  fenced: { open?: Formula; body: Formula; close?: Formula };
  fraction: { top: Formula; bottom: Formula };
  /** A fraction in one line. */
  slashed: { top: Formula; bottom: Formula };
  binomial: { top: Formula; bottom: Formula[] };
  root: { radicand: Formula; index?: Formula };
  /** In `given`, `t` and `b` are as they were typed. In `placed` they are limits. */
  scripts: { base: Formula; given: Corners; placed: Corners };
  accent: { base: Formula; mark: string; isBelow: boolean };
  /** A brace along the base. `name` is Typst's function. */
  spanned: { base: Formula; name: string; mark: string; isBelow: boolean; annotation?: Formula };
  ruled: { base: Formula; side: 'over' | 'under' };
  cancel: { base: Formula; rises: boolean; falls: boolean };
  table: {
    role: 'mat' | 'vec' | 'cases';
    /** Each cell is cut at its alignment points. */
    rows: Formula[][][];
    open: string;
    close: string;
    /** Both delimiters, of which `cases` shows one. */
    pair: readonly [open: string, close: string];
    align: 'left' | 'center' | 'right';
    /** How many rows or columns stand before each rule. */
    rules: { horizontal: number[]; vertical: number[] };
  };
  /** What an override made by itself, such as a hast node. */
  foreign: { made: unknown };
}

export type Kind = keyof Shapes;

export type Shape = { [Name in Kind]: { kind: Name } & Shapes[Name] }[Kind];

export type Formula = Shape & Traits;

export type Node<Name extends Kind> = Extract<Formula, { kind: Name }>;

/** A printer has a function for each kind of node. */
export type Printers<Result, Context extends unknown[] = []> = {
  readonly [Name in Kind]: (node: Node<Name>, ...context: Context) => Result;
};

export const printWith = <Result, Context extends unknown[]>(
  printers: Printers<Result, Context>,
  node: Formula,
  ...context: Context
): Result => printers[node.kind](node as never, ...context);

export const itemsOf = (node: Formula): Formula[] => (node.kind === 'row' ? node.items : [node]);

/** The items that take up room. */
export const shownItemsOf = (node: Formula): Formula[] =>
  itemsOf(node).filter((item) => item.kind !== 'space' || item.shows);

/** Where the parts of each cell stand: alternately right and left of the alignment points, if a column has any. */
export function columnsOf({ role, rows, align }: Node<'table'>): Node<'table'>['align'][][] {
  const counts: number[] = [];
  for (const cells of rows) cells.forEach((parts, x) => (counts[x] = Math.max(counts[x] ?? 1, parts.length)));
  return counts.map((length) =>
    Array.from({ length }, (_, at) => (length === 1 || role === 'cases' ? align : at % 2 ? 'left' : 'right')),
  );
}

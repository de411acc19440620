// Mathematics as MathML Core, in the structure that Typst 0.15 writes.
import type { ElementName } from '../../grammar/names.js';
import { isRecord } from '../base/plain-data.js';
import { bodyOf, elementOf, joined, listOf, opaqueTexts, type Element } from '../content/element.js';
import { delimitersOf, primeCountOf, styledLetters, type LetterStyle } from '../content/formula/facts.js';
import { isTag, tag, textIn, textNode, type HtmlNode } from './nodes.js';
import { nodesIn, type Renderer, type Rule } from './renderer.js';

/** These only tell how a row is spaced and cut. */
type Mark = 'space' | 'linebreak' | 'align-point';
type Piece = HtmlNode | Mark;
type MathRule = (element: Element, formula: Formula) => Piece | Piece[];

const token = (name: string, text: string, properties = {}): HtmlNode =>
  tag(name, [textNode(text)], properties);
const asOne = (nodes: HtmlNode[]): HtmlNode => (nodes.length === 1 ? nodes[0]! : tag('mrow', nodes));
const tableOf = (rows: HtmlNode[][][], properties = {}): HtmlNode =>
  tag(
    'mtable',
    rows.map((cells) =>
      tag(
        'mtr',
        cells.map((cell) => tag('mtd', cell)),
      ),
    ),
    properties,
  );

function split(pieces: Piece[], mark: Mark): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces)
    if (piece === mark) runs.push([]);
    else runs.at(-1)!.push(piece);
  return runs;
}

/** A typed space shows only beside a text, and an operator brings its own. */
function spaced(pieces: Piece[]): HtmlNode[] {
  return pieces.flatMap((piece, index) => {
    if (typeof piece !== 'string') return piece;
    const sides = [pieces[index - 1], pieces[index + 1]].filter((side) => typeof side === 'object');
    const shows =
      sides.length === 2 &&
      sides.some((side) => isTag(side, 'mtext')) &&
      !sides.some((side) => isTag(side, 'mo'));
    return shows ? tag('mspace', [], { width: '0.2222em' }) : [];
  });
}

class Formula {
  style: LetterStyle = {};

  constructor(
    private readonly renderer: Renderer,
    /** Whether large operators take their limits above and below. */
    public isDisplay: boolean,
  ) {}

  pieces(content: unknown): Piece[] {
    if (typeof content === 'string') return content === '' ? [] : [this.text(content)];
    if (Array.isArray(content)) return content.flatMap((item) => this.pieces(item));
    if (!isRecord(content)) return [];
    const { renderer } = this;
    const element = elementOf(content);
    if (!element)
      return renderer.isCallersNode(content) ? nodesIn(content) : this.pieces(opaqueTexts(content));
    const render = (inner: unknown): unknown => renderer.renderFor(this.row(inner));
    const rule = rulesByName.get(element.func) ?? asBody;
    return (
      renderer.overrides?.replace(element, render, (replacement) => this.pieces(replacement)) ??
      renderer.depth.inside(element, () => [rule(element, this)].flat())
    );
  }

  row(content: unknown): HtmlNode[] {
    const lines = split(this.pieces(content), 'linebreak');
    if (lines.length > 1 && spaced(lines.at(-1)!).length === 0) lines.pop();
    if (lines.length === 1) return spaced(lines[0]!);
    const rows = lines.map((line) => split(line, 'align-point').map(spaced));
    const isAligned = rows.some((cells) => cells.length > 1);
    return [tableOf(rows, { className: ['multiline-equation', ...(isAligned ? ['aligned'] : [])] })];
  }

  one(content: unknown): HtmlNode {
    return asOne(this.row(content));
  }

  /** A script or a part of a fraction, which is never in display style. */
  small(content: unknown): HtmlNode {
    const { isDisplay } = this;
    this.isDisplay = false;
    const node = this.one(content);
    this.isDisplay = isDisplay;
    return node;
  }

  private text(text: string): HtmlNode {
    if (/^\d+(\.\d+)?$/.test(text)) return token('mn', text);
    if (!/^.\p{M}*$/su.test(text)) return token('mtext', text);
    if (!/^[\p{L}\p{N}∞∂∇∅…⋯°%]/u.test(text)) return token('mo', text);
    const letter = styledLetters(text, this.style);
    // A browser would slant a plain letter.
    return token('mi', letter, { mathvariant: /^[A-Za-zΑ-ω∇]$/.test(letter) ? 'normal' : undefined });
  }
}

const asBody: MathRule = (element, formula) => formula.pieces(bodyOf(element));
const ownText: MathRule = ({ text }, formula) => formula.pieces(text);

function fenced(open: string, inside: HtmlNode, close: string): HtmlNode {
  const fence = (text: string): HtmlNode[] => (text === '' ? [] : [token('mo', text)]);
  return tag('mrow', [...fence(open), inside, ...fence(close)]);
}

const matrix: MathRule = (element, formula) => {
  const { func, rows, children, reverse } = element;
  const [open, close] = delimitersOf(element);
  const cellsOf = (line: unknown): HtmlNode[][] =>
    func === 'mat'
      ? listOf(line).map((cell) => formula.row(cell))
      : split(formula.pieces(line), 'align-point').map(spaced);
  const table = tableOf(listOf(rows ?? children).map(cellsOf), {
    className: func === 'cases' ? ['cases'] : undefined,
  });
  if (func !== 'cases') return fenced(open, table, close);
  return reverse === true ? fenced('', table, close) : fenced(open, table, '');
};

function takesLimits(base: unknown, { isDisplay }: Formula): boolean {
  const { func, text, limits, inline } = elementOf(base) ?? { func: '' };
  if (func === 'limits') return isDisplay || inline !== false;
  if (func === 'op') return isDisplay && limits === true;
  if (typeof text !== 'string' || [...text].length !== 1)
    return /^(over|under)(brace|bracket|paren|shell)$/.test(func);
  return /[=<>←-⇿∼-⊋⟵-⟿]/.test(text) || (isDisplay && /[∏-∑⋀-⋃⨀-⨉]/.test(text));
}

/** `names` are for a script below, one above, and both. */
function scripted(names: string[], base: HtmlNode, below?: HtmlNode, above?: HtmlNode): HtmlNode {
  const scripts = [below, above].filter((script) => script !== undefined);
  return scripts.length === 0
    ? base
    : tag(names[scripts.length === 2 ? 2 : below ? 0 : 1]!, [base, ...scripts]);
}

const attach: MathRule = ({ base, t, b, tl, bl, tr, br }, formula) => {
  const script = (...parts: unknown[]): HtmlNode | undefined =>
    parts.some(elementOf) ? formula.small(parts) : undefined;
  const hasLimits = takesLimits(base, formula);
  const core = formula.one(base);
  const right = hasLimits ? [script(br), script(tr)] : [script(b, br), script(tr, t)];
  const left = [script(bl), script(tl)];
  const filled = (scripts: (HtmlNode | undefined)[]): HtmlNode[] =>
    scripts.map((node) => node ?? tag('mrow'));
  const sided = left.some(Boolean)
    ? tag('mmultiscripts', [core, ...filled(right), tag('mprescripts'), ...filled(left)])
    : scripted(['msub', 'msup', 'msubsup'], core, ...right);
  return hasLimits ? scripted(['munder', 'mover', 'munderover'], sided, script(b), script(t)) : sided;
};

/** A brace or line over or under the body, and then the annotation. */
const marked =
  (name: 'mover' | 'munder', mark: string): MathRule =>
  ({ body, annotation }, formula) => {
    const accent = { [name === 'mover' ? 'accent' : 'accentunder']: 'true' };
    const node = tag(name, [formula.one(body), token('mo', mark)], accent);
    return elementOf(annotation) ? tag(name, [node, formula.small(annotation)]) : node;
  };

const operator =
  (properties: Record<string, string>): MathRule =>
  ({ text, body }, formula) => {
    const nodes = formula.row(text ?? body);
    const isSimple =
      nodes.length === 1 && /^m[ion]$|^mtext$/.test((nodes[0] as { tagName?: string }).tagName ?? '');
    const plain = typeof text === 'string' ? text : elementOf(text)?.text;
    return isSimple
      ? token('mo', typeof plain === 'string' ? plain : textIn(nodes[0]!), properties)
      : asOne(nodes);
  };

const styled: MathRule = (element, formula) => {
  const { style } = formula;
  formula.style = { ...style, ...element };
  const pieces = formula.pieces(element.body);
  formula.style = style;
  return pieces;
};

const gap: MathRule = ({ amount }) => {
  const { pt, em } = isRecord(amount) ? amount : {};
  const width = Number(em) ? `${Number(em)}em` : Number(pt) ? `${Number(pt)}pt` : undefined;
  return width ? tag('mspace', [], { width }) : [];
};

const thin = '0.1667em';

// prettier-ignore
const mathRules: Partial<Record<ElementName, MathRule>> = {
  text: ownText, symbol: ownText,
  raw: ({ text }) => token('mtext', String(text)),
  space: () => 'space', linebreak: () => 'linebreak', 'align-point': () => 'align-point', alignpoint: () => 'align-point',
  h: gap, hide: () => [], footnote: () => [],
  'math-style': styled, mathstyle: styled,
  op: operator({ lspace: thin, rspace: thin }), class: operator({}), mid: operator({ stretchy: 'true' }),
  lr: ({ body }, formula) => {
    const nodes = formula.row(body);
    if (nodes.length === 1) return nodes;
    return tag('mrow', nodes.length > 3 ? [nodes[0]!, tag('mrow', nodes.slice(1, -1)), nodes.at(-1)!] : nodes);
  },
  frac: ({ num, denom }, formula) => tag('mfrac', [formula.small(num), formula.small(denom)]),
  binom: ({ upper, lower }, formula) => {
    const parts = [upper, joined(lower, ',')];
    return fenced('(', tag('mfrac', parts.map((part) => formula.small(part)), { linethickness: '0' }), ')');
  },
  root: ({ index, radicand }, formula) =>
    elementOf(index) ? tag('mroot', [formula.one(radicand), formula.small(index)]) : tag('msqrt', formula.row(radicand)),
  attach,
  primes: (element) => token('mo', ['', '′', '″', '‴', '⁗'][primeCountOf(element)] ?? '′'.repeat(primeCountOf(element))),
  accent: ({ base, accent }, formula) => tag('mover', [formula.one(base), token('mo', String(accent))], { accent: 'true' }),
  mat: matrix, vec: matrix, cases: matrix,
  // Typst's own export drops these three marks, which changes the meaning.
  overline: marked('mover', '‾'), underline: marked('munder', '_'),
  cancel: ({ body }, formula) => tag('mrow', formula.row(body), { style: 'text-decoration: line-through' }),
  overbrace: marked('mover', '⏞'), overbracket: marked('mover', '⎴'), overparen: marked('mover', '⏜'), overshell: marked('mover', '⏠'),
  underbrace: marked('munder', '⏟'), underbracket: marked('munder', '⎵'), underparen: marked('munder', '⏝'), undershell: marked('munder', '⏡'),
};

const rulesByName = new Map(Object.entries(mathRules));

export const equation: Rule = ({ body, block }, renderer) => {
  const nodes = new Formula(renderer, block === true).row(body);
  renderer.quoter.before = 'x';
  return tag('math', nodes, { display: block === true ? 'block' : undefined });
};

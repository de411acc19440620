// Writes a formula's rows as LaTeX, with their spaces, sizes and colours. `print.ts` has the single nodes.
import { differentialOf } from '../../content/formula/differential.js';
import type { Element } from '../../content/reader.js';
import { classOf, itemsOf, printWith, type Formula, type Size } from '../../content/formula/tree.js';
import { colorOf } from '../math-color.js';
import { commandOf, concat, textOf, type Lose } from './characters.js';
import { classes, sizes } from './commands.js';
import { printers } from './print.js';

interface LatexOptions {
  /** Says that LaTeX cannot show a part of this element. */
  lose(what: string, source: Element): void;
}

const isPlainText = (node: Formula | undefined): boolean => node?.kind === 'text' && node.class === undefined;
const isSpace = (node: Formula | undefined): boolean => node?.kind === 'space' && node.shows;
const isBar = (node: Formula | undefined): boolean =>
  node?.kind === 'glyph' && node.class === 'fence' && node.text === '|';

/** Whether LaTeX would give a node another class than Typst did. */
function needsClass(node: Formula): boolean {
  const name = classes[node.class ?? 'normal'];
  // An accent makes what it is on ordinary.
  if ('base' in node && node.kind !== 'scripts' && /^math(rel|bin)$/.test(name)) return true;
  if (node.kind !== 'glyph')
    return node.isClassGiven === true && !(node.kind === 'text' && name === 'mathop');
  const isKnown = /^[!-~]/.test(node.text) || commandOf(node.text) !== undefined;
  return (
    name !== (isKnown ? classes[classOf(node.text)] : 'mathord') && (node.isClassGiven === true || !isKnown)
  );
}

export class Writer {
  constructor(
    private readonly options: LatexOptions,
    /** The size and the colour in force. */
    readonly size: Size,
    private readonly fill?: unknown,
  ) {}

  loseIn({ source }: Formula): Lose {
    return (what) => this.options.lose(what, source);
  }

  /** A part that LaTeX itself sets in `size`, and that stands in a group of its own. */
  part(node: Formula, size = this.size): string {
    const text = new Writer(this.options, size, this.fill).row(itemsOf(node));
    return text.replace(/^ /, '').replace(/(?<!\\) $/, '');
  }

  /** Neighbours in another size or colour share one command. */
  private row(items: Formula[]): string {
    const pieces: string[] = [];
    for (let start = 0, end = 0; start < items.length; start = end) {
      const first = items[start]!;
      while (items[end]?.size === first.size && items[end]?.fill === first.fill) end++;
      const inner = new Writer(this.options, first.size, first.fill);
      let text = concat(items.slice(start, end).map((_, at) => inner.item(items, start + at)));
      const color = first.fill === this.fill ? undefined : colorOf(first);
      if (first.size !== this.size) text = `{\\${sizes[first.size]} ${text}}`;
      pieces.push(color ? `\\textcolor{${color.slice(0, 7)}}{${text}}` : text);
    }
    return concat(pieces);
  }

  /** A space that shows goes into the text beside it, and two of them make a bar `\mid`. */
  private item(items: Formula[], index: number): string {
    const node = items[index]!;
    const [before, after] = [items[index - 1], items[index + 1]];
    const isMid = (at: number): boolean =>
      isBar(items[at]) && isSpace(items[at - 1]) && isSpace(items[at + 1]);
    if (node.kind === 'space') {
      if (before?.kind === 'glyph' && differentialOf(before.source)) return '';
      if (
        !node.shows ||
        !before ||
        !after ||
        isPlainText(before) ||
        isPlainText(after) ||
        isMid(index - 1) ||
        isMid(index + 1)
      )
        return ' ';
      return '\\,';
    }
    if (isMid(index)) return '\\mid';
    if (node.kind === 'text' && isPlainText(node)) {
      const start = index > 1 && isSpace(before) && !isPlainText(items[index - 2]) ? ' ' : '';
      return textOf(
        node,
        start + node.text + (isSpace(after) && index < items.length - 2 ? ' ' : ''),
        this.loseIn(node),
      );
    }
    const text = printWith(printers, node, this);
    return needsClass(node) ? `\\${classes[node.class ?? 'normal']}{${text}}` : text;
  }
}

export const latexOf = (formula: Formula, size: Size, options: LatexOptions): string =>
  new Writer(options, size).part(formula);

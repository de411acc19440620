// Attachments as LaTeX.
import { itemsOf, scriptSize, type Formula, type Node, type Size } from '../../content/formula/tree.js';
import { unstretched } from './delimiters.js';
import type { Writer } from './writer.js';

const argument = (text: string): string => (/^[A-Za-z\d*]$/.test(text) ? text : `{${text}}`);

/** `_1^2`, `'_1`, and `_1'^2`, since a power must follow its primes. */
function pair(
  below: Formula | undefined,
  above: Formula | undefined,
  write: (node: Formula) => string,
): string {
  const lower = below ? `_${argument(write(below))}` : '';
  if (!above) return lower;
  const [first, ...items] = itemsOf(above);
  if (first?.kind !== 'primes' || first.count === 0) return `${lower}^${argument(write(above))}`;
  const primes = "'".repeat(first.count);
  return items.length === 0
    ? primes + lower
    : `${lower}${primes}^${argument(write({ ...above, kind: 'row', items }))}`;
}

/** Whether scripts after this LaTeX belong to all of it. `f(x)^2` needs no braces. */
function takesScripts(base: Formula, text: string): boolean {
  if (/^$|^\{\}\^|^\\(ov|und)er(set|brace)/.test(text)) return false;
  const last = itemsOf(base).at(-1);
  if (last?.kind === 'fenced') return last.close !== undefined;
  return !/^(row|scripts|slashed|primes|gap|space)$/.test(base.kind);
}

/** Where an operator has its scripts unless it is told. KaTeX and MathJax disagree about `\mathop`. */
function habitOf(base: Formula, text: string, size: Size): 'limits' | 'nolimits' | 'unknown' | undefined {
  const isOperator = base.class === 'large' && base.size === size && /^\\(?!text|surd)/.test(text);
  if (!isOperator || ('base' in base && !base.isClassGiven) || text.startsWith('\\operatorname{'))
    return undefined;
  if (text.startsWith('\\mathop')) return 'unknown';
  const takesLimits = base.kind === 'text' ? base.limits !== 'never' : !/^\\(i+nt|oint)/.test(text);
  return takesLimits && size === 'display' ? 'limits' : 'nolimits';
}

const arrows = new Map([
  ['→', 'xrightarrow'],
  ['⟶', 'xrightarrow'],
  ['←', 'xleftarrow'],
  ['⟵', 'xleftarrow'],
]);

export function scripts({ base, placed, size }: Node<'scripts'>, writer: Writer): string {
  const { t, b, tl, tr, bl, br } = placed;
  const write = (node: Formula): string => writer.part(node, scriptSize(size));
  const stem = writer.part(base);
  const habit = habitOf(base, stem, size);
  const [left, right] = [pair(bl, tl, write), pair(br, tr, write)];
  const limits = t ?? b;
  if (limits && habit && left + right === '') {
    const [below, above] = [b && `_${argument(write(b))}`, t && `^${argument(write(t))}`];
    return `${stem}${habit === 'limits' ? '' : '\\limits'}${below ?? ''}${above ?? ''}`;
  }
  const core = right === '' || habit || takesScripts(base, stem) ? stem : `{${stem}}`;
  const sided = `${left && `{}${left}`}${core}${right && habit && habit !== 'nolimits' ? '\\nolimits' : ''}${right}`;
  if (!limits) return sided;
  const arrow = base.kind === 'glyph' && base.stretch && sided === stem && arrows.get(base.text);
  if (arrow) return `\\${arrow}${b ? `[{${write(b)}}]` : ''}{${t ? write(t) : ''}}`;
  if (base.kind === 'glyph' && base.stretch) writer.loseIn(base)(unstretched);
  const under = b ? `\\underset{${write(b)}}{${sided}}` : sided;
  return t ? `\\overset{${write(t)}}{${under}}` : under;
}

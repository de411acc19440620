// Each kind of node as the LaTeX that a person would write.
import { spaceNameOf } from '../../content/formula/differential.js';
import { partSize, scriptSize, shownItemsOf, type Node, type Printers } from '../../content/formula/tree.js';
import { textOfMade } from '../math-overrides.js';
import { charactersOf, textOf } from './characters.js';
import * as names from './commands.js';
import { fenced, glyph, unstretched } from './delimiters.js';
import { scripts } from './scripts.js';
import { lines, table } from './tables.js';
import type { Writer } from './writer.js';

function text(node: Node<'text'>, writer: Writer): string {
  if (node.class !== 'large') return textOf(node, node.text, writer.loseIn(node));
  const [name, hasLimits] = [node.text.replace(/^lim\s/, 'lim'), node.limits !== 'never'];
  if ((hasLimits ? names.limitOperators : names.operators).test(name)) return `\\${name}`;
  const words = /^[A-Za-z\d\s]+$/.test(name) ? node.text.replace(/\s+/g, '\\,') : undefined;
  if (words) return `\\operatorname${hasLimits ? '*' : ''}{${words}}`;
  return `\\mathop{${textOf(node, node.text, writer.loseIn(node))}}`;
}

function gap({ width: { em, pt } }: Node<'gap'>): string {
  const name = pt === 0 ? spaceNameOf(em) : undefined;
  if (name) return names.gaps[name];
  if (pt === 0 && spaceNameOf(-em) === 'thin') return '\\!';
  // TeX's largest length is about 16,000 points.
  const amount = (size: number): number => Number(Math.max(-999, Math.min(size, 999)).toFixed(3));
  const parts = Object.entries({ em, pt }).filter(([, size]) => amount(size) !== 0);
  return parts.map(([unit, size]) => `\\hspace{${amount(size)}${unit}}`).join('');
}

function marked(node: Node<'accent' | 'spanned'>, writer: Writer): string {
  const { base, mark, isBelow } = node;
  const inside = writer.part(base);
  const [narrow, wide = narrow] = names.accents.get(mark) ?? [];
  const isWide = shownItemsOf(base).length > 1 || base.kind === 'text';
  if (narrow) return `\\${isWide ? wide : narrow}{${inside}}`;
  const loose = names.looseMarks.get(mark);
  if (node.kind === 'spanned' && !loose) {
    writer.loseIn(node)(`the shape of \`${node.name}\`, which becomes a brace`);
    return `\\${isBelow ? 'under' : 'over'}brace{${inside}}`;
  }
  if (isWide) writer.loseIn(node)(unstretched);
  return `\\${isBelow ? 'under' : 'over'}set{${loose ?? charactersOf(mark, writer.loseIn(node))}}{${inside}}`;
}

function spanned(node: Node<'spanned'>, writer: Writer): string {
  const stem = marked(node, writer);
  if (!node.annotation) return stem;
  const note = writer.part(node.annotation, scriptSize(node.size));
  if (/^\\(ov|und)erbrace/.test(stem)) return `${stem}${node.isBelow ? '_' : '^'}{${note}}`;
  return `\\${node.isBelow ? 'under' : 'over'}set{${note}}{${stem}}`;
}

export const printers: Printers<string, [Writer]> = {
  number: (node, writer) => charactersOf(node.text, writer.loseIn(node)),
  primes: ({ count }) => '\\prime'.repeat(count),
  // A row's own spaces are the writer's.
  space: () => '',
  row: (node, writer) => writer.part(node),
  fraction: ({ top, bottom, size }, writer) =>
    `\\frac{${writer.part(top, partSize(size))}}{${writer.part(bottom, partSize(size))}}`,
  slashed: ({ top, bottom }, writer) => `${writer.part(top)}/${writer.part(bottom)}`,
  binomial: ({ top, bottom, size }, writer) => {
    const [upper, ...lower] = [top, ...bottom].map((part) => writer.part(part, partSize(size)));
    return `\\binom{${upper}}{${lower.join(', ')}}`;
  },
  root: ({ index, radicand }, writer) => {
    const degree = index && writer.part(index, 'sscript');
    return `\\sqrt${!degree ? '' : degree.includes(']') ? `[{${degree}}]` : `[${degree}]`}{${writer.part(radicand)}}`;
  },
  ruled: ({ base, side }, writer) => `\\${side}line{${writer.part(base)}}`,
  cancel: ({ base, rises, falls }, writer) =>
    `\\${!falls ? '' : rises ? 'x' : 'b'}cancel{${writer.part(base)}}`,
  foreign: (node, writer) => charactersOf(textOfMade(node.made), writer.loseIn(node), 'text'),
  accent: marked,
  glyph,
  text,
  gap,
  fenced,
  lines,
  table,
  spanned,
  scripts,
};

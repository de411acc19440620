// Each kind of node as the LaTeX that a person would write.
import { spaceNameOf } from '../../content/formula/differential.js';
// prettier-ignore
import {
  columnsOf, isSmall, itemsOf, partSize, scriptSize, shownItemsOf, type Extent, type Formula, type Node, type Printers,
} from '../../content/formula/tree.js';
import { textOfMade } from '../math-overrides.js';
import { charactersOf, commandOf, concat, textOf } from './characters.js';
import * as names from './commands.js';
import { scripts } from './scripts.js';
import type { Writer } from './writer.js';

/** Whether delimiters must grow around a node. */
function isTall(node: Formula): boolean {
  if (node.kind === 'glyph') return node.class === 'large' && node.size === 'display';
  if (node.kind === 'row') return node.items.some(isTall);
  if (node.kind === 'fenced') return isTall(node.body);
  if (node.kind === 'root') return isTall(node.radicand);
  if (node.kind === 'slashed') return isTall(node.top) || isTall(node.bottom);
  if (node.kind === 'scripts' && (node.placed.t ?? node.placed.b)) return true;
  return 'base' in node ? isTall(node.base) : /^(fraction|binomial|table|lines)$/.test(node.kind);
}

/** The step of `\big` that is nearest to a size, against a line's height. */
function bigOf({ percent, em, pt }: Extent): string | undefined {
  const height = percent / 100 + em + pt / 11;
  return height <= 1.05
    ? undefined
    : height < 1.5
      ? 'big'
      : height < 2.1
        ? 'Big'
        : height < 2.7
          ? 'bigg'
          : 'Bigg';
}

const delimiterOf = (sign: string): string | undefined =>
  sign === '' ? '.' : names.delimiters.test(sign) ? (commandOf(sign) ?? sign) : undefined;

/** `\left` and `\right`. A sign that they do not take stands outside them, at its own size. */
function grown(node: Formula, open: string, inside: string, close: string, writer: Writer): string {
  const [left, right] = [open, close].map(delimiterOf);
  if (!left || !right) writer.loseIn(node)('the height of a delimiter that LaTeX cannot stretch');
  const fixed = (sign: string, grows: unknown): string =>
    grows ? '' : charactersOf(sign, writer.loseIn(node));
  return concat([
    fixed(open, left),
    `\\left${left ?? '.'} `,
    inside,
    ` \\right${right ?? '.'}`,
    fixed(close, right),
  ]);
}

const isMiddle = (node: Formula): node is Node<'glyph'> => node.kind === 'glyph' && node.isMiddle === true;

function fenced(node: Node<'fenced'>, writer: Writer): string {
  const { open, body, close } = node;
  const signs = [open, close].map((end) => (!end ? '' : end.kind === 'glyph' ? end.text : undefined));
  if (isTall(body) && (open ?? close) && !signs.includes(undefined)) {
    // `\middle` cannot stand in a group, such as that of a colour.
    const grows = (item: Formula): boolean =>
      isMiddle(item) &&
      delimiterOf(item.text) !== undefined &&
      item.size === writer.size &&
      item.fill === node.fill;
    const runs: Formula[][] = [[]];
    for (const item of itemsOf(body))
      if (grows(item)) runs.push([item], []);
      else runs.at(-1)!.push(item);
    const inside = runs.map((items, index) =>
      index % 2
        ? ` \\;\\middle${delimiterOf((items[0] as Node<'glyph'>).text)}\\; `
        : writer.part({ ...node, kind: 'row', items }),
    );
    return grown(node, signs[0]!, inside.join(''), signs[1]!, writer);
  }
  const end = (sign: Formula | undefined): string => (sign ? writer.part(sign) : '');
  const [start, ending] = [end(open), end(close)];
  return concat([
    start,
    /^\\l/.test(start) ? ' ' : '',
    writer.part(body),
    /^\\r/.test(ending) ? ' ' : '',
    ending,
  ]);
}

function glyph(node: Node<'glyph'>, writer: Writer): string {
  const { text, stretch } = node;
  const side = node.class === 'opening' ? 'l' : node.class === 'closing' ? 'r' : node.isMiddle ? 'm' : '';
  const [big, delimiter] = [stretch && bigOf(stretch), delimiterOf(text)];
  if (big && delimiter) return `\\${big}${side}${delimiter}`;
  if (side === 'm' && /^[|‖]$/.test(text)) return text === '|' ? '\\mid' : '\\parallel';
  if (side !== '' && side !== 'm' && /^[|‖]$/.test(text)) return `\\${side}${text === '|' ? 'vert' : 'Vert'}`;
  return charactersOf(text, writer.loseIn(node));
}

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

/** After `\\` or `\begin`, a bracket or a star would be read as an option. */
const rowsOf = (rows: string[]): string =>
  rows.map((row) => (/^[[*]/.test(row) ? `{}${row}` : row)).join(' \\\\ ');

const environment = (name: string, rows: string[], columns = ''): string =>
  `\\begin{${name}}${columns && `{${columns}}`} ${rowsOf(rows)} \\end{${name}}`;

const alignedCells = (cells: string[]): string =>
  cells
    .map((cell, x) =>
      x === 0 ? cell : `${x === 1 && cells[0] === '' ? '' : ' '}&${cell.startsWith('=') ? '' : ' '}${cell}`,
    )
    .join('');

function lines(node: Node<'lines'>, writer: Writer): string {
  const rows = node.lines.map((cells) => alignedCells(cells.map((cell) => writer.part(cell))));
  if (node.lines.some((cells) => cells.length > 1)) return environment('aligned', rows);
  if (isSmall(node.size)) return `\\substack{${rowsOf(rows)}}`;
  return node.size === 'display' ? environment('gathered', rows) : environment('array', rows, 'l');
}

function table(node: Node<'table'>, writer: Writer): string {
  const { role, open, close, rules } = node;
  const columns = columnsOf(node);
  const rows = node.rows.map((cells) => {
    const all = cells.flatMap((parts, x) =>
      x === cells.length - 1 ? parts : columns[x]!.map((_, at) => parts[at]),
    );
    const written = all.map((part) => (part ? writer.part(part, partSize(node.size)) : ''));
    return cells.length === 1 && role !== 'cases' ? alignedCells(written) : written.join(' & ');
  });
  const bar = (x: number): string => (rules.vertical.includes(x) ? '|' : '');
  const layout =
    bar(0) + columns.map((sides, x) => sides.map((side) => side[0]).join('') + bar(x + 1)).join('');
  const isRuled = rules.horizontal.length > 0;
  if (role === 'cases' && open === '{' && layout.length <= 2) return environment('cases', rows);
  const isAligned = columns.length === 1 && layout.startsWith('rl') && !layout.includes('|');
  const matrix = /^c*$/.test(layout) && !isRuled ? names.matrices.get(open + close) : undefined;
  if (matrix && (open === '') === (close === '')) return environment(matrix, rows);
  const ruled = [...rows, ...(rules.horizontal.includes(rows.length) ? [''] : [])].map((row, y) =>
    rules.horizontal.includes(y) ? `\\hline ${row}` : row,
  );
  const array =
    isAligned && !isRuled ? environment('aligned', rows) : environment('array', ruled, layout || 'c');
  return open + close === '' ? array : grown(node, open, array, close, writer);
}

function marked(node: Node<'accent' | 'spanned'>, writer: Writer): string {
  const { base, mark, isBelow } = node;
  const inside = writer.part(base);
  const [narrow, wide = narrow] = names.accents.get(mark) ?? [];
  if (narrow) return `\\${shownItemsOf(base).length > 1 || base.kind === 'text' ? wide : narrow}{${inside}}`;
  const loose = names.looseMarks.get(mark);
  if (node.kind === 'spanned' && !loose) {
    writer.loseIn(node)(`the shape of \`${node.name}\`, which becomes a brace`);
    return `\\${isBelow ? 'under' : 'over'}brace{${inside}}`;
  }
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

// Lines, matrices and cases as LaTeX's environments.
import { columnsOf, isSmall, partSize, type Node } from '../../content/formula/tree.js';
import * as names from './commands.js';
import { grown } from './delimiters.js';
import type { Writer } from './writer.js';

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

export function lines(node: Node<'lines'>, writer: Writer): string {
  const rows = node.lines.map((cells) => alignedCells(cells.map((cell) => writer.part(cell))));
  if (node.lines.some((cells) => cells.length > 1)) return environment('aligned', rows);
  if (isSmall(node.size)) return `\\substack{${rowsOf(rows)}}`;
  return node.size === 'display' ? environment('gathered', rows) : environment('array', rows, 'l');
}

export function table(node: Node<'table'>, writer: Writer): string {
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

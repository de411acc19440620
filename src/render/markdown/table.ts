import type { Element } from 'hast';
import { isTag, type HtmlNode } from '../nodes.js';

const rowsIn = (node: HtmlNode): Element[] =>
  node.type !== 'element' || node.tagName === 'caption'
    ? []
    : node.tagName === 'tr'
      ? [node]
      : node.children.flatMap(rowsIn);

const spanOf = (span: unknown): number => Math.max(1, Math.trunc(Number(span)) || 1);

/** Each cell in the column where it starts. A position under a span is a hole. */
function placed(rows: Element[]): (Element | undefined)[][] {
  const firstFreeRows: number[] = [];
  return rows.map((row, y) => {
    const cells: (Element | undefined)[] = [];
    for (const cell of row.children) {
      if (cell.type !== 'element') continue;
      while ((firstFreeRows[cells.length] ?? 0) > y) cells.push(undefined);
      const { colSpan, rowSpan } = cell.properties;
      for (let offset = 0; offset < spanOf(colSpan); offset++)
        firstFreeRows[cells.push(offset === 0 ? cell : undefined) - 1] = y + spanOf(rowSpan);
    }
    return cells;
  });
}

const alignmentOf = ({ properties }: Element): string =>
  /^text-align: (\w+)$/.exec(String(properties.style))?.[1] ?? String(properties.align ?? '');

/** Markdown aligns whole columns: as the data cells of each agree, or else its header. */
function alignmentsOf(rows: (Element | undefined)[][]): string[] {
  const [headers, data]: [string[], string[]] = [[], []];
  for (const cells of rows)
    for (const [x, cell] of cells.entries()) {
      if (!cell || cell.children.length === 0 || spanOf(cell.properties.colSpan) > 1) continue;
      const [seen, alignment] = [cell.tagName === 'th' ? headers : data, alignmentOf(cell)];
      seen[x] = (seen[x] ?? alignment) === alignment ? alignment : '';
    }
  return Object.assign(headers, data);
}

function ruleOf(alignment = '', width: number): string {
  const start = /^(left|start|center)$/.test(alignment) ? ':' : '';
  const end = /^(right|end|center)$/.test(alignment) ? ':' : '';
  return start + '-'.repeat(Math.max(1, width - start.length - end.length)) + end;
}

/** A table without a header gets an empty one. */
export function tableOf(table: Element, cellOf: (cell: Element) => string): string {
  const cells = placed(rowsIn(table));
  const alignments = alignmentsOf(cells);
  const rows = cells.map((row) => row.map((cell) => (cell ? cellOf(cell) : '')));
  if (!cells[0]?.some((cell) => isTag(cell, 'th'))) rows.unshift([]);

  const widths: number[] = [];
  let size = 0;
  for (const row of rows)
    for (const [x, { length }] of row.entries()) {
      widths[x] = Math.max(widths[x] ?? ruleOf(alignments[x], 1).length, length);
      size += length + 3;
    }
  if (widths.length === 0) return '';
  // Columns line up unless one long cell would make that many times as large as the text.
  const linesUp = rows.length * widths.reduce((sum, width) => sum + width + 3, 0) <= 3 * size + 2000;
  const filled = (row: string[]): string[] =>
    widths.map((width, x) => (row[x] ?? '').padEnd(linesUp ? width : 0));
  const rule = widths.map((width, x) => ruleOf(alignments[x], linesUp ? width : 1));
  const body = rows.slice(1).map((row) => (linesUp ? filled(row) : row));
  return [filled(rows[0]!), rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

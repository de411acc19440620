import { describeArgument } from '../convert/argument.js';
import { requireContent } from './check.js';
import type { Renderable } from './element.js';
import type { ContentOf } from './guards.js';
import { readElement } from './reader.js';
import { Rendering, type Surroundings } from './rendering.js';
import { cellElementOf, layOut, type PlacedCell } from './table-layout.js';

/** A `cell` element that knows its place. */
export type TableCell = ContentOf<'cell'> & { x: number; y: number; colspan: number; rowspan: number };

function toCell({ source, ...place }: PlacedCell): TableCell {
  const cell = cellElementOf(source) ?? { func: 'cell', body: source ?? { func: 'sequence', children: [] } };
  return { ...cell, ...place } as TableCell;
}

/**
 * The cells of a `table` or `grid`, as `rows[y][x]`, with those of its headers and footer. Every row has an item for
 * each column: a cell, which may be empty, or `null` where an earlier cell spans.
 * @throws TypeError for anything but a table or grid, and ReprDataError for cells that do not fit.
 */
export function tableRows(table: Renderable): (TableCell | null)[][] {
  if (readElement(table)?.row.role !== 'table')
    throw new TypeError(`expected a table or a grid, found ${describeArgument(table)}`);
  requireContent(table);
  return rowsOfTable(table, {});
}

/** `tableRows` for a table that has been checked. */
export function rowsOfTable(table: unknown, surroundings: Surroundings): (TableCell | null)[][] {
  const rendering = new Rendering(table, {}, surroundings);
  const rows = rendering.render(() => layOut(readElement(table)!.data, rendering.run.sparePositions));
  return rows.map(({ cells }) => cells.map((cell) => cell && toCell(cell)));
}

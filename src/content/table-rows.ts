import { describeArgument } from '../convert/argument.js';
import { requireContent, withPaths } from './check.js';
import { elementOf, type Renderable } from './element.js';
import type { ContentOf } from './guards.js';
import { cellElementOf, layOut, SparePositions, type PlacedCell } from './table-layout.js';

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
  const element = elementOf(table);
  if (element?.func !== 'table' && element?.func !== 'grid')
    throw new TypeError(`expected a table or a grid, found ${describeArgument(table)}`);
  requireContent(table);
  const rows = withPaths(table, [], () => layOut(element, new SparePositions()));
  return rows.map(({ cells }) => cells.map((cell) => cell && toCell(cell)));
}

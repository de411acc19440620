// Puts the cells of a table or grid into rows and columns, by Typst's rules. An export lists them flat.
import { ElementFault } from './check.js';
import { countOf, listOf } from './element.js';
import { readElement, roleOf, type Fields } from './reader.js';

export interface PlacedCell {
  /** A `cell` element, or the bare content that stands for one. An empty position has neither. */
  source: unknown;
  x: number;
  y: number;
  colspan: number;
  rowspan: number;
}

export interface Row {
  /** One for each column: the cell that starts there, or `null` under a span. */
  cells: (PlacedCell | null)[];
  section: 'header' | 'body' | 'footer';
}

/** Positions that are empty or under a span. A few bytes could otherwise ask for billions of them. */
const maxSparePositions = 200_000;

/** Each real cell allows for this many more, so that a run of many ordinary tables never meets the limit. */
const positionsPerCell = 8;

/** What the tables of one run may still take. */
export class SparePositions {
  left = maxSparePositions;
}

const isSection = (child: unknown): boolean => roleOf(child) === 'section';
const isCell = (child: unknown): boolean => roleOf(child) !== 'rule';
const cellsOf = (child: unknown): unknown[] =>
  (isSection(child) ? listOf(readElement(child)!.fields.children) : [child]).filter(isCell);

export function cellElementOf(source: unknown): Fields | undefined {
  const element = readElement(source);
  return element?.row.role === 'cell' ? element.fields : undefined;
}

function wishesOf(source: unknown): Partial<PlacedCell> & Pick<PlacedCell, 'colspan' | 'rowspan'> {
  const cell = cellElementOf(source);
  return {
    x: countOf(cell?.x, 0),
    y: countOf(cell?.y, 0),
    colspan: countOf(cell?.colspan, 1) ?? 1,
    rowspan: countOf(cell?.rowspan, 1) ?? 1,
  };
}

/** Columns that a set rule gave are not exported. There are then at least as many as the cells reach. */
function columnCountOf({ columns }: Fields, cells: unknown[]): number {
  const declared = countOf(columns, 1) ?? listOf(columns).length;
  return declared || cells.map(wishesOf).reduce((most, { x = 0, colspan }) => Math.max(most, x + colspan), 1);
}

class Layout {
  /** Row after row. A position is `undefined` while it is free. */
  private readonly positions: (PlacedCell | null | undefined)[] = [];
  private readonly sections = new Map<number, Row['section']>();
  /** For each column, the first row that may be free. */
  private readonly freeRows: number[] = [];
  /** Where the search for the next cell without `x` and `y` starts. */
  private next = 0;

  constructor(
    private readonly table: Fields,
    private readonly columns: number,
    private readonly maxPositions: number,
  ) {}

  addSection(section: Fields): void {
    const { columns, next } = this;
    let firstRow = Math.ceil(next / columns);
    while (this.positions.slice(firstRow * columns, (firstRow + 1) * columns).some(isTaken)) firstRow++;
    this.next = firstRow * columns;

    const sources = cellsOf(section);
    const cells = (sources.length > 0 ? sources : [undefined]).map((source) => this.add(source, firstRow));
    const hasMoved = this.next !== firstRow * columns;
    const start = cells.reduce((least, { y }) => Math.min(least, y), Infinity);
    const end = cells.reduce((most, { y, rowspan }) => Math.max(most, y + rowspan), 0);
    for (let y = start; y < end; y++) this.sections.set(y, section.func as Row['section']);
    this.next = hasMoved ? end * columns : next;
  }

  add(source: unknown, firstRow = 0): PlacedCell {
    const { columns, positions } = this;
    const { colspan, rowspan, ...wished } = wishesOf(source);
    const fail = (reason: string): never => {
      throw new ElementFault('malformed', readElement(source)?.data ?? this.table, reason);
    };
    const [x, y] = this.find(wished.x, wished.y, firstRow);
    if (x + colspan > columns) fail(`expected a cell within the ${columns} columns of its table`);
    if (wished.x === undefined && wished.y === undefined) this.next = y * columns + x + colspan;

    this.grow(y + rowspan, readElement(source)?.data);
    for (let row = y; row < y + rowspan; row++)
      for (let column = x; column < x + colspan; column++) {
        if (isTaken(positions[row * columns + column]))
          fail(`expected one cell at column ${column}, row ${row}, found two`);
        positions[row * columns + column] = null;
      }
    return (positions[y * columns + x] = { source, x, y, colspan, rowspan });
  }

  private find(x: number | undefined, y: number | undefined, firstRow: number): [x: number, y: number] {
    const { columns, positions, sections, freeRows } = this;
    const isFree = (index: number): boolean =>
      !isTaken(positions[index]) && !sections.has(Math.floor(index / columns));
    if (y !== undefined) {
      if (x === undefined) for (x = 0; x < columns && isTaken(positions[y * columns + x]);) x++;
      return [x, y];
    }
    if (x !== undefined) {
      for (y = Math.max(firstRow, freeRows[x] ?? 0); !isFree(y * columns + x);) y++;
      if (firstRow === 0) freeRows[x] = y;
      return [x, y];
    }
    let index = this.next;
    while (!isFree(index)) index++;
    return [index % columns, Math.floor(index / columns)];
  }

  private grow(rows: number, culprit = this.table): void {
    const { columns, positions } = this;
    if (rows * columns > this.maxPositions)
      throw new ElementFault(
        'unsupported',
        culprit,
        `expected at most ${maxSparePositions} empty or spanned positions in tables`,
      );
    while (positions.length < rows * columns) positions.push(undefined);
  }

  finish(): Row[] {
    const { columns, positions, table } = this;
    this.grow(countOf(table.rows, 0) ?? listOf(table.rows).length);
    return Array.from({ length: positions.length / columns }, (_, y) => ({
      cells: positions
        .slice(y * columns, (y + 1) * columns)
        .map((cell, x) => (isTaken(cell) ? cell : { source: undefined, x, y, colspan: 1, rowspan: 1 })),
      section: this.sections.get(y) ?? 'body',
    }));
  }
}

const isTaken = (position: PlacedCell | null | undefined): position is PlacedCell | null =>
  position !== undefined;

/** @throws ElementFault for cells that Typst would refuse, and for too large a table. */
export function layOut(table: Fields, spare: SparePositions): Row[] {
  const children = listOf(table.children);
  const cells = children.flatMap(cellsOf);
  const columns = columnCountOf(table, cells);
  spare.left += cells.length * positionsPerCell;
  const layout = new Layout(table, columns, spare.left);
  for (const child of children)
    if (isSection(child)) layout.addSection(readElement(child)!.fields);
    else if (isCell(child)) layout.add(child);
  const rows = layout.finish();
  spare.left -= rows.length * columns;
  return rows;
}

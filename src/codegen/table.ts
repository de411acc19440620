// A constant that each writer prints in its own language.

export type Cell = string | number | boolean;

export interface Rows {
  columns: readonly string[];
  rows: readonly (readonly Cell[])[];
}

/** `name` is in upper case, with underscores. */
export type Table = { name: string; doc?: string } & (
  { value: string | number } | { words: readonly string[] } | Rows
);

export const rows = (name: string, columns: string[], cells: Rows['rows'], doc?: string): Table => ({
  name,
  doc,
  columns,
  rows: cells,
});

export type CellType = 'string' | 'boolean' | 'int' | 'float';

export function typeOfCell(cell: Cell): CellType {
  if (typeof cell !== 'number') return typeof cell as CellType;
  return Number.isInteger(cell) ? 'int' : 'float';
}

import { readFileSync } from 'node:fs';

export const readPage = (name: string): string =>
  readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

/** The rows of every table whose headings begin with these. A cell that is all code loses its backticks. */
export function rowsUnder(page: string, ...headings: string[]): string[][] {
  const cellsOf = (line: string): string[] =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/^`([^`]*)`$/, '$1'));
  const rows = (page.match(/(?:^\|.*\n)+/gm) ?? [])
    .map((table) => table.trimEnd().split('\n').map(cellsOf))
    .filter(([found]) => headings.every((heading, index) => found![index] === heading))
    .flatMap((table) => table.slice(2));
  if (rows.length === 0) throw new Error(`no table has the headings ${headings.join(', ')}`);
  return rows;
}

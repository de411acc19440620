import { packed, quote } from '../layout.js';
import { typeOfCell, type Cell, type Table } from '../table.js';
import { comment } from './syntax.js';

const literal = (cell: Cell): string =>
  typeof cell === 'string' ? quote(cell).replace(/\\u(\w{4})/g, '\\u{$1}') : String(cell);

const typeOf = (cell: Cell): string =>
  ({ string: '&str', boolean: 'bool', int: 'i64', float: 'f64' })[typeOfCell(cell)];

const tuple = (items: string[]): string => `(${items.join(', ')})`;

export function writeTable(table: Table): string {
  const doc = comment(
    [table.doc, 'columns' in table && `Each row is (${table.columns.join(', ')}).`].filter(Boolean).join(' '),
  );
  if ('value' in table)
    return [...doc, `const ${table.name}: ${typeOf(table.value)} = ${literal(table.value)};`].join('\n');
  const type = 'words' in table ? '&str' : tuple(table.rows[0]!.map(typeOf));
  const items =
    'words' in table ? table.words.map(literal) : table.rows.map((row) => tuple(row.map(literal)));
  return [...doc, '#[rustfmt::skip]', packed(`const ${table.name}: &[${type}] = &[`, items, '];')].join('\n');
}

import { call, packed, quote } from '../layout.js';
import { pascalCase } from '../names.js';
import { typeOfCell, type Cell, type Table } from '../table.js';
import { comment } from './syntax.js';

const literal = (cell: Cell): string =>
  typeof cell === 'string'
    ? quote(cell).replaceAll('$', '\\$')
    : `${cell}${typeOfCell(cell) === 'int' ? 'L' : ''}`;

const types = { string: 'String', boolean: 'Boolean', int: 'Long', float: 'Double' };

function codeOf(table: Table): string {
  const start = `val ${table.name} = `;
  if ('value' in table) return `private const ${start}${literal(table.value)}`;
  if ('words' in table) return packed(`private ${start}setOf<String>(`, table.words.map(literal), ')');
  const row = `${pascalCase(table.name.toLowerCase().replaceAll('_', '-'))}Row`;
  const columns = table.columns.map(
    (name, index) => `val ${name}: ${types[typeOfCell(table.rows[0]![index]!)]}`,
  );
  const rows = table.rows.map((cells) => `${row}(${cells.map(literal).join(', ')})`);
  return `${call(`private class ${row}(`, columns, ')')}\n${packed(`private ${start}listOf(`, rows, ')')}`;
}

export const writeTable = (table: Table): string => [...comment(table.doc), codeOf(table)].join('\n');

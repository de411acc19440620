// Writes the description as pydantic 2 models.
import {
  leavesOf,
  type Class,
  type Declaration,
  type Enum,
  type Field,
  type Type,
  type Union,
} from '../description.js';
import { call, fill, header, indent, packed, prose, quote, type Job } from '../layout.js';
import { snakeCase } from '../names.js';
import type { Cell, Table } from '../table.js';
import { secondFunc, tables } from '../tables.js';
import { isColor, isUnread } from '../value-kinds.js';
import { after, before, imports, methods } from './runtime.js';

// Python's keywords, the names that annotations use, and the attributes of a model.
// prettier-ignore
const reserved = [
  'False', 'None', 'True', 'and', 'as', 'assert', 'async', 'await', 'break', 'class', 'continue', 'def', 'del', 'elif',
  'else', 'except', 'finally', 'for', 'from', 'global', 'if', 'import', 'in', 'is', 'lambda', 'nonlocal', 'not', 'or',
  'pass', 'raise', 'return', 'try', 'while', 'with', 'yield',
  'dict', 'list', 'str', 'tuple',
  'construct', 'copy', 'json', 'plain', 'schema', 'validate',
];
const fieldName = (key: string): string => snakeCase(key) + (reserved.includes(key) ? '_' : '');

/** In a field of an element, a value that the models do not read stays a string. */
function fieldAnnotation(type: Type): string {
  const leaves = leavesOf(type);
  const isKept = leaves.some(isUnread) && !leaves.some(({ is }) => is === 'string');
  const text = annotation(type.is === 'nullable' ? type.of : type, fieldAnnotation);
  return text + (isKept ? ' | Unread' : '') + (type.is === 'nullable' ? ' | None' : '');
}

function annotation(type: Type, inner = (item: Type): string => annotation(item)): string {
  const constrained = (base: string, limits: string): string => `Annotated[${base}, Field(${limits})]`;
  switch (type.is) {
    case 'null':
      return 'None';
    case 'bool':
      return 'StrictBool';
    case 'number':
      return 'Number';
    case 'float':
      return 'float';
    case 'int':
      return type.range ? constrained('StrictInt', `ge=${type.range[0]}, le=${type.range[1]}`) : 'StrictInt';
    case 'string':
      return type.pattern ? constrained('str', `pattern=r"${type.pattern.source}"`) : 'str';
    case 'list':
      return type.min
        ? constrained(`list[${inner(type.of)}]`, `min_length=${type.min}`)
        : `list[${inner(type.of)}]`;
    case 'pair':
      return `tuple[${annotation(type.of)}, ${annotation(type.of)}]`;
    case 'map':
      return `dict[str, ${annotation(type.of)}]`;
    case 'nullable':
      return `${annotation(type.of)} | None`;
    case 'union':
      return type.isAnonymous ? type.variants.map((one) => annotation(one, inner)).join(' | ') : type.name;
    default:
      return type.name;
  }
}

function docstring(text: string): string {
  const lines = prose(text, 10);
  return `"""${lines.join('\n')}${lines.length > 1 ? '\n' : ''}"""`;
}

const tuple = (items: readonly string[]): string => `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;

function writeField({ key, type, isOptional, doc }: Field, isOfElement: boolean): string[] {
  const absent = !isOptional ? '' : type.is === 'nullable' ? ' = None' : ' | None = None';
  return [
    `${fieldName(key)}: ${(isOfElement ? fieldAnnotation : annotation)(type)}${absent}`,
    ...(doc ? [docstring(doc)] : []),
  ];
}

const takesNull = (type: Type): boolean =>
  type.is === 'nullable' || (type.is === 'union' && type.variants.some(({ is }) => is === 'null'));
const holdsNumber = (type: Type): boolean => type.is === 'number' || ('of' in type && holdsNumber(type.of));

function baseOf(declaration: Class): string {
  const { tags, isDictionary, isOpen } = declaration;
  const { type = '' } = tags;
  if (['length', 'ratio', 'relative'].includes(type)) return '_Dimension';
  if (isColor(declaration)) return '_Color';
  if (['datetime', 'duration'].includes(type)) return '_Sortable';
  return isDictionary ? 'DictionaryModel' : isOpen ? 'OpenModel' : 'Model';
}

function writeClass(declaration: Class): string {
  const { name, doc, tags, fields, rest, groups, isDictionary, isOpen } = declaration;
  function listing(variable: string, test: (type: Type) => boolean): string[] {
    const names = fields.filter(({ type }) => test(type)).map(({ key }) => quote(fieldName(key)));
    if (names.length === 0) return [];
    return [names.length === 1 ? `${variable} = ${tuple(names)}` : call(`${variable} = (`, names, ')', 4)];
  }
  const sections = [
    [docstring(doc)],
    [
      ...Object.entries(tags).map(([key, tag]) => `${key}: Literal[${quote(tag)}] = ${quote(tag)}`),
      ...fields.flatMap((field) => writeField(field, Boolean(isOpen ?? isDictionary))),
      ...(rest ? [`${rest.name}: ${annotation({ is: 'map', of: rest.of })}`] : []),
    ],
    [
      ...listing('_nullable', takesNull),
      ...listing('_numbers', holdsNumber),
      ...(groups ? [`_groups = ${tuple(groups.map((group) => tuple(group.map(quote))))}`] : []),
      ...(rest ? [`_rest = ${quote(rest.name)}`] : []),
    ],
    methods[name] ? [methods[name].trimEnd()] : [],
  ];
  const body = sections.filter((lines) => lines.length > 0).map((lines) => indent(lines).join('\n'));
  return `class ${name}(${baseOf(declaration)}):\n${body.join('\n\n')}`;
}

/** `pieces` end in their separators, but for the last. */
function alias({ name, doc }: Declaration, [open, close]: [string, string], pieces: string[]): string {
  const start = `${name}: TypeAlias = ${open}`;
  const lines = fill(pieces, start.length + 1).length > 1 ? fill(pieces, 4) : undefined;
  const definition = lines
    ? [start, ...indent(lines), close].join('\n')
    : open === '('
      ? start.slice(0, -1) + pieces.join(' ')
      : start + pieces.join(' ') + close;
  return `${definition}\n${docstring(doc)}`;
}

const separated = (items: string[], separator: string): string[] =>
  items.map((item, index) => (index < items.length - 1 ? item + separator : item));

const writeEnum = (declaration: Enum): string =>
  alias(declaration, ['Literal[', ']'], separated(declaration.words.map(quote), ','));

/** `_Union` checks the members itself, so they are Python's plain types. */
function writeUnion(union: Union): string {
  const members = union.variants.map((type) =>
    type.is === 'list'
      ? `list[${quote(annotation(type.of))}]`
      : type.is === 'bool' || type.is === 'int'
        ? type.is
        : annotation(type),
  );
  return alias(union, ['(', ')'], separated([...members, ...(union.unknown ? ['Unknown'] : [])], ' |'));
}

/** A union is an expression, so it must follow the unions in it. */
const withInnerFirst = (type: Type): Union[] =>
  type.is === 'union' && !type.isAnonymous ? [...type.variants.flatMap(withInnerFirst), type] : [];

const literal = (cell: Cell): string =>
  typeof cell === 'string' ? quote(cell) : typeof cell === 'number' ? String(cell) : cell ? 'True' : 'False';

function writeTable(table: Table): string {
  const start = `_${table.name} = `;
  const doc = [table.doc, 'columns' in table && `Each row is (${table.columns.join(', ')}).`].filter(Boolean);
  const code =
    'value' in table
      ? start + literal(table.value)
      : 'words' in table
        ? packed(`${start}{`, table.words.map(quote), '}')
        : packed(
            `${start}[`,
            table.rows.map((row) => tuple(row.map(literal))),
            ']',
          );
  return [...prose(doc.join(' '), 2).map((line) => `# ${line}`), code].join('\n');
}

export function writePython({ declarations, scope }: Job): string {
  const unions = [...new Set(declarations.flatMap(withInnerFirst))];
  const atRunTime = unions.map(
    ({ name, unknown }) =>
      `${name} = _Union(${quote(name)}, ${name}${unknown ? `, unknown=${quote(unknown)}` : ''})`,
  );
  const about = [
    ...prose(header('python', scope), 3),
    '',
    'It needs Python 3.10 or later, and pydantic 2.7 or later.',
  ];
  return `${[
    `"""${about.join('\n')}\n"""\n\n${imports}`,
    ...before(scope),
    // `Dictionary` is no model, but a `dict`.
    ...declarations
      .filter((one): one is Class => one.is === 'class' && one.name !== 'Dictionary')
      .map(writeClass),
    [...declarations.filter((one) => one.is === 'enum').map(writeEnum), ...unions.map(writeUnion)].join(
      '\n\n',
    ),
    [secondFunc(), ...tables(scope)].map(writeTable).join('\n'),
    ...after,
    ['if not TYPE_CHECKING:', ...indent(atRunTime)].join('\n'),
  ]
    .map((part) => part.trimEnd())
    .join('\n\n\n')}\n`;
}

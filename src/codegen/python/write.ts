// Writes the description as pydantic 2 models.
import type { Class, Declaration, Enum, Field, Type, Union } from '../description.js';
import { call, fill, header, indent, prose, quote } from '../layout.js';
import { snakeCase } from '../names.js';
import { methods, prelude, support } from './runtime.js';

const keywords = ['class'];
const fieldName = (key: string): string => snakeCase(key) + (keywords.includes(key) ? '_' : '');

function annotation(type: Type): string {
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
        ? constrained(`list[${annotation(type.of)}]`, `min_length=${type.min}`)
        : `list[${annotation(type.of)}]`;
    case 'pair':
      return `tuple[${annotation(type.of)}, ${annotation(type.of)}]`;
    case 'map':
      return `dict[str, ${annotation(type.of)}]`;
    case 'nullable':
      return `${annotation(type.of)} | None`;
    case 'union':
      return type.isAnonymous ? type.variants.map(annotation).join(' | ') : type.name;
    default:
      return type.name;
  }
}

function docstring(text: string): string {
  const lines = prose(text, 10);
  return `"""${lines.join('\n')}${lines.length > 1 ? '\n' : ''}"""`;
}

const tuple = (items: readonly string[]): string => `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;

function writeField({ key, type, isOptional, doc }: Field): string[] {
  const absent = !isOptional ? '' : type.is === 'nullable' ? ' = None' : ' | None = None';
  return [`${fieldName(key)}: ${annotation(type)}${absent}`, ...(doc ? [docstring(doc)] : [])];
}

const takesNull = (type: Type): boolean =>
  type.is === 'nullable' || (type.is === 'union' && type.variants.some(({ is }) => is === 'null'));
const holdsNumber = (type: Type): boolean => type.is === 'number' || ('of' in type && holdsNumber(type.of));

function writeClass({ name, doc, tags, fields, rest, groups, isDictionary }: Class): string {
  function listing(variable: string, test: (type: Type) => boolean): string[] {
    const names = fields.filter(({ type }) => test(type)).map(({ key }) => quote(fieldName(key)));
    if (names.length === 0) return [];
    return [names.length === 1 ? `${variable} = ${tuple(names)}` : call(`${variable} = (`, names, ')', 4)];
  }
  const sections = [
    [docstring(doc)],
    [
      ...Object.entries(tags).map(([key, tag]) => `${key}: Literal[${quote(tag)}] = ${quote(tag)}`),
      ...fields.flatMap(writeField),
      ...(rest ? [`${rest.name}: ${annotation({ is: 'map', of: rest.of })}`] : []),
    ],
    [
      ...listing('_nullable', takesNull),
      ...listing('_numbers', holdsNumber),
      ...(groups ? [`_groups = ${tuple(groups.map((group) => tuple(group.map(quote))))}`] : []),
      ...(rest ? [`_rest = ${quote(rest.name)}`] : []),
    ],
    methods[name] ? [methods[name]] : [],
  ];
  const body = sections.filter((lines) => lines.length > 0).map((lines) => indent(lines).join('\n'));
  return `class ${name}(${isDictionary ? 'DictionaryModel' : 'Model'}):\n${body.join('\n\n')}`;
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

export function writePython(declarations: readonly Declaration[]): string {
  const unions = [...new Set(declarations.flatMap(withInnerFirst))];
  const atRunTime = unions.map(
    ({ name, unknown }) =>
      `${name} = _Union(${quote(name)}, ${name}${unknown ? `, unknown=${quote(unknown)}` : ''})`,
  );
  const about = [...prose(header('python'), 3), '', 'It needs Python 3.10 or later, and pydantic 2.'];
  return `${[
    `"""${about.join('\n')}\n"""\n\n${prelude}`,
    ...declarations.filter((one) => one.is === 'class').map(writeClass),
    [...declarations.filter((one) => one.is === 'enum').map(writeEnum), ...unions.map(writeUnion)].join(
      '\n\n',
    ),
    support,
    ['if not TYPE_CHECKING:', ...indent(atRunTime)].join('\n'),
  ]
    .map((part) => part.trimEnd())
    .join('\n\n\n')}\n`;
}

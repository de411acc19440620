// Writes the description as Rust types for serde.
import {
  holderOfUnknown,
  tagsOf,
  type Class,
  type Declaration,
  type Enum,
  type Field,
  type Type,
  type Union,
} from '../description.js';
import { fill, header, indent, prose, quote } from '../layout.js';
import { pascalCase, snakeCase } from '../names.js';
import { methods, patternFunctions, prelude, support } from './runtime.js';

/** A type's declaration, and the call of the macro that reads and writes it. */
type Written = [declaration: string[], implementation: string];

const keywords = ['where'];
const fieldName = (key: string): string => (keywords.includes(key) ? 'r#' : '') + snakeCase(key);

const isByte = (type: Type): boolean => type.is === 'int' && type.range?.join() === '0,255';

function typeName(type: Type): string {
  switch (type.is) {
    case 'null':
      return '()';
    case 'bool':
      return 'bool';
    case 'number':
    case 'float':
      return 'f64';
    case 'int':
      return isByte(type) ? 'u8' : 'i64';
    case 'string':
      return 'String';
    case 'list':
      return `Vec<${typeName(type.of)}>`;
    case 'pair':
      return `[${typeName(type.of)}; 2]`;
    case 'map':
      return `Entries<${typeName(type.of)}>`;
    case 'nullable':
      return `Option<${typeName(type.of)}>`;
    default:
      return type.name;
  }
}

const comment = (text = '', mark = '///'): string[] => prose(text, 8).map((line) => `${mark} ${line}`);

const block = (open: string, lines: string[]): string[] =>
  lines.length > 0 ? [`${open} {`, ...indent(lines), '}'] : [`${open} {}`];

const invoke = (macro: string, pieces: string[]): string => block(`${macro}!`, fill(pieces, 4)).join('\n');
const braced = (items: string[]): string[] => ['{', ...items.map((item) => `${item},`), '}'];

/** What the Rust type cannot hold the JSON to. */
function checksOf({ key, type }: Pick<Field, 'key' | 'type'>): string[] {
  if (type.is === 'int' && type.range && !isByte(type))
    return [`within(${quote(key)}, ${type.range.join(', ')});`];
  if (type.is === 'string' && type.pattern)
    return [`matching(${quote(key)}, ${patternFunctions[type.pattern.source]});`];
  if (type.is !== 'list') return [];
  return [
    ...(type.min ? [`at_least(${quote(key)}, ${type.min});`] : []),
    ...checksOf({ key, type: type.of }),
  ];
}

function tagPattern(tag: string): string {
  const [sort, name, kind] = tag.split(':');
  if (sort === 'type') return `Tag::Type(${quote(name!)}, ${kind ? `Some(${quote(kind)})` : 'None'})`;
  return sort === 'func' ? `Tag::Func(${name ? quote(name) : '_'})` : 'Tag::Object';
}

function writeStruct(declaration: Class): Written {
  const { name, doc, tags, fields, rest, groups, isDictionary } = declaration;
  const hasDefault =
    !rest && !groups && fields.every(({ type, isOptional }) => isOptional || type.is === 'number');
  const members = fields.flatMap(({ key, type, isOptional, doc }) => [
    ...comment(doc),
    `pub ${fieldName(key)}: ${isOptional ? `Option<${typeName(type)}>` : typeName(type)},`,
  ]);
  const readers = fields.map(
    ({ key, isOptional }) => `${fieldName(key)}: ${isOptional ? 'optional' : 'required'}(${quote(key)})`,
  );
  if (rest) {
    members.push(`pub ${rest.name}: ${typeName({ is: 'map', of: rest.of })},`);
    readers.push(`${rest.name}: rest()`);
  }
  if (isDictionary) {
    members.push('/// Whether it has no wrapper, as after `--plain-dictionaries`.', 'pub plain: bool,');
    readers.unshift('plain: plain()');
  }
  const slice = (items: readonly string[]): string => `&[${items.join(', ')}]`;
  return [
    [
      ...comment(doc),
      `#[derive(Debug, Clone, PartialEq${hasDefault ? ', Default' : ''})]`,
      ...block(`pub struct ${name}`, members),
      ...(methods[name] ? ['', ...block(`impl ${name}`, [methods[name]])] : []),
    ],
    invoke('object', [
      `${name}: ${tagsOf(declaration).map(tagPattern).join(' | ')},`,
      `[${Object.entries(tags)
        .map((pair) => pair.map(quote).join(' = '))
        .join(', ')}]`,
      ...braced(readers),
      ...fields.flatMap(checksOf),
      ...(groups ? [`groups(${slice(groups.map((group) => slice(group.map(quote))))});`] : []),
    ]),
  ];
}

function writeEnum({ name, doc, words }: Enum): Written {
  const variant = (word: string): string => (word === 'self' ? 'Itself' : pascalCase(word));
  return [
    [
      ...comment(doc),
      '#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]',
      ...block(
        `pub enum ${name}`,
        words.map((word) => `${variant(word)},`),
      ),
    ],
    invoke('keywords', [name, ...braced(words.map((word) => `${variant(word)} = ${quote(word)}`))]),
  ];
}

/** Without what the union's name already says: `Content::Heading`, `Gradient::Linear`. */
function variantName(union: Union, type: Type): string {
  if (!('name' in type)) return type.is === 'list' ? 'Array' : pascalCase(type.is);
  const repeated = union.name === 'Content' ? 'Element' : union.name;
  return type.name.replace(new RegExp(`^${repeated}|${repeated}$`), '');
}

const holdsDeclaration = (type: Type): boolean =>
  type.is === 'class' ||
  type.is === 'union' ||
  ((type.is === 'nullable' || type.is === 'pair') && holdsDeclaration(type.of));

/** Every cycle of types passes through a union, so a box there breaks it. It also keeps the enum small. */
const isBoxed = (type: Type): boolean =>
  type.is === 'class' && type.fields.some((field) => holdsDeclaration(field.type));

function writeUnion(union: Union): Written {
  const { name, doc, variants, unknown } = union;
  const holders = variants.filter(({ is }) => is !== 'null');
  const hasNull = holders.length < variants.length;
  const payload = (type: Type): string => (isBoxed(type) ? `Box<${typeName(type)}>` : typeName(type));
  const holder = holderOfUnknown(union);
  const make = unknown ? 'Self::Unknown' : `|it| Self::${holder?.name}(${holder?.name}::Unknown(it))`;
  return [
    [
      ...comment(doc),
      '#[derive(Debug, Clone, PartialEq)]',
      ...block(`pub enum ${name}`, [
        ...(hasNull ? ['Null,'] : []),
        ...holders.map((type) => `${variantName(union, type)}(${payload(type)}),`),
        ...(unknown ? ['Unknown(Unknown),'] : []),
      ]),
    ],
    invoke('one_of', [
      name,
      ...braced(holders.map((type) => variantName(union, type))),
      ...(hasNull ? ['null Null;'] : []),
      ...(unknown ? ['unknown Unknown;'] : []),
      ...(holder ? [`or unknown_${holder.unknown} => ${make};`] : []),
    ]),
  ];
}

export function writeRust(declarations: readonly Declaration[]): string {
  const written = declarations.map((one) =>
    one.is === 'class' ? writeStruct(one) : one.is === 'enum' ? writeEnum(one) : writeUnion(one),
  );
  return [
    [...comment(header('rust'), '//!'), prelude].join('\n'),
    ...written.map(([declaration]) => `${declaration.join('\n')}\n`),
    support,
    ...written.map(([, implementation]) => implementation),
    '',
  ].join('\n');
}

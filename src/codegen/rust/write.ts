// Writes the description as Rust types for serde.
import {
  holderOfUnknown,
  tagsOf,
  type Class,
  type Enum,
  type Field,
  type Type,
  type Union,
} from '../description.js';
import { header, quote, type Job } from '../layout.js';
import { tables } from '../tables.js';
import { inWrittenOrder, isColor, methodOf } from '../value-kinds.js';
import { after, before, imports, methods, patternFunctions } from './runtime.js';
import {
  block,
  braced,
  comment,
  fieldName,
  invoke,
  isByte,
  typeName,
  variantName,
  wordName,
} from './syntax.js';
import { writeTable } from './table.js';
import { writeWalk } from './walk.js';

/** A type's declaration, and the call of the macro that reads and writes it. */
type Written = [declaration: string[], implementation: string];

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

/** A colour's default is opaque, which a derive cannot say. */
function opaqueDefault({ name, fields }: Class): string[] {
  const values = fields.map(
    ({ key, isOptional }) => `${fieldName(key)}: ${isOptional ? 'None' : key === 'alpha' ? '100.0' : '0.0'},`,
  );
  return ['', ...block(`impl Default for ${name}`, block('fn default() -> Self', block('Self', values)))];
}

function writeStruct(declaration: Class): Written {
  const { name, doc, tags, fields, rest, groups, isDictionary, isOpen } = declaration;
  const hasDefault =
    !rest && !groups && fields.every(({ type, isOptional }) => isOptional || type.is === 'number');
  const hasAlpha = isColor(declaration) && fields.some(({ key }) => key === 'alpha');
  const isDatetime = tags.type === 'datetime';
  const derives = ['Debug', 'Clone', 'PartialEq'];
  if (isDatetime) derives.push('Eq', 'PartialOrd', 'Ord', 'Hash');
  if (hasDefault && !hasAlpha) derives.push('Default');
  const members = fields.flatMap(({ key, type, isOptional, doc }) => [
    ...comment(doc),
    `pub ${fieldName(key)}: ${isOptional ? `Option<${typeName(type)}>` : typeName(type)},`,
  ]);
  const readers = inWrittenOrder(declaration).map(
    (field) => `${fieldName(field.key)}: ${methodOf(field, declaration)}(${quote(field.key)})`,
  );
  if (isOpen) {
    members.push('pub extra: Extra,');
    readers.push('extra: extra()');
  }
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
      `#[derive(${derives.join(', ')})]`,
      ...block(`pub struct ${name}`, members),
      ...(hasAlpha ? opaqueDefault(declaration) : []),
      ...(methods[name] ? ['', methods[name].trimEnd()] : []),
    ],
    invoke('object', [
      `${name}: ${tagsOf(declaration).map(tagPattern).join(' | ')},`,
      `[${Object.entries(tags)
        .map((pair) => pair.map(quote).join(' = '))
        .join(', ')}]`,
      ...braced(readers),
      ...fields.flatMap(checksOf),
      ...(groups ? [`groups(${slice(groups.map((group) => slice(group.map(quote))))});`] : []),
      ...(isDatetime ? ['calendar();'] : []),
    ]),
  ];
}

function writeEnum({ name, doc, words }: Enum): Written {
  return [
    [
      ...comment(doc),
      '#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]',
      ...block(
        `pub enum ${name}`,
        words.map((word) => `${wordName(word)},`),
      ),
    ],
    invoke('keywords', [name, ...braced(words.map((word) => `${wordName(word)} = ${quote(word)}`))]),
  ];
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

export function writeRust({ declarations, scope }: Job): string {
  const written = declarations.map((one) =>
    one.is === 'class' ? writeStruct(one) : one.is === 'enum' ? writeEnum(one) : writeUnion(one),
  );
  const colors = declarations.filter(isColor).map(({ name }) => `${name},`);
  return `${[
    [...comment(header('rust', scope), '//!'), imports].join('\n'),
    ...before,
    ...written.map(([declaration]) => declaration.join('\n')),
    ...after(scope),
    tables(scope).map(writeTable).join('\n'),
    [
      ...written.map(([, implementation]) => implementation),
      invoke('with_hex', colors),
      ...writeWalk(declarations),
    ].join('\n'),
  ]
    .map((part) => part.trimEnd())
    .join('\n\n')}\n`;
}

// Writes the description as Kotlin classes for kotlinx.serialization. A union is a sealed interface of its variants.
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
import { call, header, indent, prose, quote } from '../layout.js';
import { camelCase, nameOf, snakeCase } from '../names.js';
import { about, imports, methods, support } from './runtime.js';

// prettier-ignore
const keywords = [
  'as', 'break', 'class', 'continue', 'do', 'else', 'false', 'for', 'fun', 'if', 'in', 'interface', 'is', 'null', 'object',
  'package', 'return', 'super', 'this', 'throw', 'true', 'try', 'typealias', 'typeof', 'val', 'var', 'when', 'while',
];
const escaped = (name: string): string => (keywords.includes(name) ? `\`${name}\`` : name);
const fieldName = (key: string): string => escaped(camelCase(key));

/** A type's name, and the expression of its codec. */
function typeOf(type: Type): [name: string, codec: string] {
  if ('name' in type) return [type.name, `${type.name}.Serializer`];
  if ('of' in type) {
    const [name, codec] = typeOf(type.of);
    const names = {
      list: `List<${name}>`,
      pair: `Pair<${name}, ${name}>`,
      map: `Map<String, ${name}>`,
      nullable: `${name}?`,
    };
    return [names[type.is], `${type.is}(${codec}${type.is === 'list' && type.min ? `, ${type.min}` : ''})`];
  }
  switch (type.is) {
    case 'null':
      return ['Unit', 'none'];
    case 'bool':
      return ['Boolean', 'bool'];
    case 'number':
    case 'float':
      return ['Double', type.is];
    case 'int': {
      if (!type.range) return ['Long', 'long'];
      const name = type.range.every((end) => Math.abs(end) < 2 ** 31) ? 'Int' : 'Long';
      return [name, `${name.toLowerCase()}(${type.range.join(', ')})`];
    }
    case 'string':
      // Java's `$` also matches before a last line break.
      return [
        'String',
        type.pattern ? `string(${quote(type.pattern.source.replace(/\$$/, '\\z'))})` : 'string',
      ];
  }
}

function fieldType({ type, isOptional }: Field): [name: string, codec: string] {
  if (!isOptional) return typeOf(type);
  const [name, codec] = typeOf(type.is === 'nullable' ? type.of : type);
  return type.is === 'nullable'
    ? [`Nullable<${name}>? = null`, `present(${codec})`]
    : [`${name}? = null`, codec];
}

/** Kotlin's own types cannot join a sealed interface, so in a union each has a class that holds it. */
const variantName = (type: Type): string => nameOf(type) + ('name' in type || 'of' in type ? '' : 'Data');

function comment(text = ''): string[] {
  const lines = prose(text, 11);
  return lines.length > 1
    ? ['/**', ...lines.map((line) => ` * ${line}`), ' */']
    : lines.map((line) => `/** ${line} */`);
}

const listOf = (items: readonly string[]): string => `listOf(${items.map(quote).join(', ')})`;
const lambda = (statements: string[], margin: number): string =>
  statements.length === 1 && !statements[0]!.includes('\n') && margin + statements[0]!.length < 96
    ? `{ ${statements[0]} }`
    : ['{', ...indent(statements), '}'].join('\n');

const variantSerializer = (name: string, tags: string[], codec: string): string =>
  call(`object Serializer : VariantCodec<${name}>(`, [`${name}::class`, listOf(tags), codec], ')', 4);

/** One declaration of the file. `opening` is what stands before its supertypes. */
interface Written {
  name: string;
  doc: string;
  opening: string;
  body: string[];
}

function writeClass(declaration: Class): Written {
  const { name, doc, tags, fields, rest, groups, isDictionary } = declaration;
  const tagCalls = Object.entries(tags).map((pair) => `tag(${pair.map(quote).join(', ')})`);
  const [parameters, values, writes] = [[] as string[], [] as string[], [...tagCalls]];
  for (const field of fields) {
    const [[type, codec], property] = [fieldType(field), fieldName(field.key)];
    const start = `${field.isOptional ? 'optional' : 'required'}(${quote(field.key)}, ${codec}`;
    parameters.push([...comment(field.doc), `val ${property}: ${type}`].join('\n'));
    values.push(`${start})`);
    writes.push(`${start}, it.${property})`);
  }
  if (rest) {
    const [type, codec] = typeOf(rest.of);
    parameters.push(`val ${rest.name}: Map<String, ${type}>`);
    values.push(`rest(${codec})`);
    writes.push(`rest(${codec}, it.${rest.name})`);
  }
  const reads = [...tagCalls, ...(groups ? [`groups(${groups.map(listOf).join(', ')})`] : [])];
  if (isDictionary) {
    parameters.push(
      '/** Whether it has no wrapper, as after `--plain-dictionaries`. */\nval plain: Boolean = false',
    );
    reads.push('val isPlain = plain()');
    values.push('isPlain');
    writes.push('plain(it.plain)');
  }
  reads.push(call(`${name}(`, values, ')', 16));
  const codec = call('members(', [lambda(reads, 12), lambda(writes, 12)], ')', 8);
  const serializer = variantSerializer(name, tagsOf(declaration), codec);
  const opening = call(`data class ${name}(`, parameters, ')', 20);
  return { name, doc, opening, body: methods[name] ? [methods[name], '', serializer] : [serializer] };
}

function writeEnum({ name, doc, words }: Enum): Written {
  const entries = words.map((word) => `${snakeCase(word).toUpperCase()}(${quote(word)}),`);
  const serializer = variantSerializer(name, ['string'], `keywords({ ${name}.entries }, { it.word })`);
  return {
    name,
    doc,
    opening: `enum class ${name}(val word: String)`,
    body: [...entries, ';', '', serializer],
  };
}

function writeUnion(union: Union): Written {
  const { name, doc, variants, unknown } = union;
  const members = [...variants.map(variantName), ...(unknown === 'element' ? ['Unknown'] : [])];
  const test = { object: ', isUnknown = { true }', element: ', isUnknown = ::hasFunc', none: '' };
  const list = call(
    'listOf(',
    members.map((member) => `${member}.Serializer`),
    ')',
    8,
  );
  const parts = `${name}::class${test[holderOfUnknown(union)?.unknown ?? 'none']}, members = {`;
  const body = [`object Serializer : UnionCodec<${name}>(${parts}`, ...indent([list]), '})'];
  return { name, doc, opening: `sealed interface ${name}`, body };
}

function writeHolder(type: Type): Written {
  const [name, [held, codec]] = [variantName(type), typeOf(type)];
  if (type.is === 'null') {
    const body = [variantSerializer(name, ['null'], `none.map({ ${name} }, {})`)];
    return { name, doc: "Typst's `none`.", opening: `data object ${name}`, body };
  }
  const property = type.is === 'list' ? 'items' : 'value';
  const tags = type.is === 'float' ? ['float', 'type:float'] : [type.is];
  return {
    name,
    doc: `A \`${held}\` as a variant of a union.`,
    opening: `data class ${name}(val ${property}: ${held})`,
    body: [variantSerializer(name, tags, `${codec}.map(::${name}, ${name}::${property})`)],
  };
}

const unknown: Written = {
  name: 'Unknown',
  doc: 'An object that fits no class, such as a newer element. It is written back as it was.',
  opening: 'data class Unknown(val json: JsonObject)',
  body: [variantSerializer('Unknown', [], 'anyObject.map(::Unknown, Unknown::json)')],
};

export function writeKotlin(declarations: readonly Declaration[], packageName: string): string {
  const unions = declarations.filter((one) => one.is === 'union');
  const held = unions.flatMap(({ variants }) => variants).filter((type) => !('name' in type));
  const written = [
    ...declarations.map((one) =>
      one.is === 'class' ? writeClass(one) : one.is === 'enum' ? writeEnum(one) : writeUnion(one),
    ),
    unknown,
    ...new Map(held.map((type) => [variantName(type), writeHolder(type)])).values(),
  ];
  function text({ name, doc, opening, body }: Written): string {
    const supertypes = unions
      .filter((union) =>
        name === 'Unknown' ? union.unknown : union.variants.some((type) => variantName(type) === name),
      )
      .map((union) => union.name);
    const line = `${opening}${supertypes.length > 0 ? ' : ' : ''}${supertypes.join(', ')} {`;
    const isLong = line.split('\n').at(-1)!.length > 100;
    const start = isLong ? `${opening} :\n${indent([supertypes.join(',\n')]).join('\n')} {` : line;
    return [
      ...comment(doc),
      `@Serializable(with = ${name}.Serializer::class)`,
      start,
      ...indent(body),
      '}',
    ].join('\n');
  }
  const opening = prose(`${header('kotlin')} ${about}`, 3).map((line) => `// ${line}`);
  const packageLine = `package ${packageName.split('.').map(escaped).join('.')}`;
  return `${[opening.join('\n'), packageLine, imports, ...written.map(text), support].join('\n\n')}\n`;
}

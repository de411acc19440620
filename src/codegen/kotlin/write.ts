// Writes the description as Kotlin classes for kotlinx.serialization. A union is a sealed interface of its variants.
import {
  holderOfUnknown,
  tagsOf,
  type Class,
  type Enum,
  type Field,
  type Type,
  type Union,
} from '../description.js';
import { call, header, indent, prose, quote, type Job } from '../layout.js';
import { snakeCase } from '../names.js';
import { secondFunc, tables } from '../tables.js';
import { inWrittenOrder, methodOf } from '../value-kinds.js';
import { about, after, before, imports, methodsOf } from './runtime.js';
import { comment, escaped, fieldName, fieldType, typeOf, variantName } from './syntax.js';
import { writeTable } from './table.js';
import { writeWalk } from './walk.js';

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
  const { name, doc, tags, fields, rest, groups, isDictionary, isOpen } = declaration;
  const tagCalls = Object.entries(tags).map((pair) => `tag(${pair.map(quote).join(', ')})`);
  const [parameters, values, writes] = [[] as string[], [] as string[], [...tagCalls]];
  const start = (field: Field): string =>
    `${methodOf(field, declaration)}(${quote(field.key)}, ${fieldType(field)[1]}`;
  for (const field of fields) {
    parameters.push(
      [...comment(field.doc), `val ${fieldName(field.key)}: ${fieldType(field)[0]}`].join('\n'),
    );
    values.push(`${start(field)})`);
  }
  writes.push(...inWrittenOrder(declaration).map((field) => `${start(field)}, it.${fieldName(field.key)})`));
  if (isOpen) {
    parameters.push('val extra: Extra = Extra()');
    values.push('extra()');
    writes.push('extra(it.extra)');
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
  return { name, doc, opening, body: [serializer] };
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
  const test = { object: ', Forgives.OBJECT', element: ', Forgives.ELEMENT', none: '' };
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
  body: [
    '/** Why it fits none. */',
    'var reason: String = ""',
    '    internal set',
    '',
    variantSerializer('Unknown', [], 'anyObject.map(::Unknown, Unknown::json)'),
  ],
};

const otherSupertypes: Readonly<Record<string, string>> = {
  Datetime: 'Comparable<Datetime>',
  ProcessColor: 'Color',
};

export function writeKotlin({ declarations, scope, packageName }: Job): string {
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
      .map((union) => union.name)
      .concat(otherSupertypes[name] ?? []);
    const methods = methodsOf(name, scope);
    const line = `${opening}${supertypes.length > 0 ? ' : ' : ''}${supertypes.join(', ')} {`;
    const isLong = line.split('\n').at(-1)!.length > 100;
    const start = isLong ? `${opening} :\n${indent([supertypes.join(',\n')]).join('\n')} {` : line;
    return [
      ...comment(doc),
      `@Serializable(with = ${name}.Serializer::class)`,
      start,
      ...indent(methods ? [methods.trimEnd(), '', ...body] : body),
      '}',
    ].join('\n');
  }
  const opening = prose(`${header('kotlin', scope)} ${about}`, 3).map((line) => `// ${line}`);
  const packageLine = `package ${packageName.split('.').map(escaped).join('.')}`;
  const constants = [secondFunc(), ...tables(scope)].map(writeTable).join('\n');
  const parts = [
    opening.join('\n'),
    packageLine,
    imports,
    before,
    ...written.map(text),
    constants,
    ...after(scope),
    ...writeWalk(declarations),
  ];
  return `${parts.map((part) => part.trimEnd()).join('\n\n')}\n`;
}

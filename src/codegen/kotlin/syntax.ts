// Names, types and comments, as Kotlin spells them.
import type { Field, Type } from '../description.js';
import { prose, quote } from '../layout.js';
import { camelCase, nameOf } from '../names.js';

// prettier-ignore
const keywords = [
  'as', 'break', 'class', 'continue', 'do', 'else', 'false', 'for', 'fun', 'if', 'in', 'interface', 'is', 'null', 'object',
  'package', 'return', 'super', 'this', 'throw', 'true', 'try', 'typealias', 'typeof', 'val', 'var', 'when', 'while',
];
export const escaped = (name: string): string => (keywords.includes(name) ? `\`${name}\`` : name);
/** Our classes have these properties besides Typst's. */
const taken = ['extra', 'plain'];
export const fieldName = (key: string): string => escaped(camelCase(key)) + (taken.includes(key) ? '_' : '');

/** A type's name, and the expression of its codec. */
export function typeOf(type: Type): [name: string, codec: string] {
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

export function fieldType({ type, isOptional }: Field): [name: string, codec: string] {
  if (!isOptional) return typeOf(type);
  const [name, codec] = typeOf(type.is === 'nullable' ? type.of : type);
  return type.is === 'nullable'
    ? [`Nullable<${name}>? = null`, `present(${codec})`]
    : [`${name}? = null`, codec];
}

/** Kotlin's own types cannot join a sealed interface, so in a union each has a class that holds it. */
export const variantName = (type: Type): string =>
  nameOf(type) + ('name' in type || 'of' in type ? '' : 'Data');

export function comment(text = ''): string[] {
  const lines = prose(text, 11);
  return lines.length > 1
    ? ['/**', ...lines.map((line) => ` * ${line}`), ' */']
    : lines.map((line) => `/** ${line} */`);
}

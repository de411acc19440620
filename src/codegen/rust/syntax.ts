// Names, types and blocks, as Rust spells them.
import type { Type, Union } from '../description.js';
import { fill, indent, prose } from '../layout.js';
import { pascalCase, snakeCase } from '../names.js';

// prettier-ignore
const keywords = [
  'abstract', 'as', 'async', 'await', 'become', 'box', 'break', 'const', 'continue', 'do', 'dyn', 'else', 'enum', 'extern',
  'false', 'final', 'fn', 'for', 'gen', 'if', 'impl', 'in', 'let', 'loop', 'macro', 'match', 'mod', 'move', 'mut',
  'override', 'priv', 'pub', 'ref', 'return', 'static', 'struct', 'trait', 'true', 'try', 'type', 'typeof', 'unsafe',
  'unsized', 'use', 'virtual', 'where', 'while', 'yield',
];
/** The keywords that cannot be raw, and the fields that our structs have besides Typst's. */
const taken = ['crate', 'self', 'super', 'extra', 'plain'];

export const fieldName = (key: string): string =>
  (keywords.includes(key) ? 'r#' : '') + snakeCase(key) + (taken.includes(key) ? '_' : '');

export const wordName = (word: string): string => (word === 'self' ? 'Itself' : pascalCase(word));

/** Without what the union's name already says: `Content::Heading`, `Gradient::Linear`. */
export function variantName(union: Union, type: Type): string {
  if (!('name' in type)) return type.is === 'list' ? 'Array' : pascalCase(type.is);
  const repeated = union.name === 'Content' ? 'Element' : union.name;
  return type.name.replace(new RegExp(`^${repeated}|${repeated}$`), '').replace(/^Self$/, 'Itself');
}

export const isByte = (type: Type): boolean => type.is === 'int' && type.range?.join() === '0,255';

export function typeName(type: Type): string {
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
      // Few elements have one, and it is large.
      return type.name === 'Resolved' ? 'Box<Resolved>' : type.name;
  }
}

export const comment = (text = '', mark = '///'): string[] => prose(text, 8).map((line) => `${mark} ${line}`);

export const block = (open: string, lines: string[]): string[] =>
  lines.length > 0 ? [`${open} {`, ...indent(lines), '}'] : [`${open} {}`];

export const invoke = (macro: string, pieces: string[]): string =>
  block(`${macro}!`, fill(pieces, 4)).join('\n');
export const braced = (items: string[]): string[] => ['{', ...items.map((item) => `${item},`), '}'];

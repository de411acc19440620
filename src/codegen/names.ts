import type { ElementName } from '../../grammar/names.js';
import type { Type } from './description.js';

const symbolNames: Record<string, string> = {
  '(': 'paren',
  '[': 'bracket',
  '{': 'brace',
  '|': 'bar',
  '||': 'double-bar',
};

const wordsOf = (key: string): string[] => (symbolNames[key] ?? key).split(/[-.]/);

export const pascalCase = (key: string): string =>
  wordsOf(key)
    .map((word) => word[0]!.toUpperCase() + word.slice(1))
    .join('');
export const camelCase = (key: string): string =>
  pascalCase(key).replace(/^./, (first) => first.toLowerCase());
export const snakeCase = (key: string): string => wordsOf(key).join('_');

/** These differ from later names only by a hyphen, and two JVM classes cannot differ only in case on macOS or Windows. */
const legacyNames: readonly ElementName[] = ['alignpoint', 'mathstyle'];

export const elementClassName = (func: ElementName): string =>
  `${legacyNames.includes(func) ? 'Legacy' : ''}${pascalCase(func)}Element`;

/** A name for any type, to build other names from: `Length`, `Int`, `ListOfContent`. */
export function nameOf(type: Type): string {
  if ('name' in type) return type.name;
  if (type.is === 'nullable') return `Nullable${nameOf(type.of)}`;
  return pascalCase(type.is) + ('of' in type ? `Of${nameOf(type.of)}` : '');
}

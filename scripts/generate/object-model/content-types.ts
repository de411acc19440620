// Writes the element table as TypeScript types for the tagged format.
import { elementNames, type ElementName } from '../../../grammar/names.js';
import type { FieldType, NativeType } from '../../../src/model/field-type.js';
import { fieldsOf } from '../../../src/model/lookup.js';
import { requiredFields } from '../../../src/model/required.js';

const nativeTypes: Record<NativeType, string> = {
  none: 'null',
  bool: 'boolean',
  int: 'number',
  float: 'number | Float',
  str: 'string',
  content: 'Content',
};

const quote = (word: string): string => `'${word}'`;
const propertyName = (key: string): string => (key.includes('-') ? quote(key) : key);
const typeName = (name: ElementName): string =>
  `${name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())}Element`;

function typeText(type: FieldType): string {
  if (type.any) return 'Tagged';
  const members = type.natives.map((native) => nativeTypes[native]);
  if (!type.natives.includes('str')) members.push(...type.keywords.map(quote));
  if (type.values.length > 0) members.push(`ValueOf<${type.values.map(quote).join(' | ')}>`);
  if (type.items) members.push(`Array<${typeText(type.items)}>`);
  if (type.entries) {
    const entries = [...type.entries].map(([key, entry]) => `${propertyName(key)}?: ${typeText(entry)}`);
    members.push(`Dictionary<{ ${entries.join('; ')} }>`);
  }
  if (type.otherEntries) members.push(`Dictionary<Record<string, ${typeText(type.otherEntries)}>>`);
  return members.join(' | ');
}

function declaration(name: ElementName): string {
  const properties = [...fieldsOf(name)!].map(([key, { type }]) => {
    const property = key === 'func' ? 'callback' : propertyName(key);
    return `  ${property}${requiredFields(name).includes(key) ? '' : '?'}: ${typeText(type)};\n`;
  });
  return `type ${typeName(name)} = {\n  func: ${quote(name)};\n${properties.join('')}  resolved?: Resolved<Record<string, Tagged>>;\n};\n`;
}

export const contentTypes = (): string => `\
// Generated from src/model/elements.ts by \`npm run generate\`. Do not edit.
import type { Float, Value, ValueOf } from '../../grammar/types.js';
import type { Resolved } from './resolved.js';

/** Any data in the tagged format. */
export type Tagged = null | boolean | number | bigint | string | Value | Float | Content | Tagged[] | Dictionary;

export interface Dictionary<Entries = Record<string, Tagged>> {
  type: 'dictionary';
  entries: Entries;
}

/** An element of any release. Elements that share a name, such as \`list.item\` and \`enum.item\`, share a member. */
export type Content =
${elementNames.map((name) => `  | ${typeName(name)}`).join('\n')};

${elementNames.map(declaration).join('\n')}`;

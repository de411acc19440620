// Writes the table of shapes as the TypeScript types that the package exports.
import { channelSpaces, colorSpaceNames } from '../../grammar/forms/color-spaces.js';
import { elementNames, typeWords } from '../../grammar/names.js';
import { shapes, type ObjectShape, type Shape } from '../../src/tagged/shapes.js';

/** `Function` and `Symbol` are JavaScript's own. */
const renamed: Record<string, string> = { function: 'Func', symbol: 'Sym', number: 'number' };
const typeName = (name: string): string =>
  renamed[name] ?? name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());

const isChannelColor = (name: string): boolean => channelSpaces.some((space) => space === name);
/** A name would become part of the package's interface, so these are written out where they are used. */
const isAnonymous = (name: string): boolean => isChannelColor(name) || name.endsWith('-selector');

/** Long lists of words go by a name. Any string may name an element, so that users' code outlasts new releases. */
const namedWords = new Map([
  [elementNames.join(), 'string'],
  [colorSpaceNames.join(), 'ColorSpace'],
  [[...new Set(typeWords.map(({ name }) => name))].join(), 'TypeName'],
]);

const comment = (sentence: string | undefined, indent = ''): string =>
  sentence ? `${indent}/** ${sentence} */\n` : '';

const isBigint = (shape: Shape): boolean => typeof shape === 'object' && shape.is === 'bigint';
const bigintNote = ' One whose digits a number would change is a `bigint` at run time.';

function optionTexts(options: readonly Shape[]): string[] {
  // To add bigint would break code that narrows `Nested` by `typeof`, so its comment tells of it instead.
  const texts = options
    .filter((one) => !isBigint(one))
    .map((one) => (typeof one === 'string' && isChannelColor(one) ? 'ChannelColor' : typeText(one)));
  return [...new Set(texts)];
}

function typeText(shape: Shape): string {
  if (typeof shape === 'string') return isAnonymous(shape) ? anonymous(shape) : typeName(shape);
  switch (shape.is) {
    case 'finite':
    case 'non-finite':
    case 'integer':
      return 'number';
    case 'word':
      return namedWords.get(shape.words.join()) ?? shape.words.map((word) => `'${word}'`).join(' | ');
    case 'array': {
      const item = typeText(shape.items);
      if (shape.max === 2) return `[x: ${item}, y: ${item}]`;
      return item.includes('|') ? `(${item})[]` : `${item}[]`;
    }
    case 'union':
      return optionTexts(shape.options).join(' | ');
    case 'object':
      return `Record<string, ${typeText(shape.others!)}>`;
    default:
      return shape.is;
  }
}

/** Each member's name and declaration. An optional `repr` is left to `Printed`. */
function membersOf({ required, optional }: ObjectShape): [name: string, declaration: string][] {
  return Object.entries({ ...required, ...optional })
    .filter(([name]) => name !== 'repr' || name in required)
    .map(([name, shape]) => {
      const key = name.includes('-') ? `'${name}'` : name;
      return [name, `${key}${name in required ? '' : '?'}: ${typeText(shape)}`];
    });
}

function anonymous(name: string): string {
  const members = membersOf(shapes[name] as ObjectShape).map(([, declaration]) => declaration);
  return `(Printed & { ${members.join('; ')} })`;
}

const onePerLine = (options: string[]): string => options.map((option) => `\n  | ${option}`).join('');

function declaration(name: string, shape: Shape): string {
  if (typeof shape === 'string' || (shape.is !== 'object' && shape.is !== 'union'))
    throw new Error(`expected the shape of ${name} to be an object or a union`);
  const hasBigint = shape.is === 'union' && shape.options.some(isBigint);
  const head = `${comment(hasBigint ? shape.about + bigintNote : shape.about)}export`;
  if (shape.is === 'union')
    return `${head} type ${typeName(name)} =${onePerLine(optionTexts(shape.options))};\n`;
  const lines = membersOf(shape).map(([key, member]) => `${comment(shape.notes?.[key], '  ')}  ${member};\n`);
  if (shape.others) lines.push(`  [field: string]: ${typeText(shape.others)};\n`);
  return `${head} interface ${typeName(name)}${shape.optional.repr ? ' extends Printed' : ''} {\n${lines.join('')}}\n`;
}

const valueTypes = (): string => `\
// Generated from src/tagged/shapes.ts by \`npm run generate\`. Do not edit.
import type { ChannelSpace, ColorSpace } from './forms/color-spaces.js';
import type { TypeName } from './names.js';

export interface Printed {
  /** The original string, where the other members cannot give it back. Only an outermost value has it. */
  repr?: string;
}

/** A colour of one space: its channels as printed, and an \`alpha\` in percent where the space has one. */
export type ChannelColor<Space extends ChannelSpace = ChannelSpace> = Extract<${onePerLine(channelSpaces.map(anonymous))},
  { type: Space }
>;

${Object.entries(shapes)
  .filter(([name]) => name !== 'number' && !isAnonymous(name))
  .map(([name, shape]) => declaration(name, shape))
  .join('\n')}`;

/** The text of the generated file, by its path in the repository. */
export const valueTypeFiles = (): Record<string, string> => ({ 'grammar/types.generated.ts': valueTypes() });

// The JSON Schema of the tagged format, from the shapes of values and the table of elements.
// Objects are told apart with `if` on their tag, never with `anyOf` or `oneOf`: a validator that collects every
// error would descend once for each alternative, and so take time exponential in the depth of the data.
import { callbackKey, elementNames, type ElementName } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import type { FieldType, NativeType } from '../model/field-type.js';
import { fieldsOf } from '../model/lookup.js';
import { typesOf } from '../model/notation.js';
import { resolvedKey, resolvedMembers } from '../model/resolved.js';
import { nonFiniteNames } from './shape.js';
import { formatVersion, shapes, type ObjectShape, type Shape } from './shapes.js';
import { optionsOf, tagMembers } from './validate.js';

type Schema = Record<string, unknown>;

const jsonTypes: Record<NativeType, string> = {
  none: 'null',
  bool: 'boolean',
  int: 'integer',
  float: 'number',
  str: 'string',
  content: 'object',
};

const reference = (name: string): Schema => ({ $ref: `#/$defs/${name}` });
const among = (words: readonly string[]): Schema =>
  words.length === 1 ? { const: words[0] } : { enum: words };
const having = (member: string, schema: Schema | true = true): Schema => ({
  required: [member],
  properties: { [member]: schema },
});

/** The words that a discriminating member can hold in this shape. */
function wordsOf(shape: Shape, member: string): string[] {
  const words = optionsOf(shape).flatMap((leaf) => {
    const found = leaf.is === 'object' ? leaf.required[member] : undefined;
    return typeof found === 'object' && found.is === 'word' ? found.words : [];
  });
  return [...new Set(words)];
}

/** An object whose `member` picks the one schema that it must match. */
const switchOn = (member: string, cases: readonly [words: string[], schema: Schema][]): Schema => ({
  type: 'object',
  ...having(member, among(cases.flatMap(([words]) => words))),
  allOf: cases.map(([words, then]) => ({ if: having(member, among(words)), then })),
});

const typedOr = (typed: Schema, untyped: Schema): Schema => ({
  type: 'object',
  if: having('type'),
  then: typed,
  else: untyped,
});

function oneOfObjects(options: readonly Shape[]): Schema {
  if (options.length === 1) return schemaOf(options[0]!);
  const typed = options.filter((option) => wordsOf(option, 'type').length > 0);
  const untyped = options.find((option) => !typed.includes(option));
  if (untyped) return typedOr(oneOfObjects(typed), schemaOf(untyped));
  const member = wordsOf({ is: 'union', options }, 'type').length > 1 ? 'type' : 'kind';
  return switchOn(
    member,
    options.map((option) => [wordsOf(option, member), schemaOf(option)]),
  );
}

function unionSchema(options: readonly Shape[]): Schema {
  const objects = options.filter((option) => optionsOf(option).every((leaf) => leaf.is === 'object'));
  const alternatives = options.filter((option) => !objects.includes(option)).map(schemaOf);
  if (objects.length > 0) alternatives.push(oneOfObjects(objects));
  return alternatives.length === 1 ? alternatives[0]! : { anyOf: alternatives };
}

function groupRules(groups: readonly (readonly string[])[]): Schema {
  const dependencies = groups
    .filter((names) => names.length > 1)
    .flatMap((names) => names.map((name) => [name, names.filter((other) => other !== name)]));
  return {
    anyOf: groups.map(([first]) => having(first!)),
    ...(dependencies.length > 0 && { dependentRequired: Object.fromEntries(dependencies) }),
  };
}

function objectSchema({ required, optional, groups, others, without }: ObjectShape): Schema {
  const members = Object.entries({ ...required, ...optional }).map(([name, shape]) => [
    name,
    schemaOf(shape),
  ]);
  return {
    type: 'object',
    ...(Object.keys(required).length > 0 && { required: Object.keys(required) }),
    ...(members.length > 0 && {
      properties: { ...Object.fromEntries(members), ...(without && { [without]: false }) },
    }),
    additionalProperties: others ? schemaOf(others) : false,
    ...(groups && groupRules(groups)),
  };
}

function schemaOf(shape: Shape): Schema {
  if (typeof shape === 'string') return reference(shape);
  switch (shape.is) {
    case 'null':
    case 'boolean':
      return { type: shape.is };
    case 'finite':
      return { type: 'number' };
    case 'bigint':
      return { type: 'integer' };
    case 'non-finite':
      return among(nonFiniteNames);
    case 'integer':
      return { type: 'integer', minimum: shape.min, maximum: shape.max };
    case 'string':
      return { type: 'string', ...(shape.pattern && { pattern: shape.pattern.source }) };
    case 'word':
      return among(shape.words);
    case 'array':
      return {
        type: 'array',
        items: schemaOf(shape.items),
        ...(shape.min > 0 && { minItems: shape.min }),
        ...(shape.max !== undefined && { maxItems: shape.max }),
      };
    case 'union':
      return unionSchema(shape.options);
    case 'object':
      return objectSchema(shape);
  }
}

/**
 * A field takes any data: a hint can put any value there, and a string that fits no type stays a string.
 * A newer Typst may have further fields, and even one that is called `resolved`.
 */
const contentSchema = (func: Schema, fields: readonly string[]): Schema => ({
  type: 'object',
  required: ['func'],
  properties: {
    func,
    ...Object.fromEntries(fields.map((key) => [key, reference('data')])),
    [resolvedKey]: {
      if: { type: 'object', not: { anyOf: [having('type'), having('func')] } },
      then: reference('resolved'),
      else: reference('data'),
    },
  },
  additionalProperties: reference('data'),
});

const elementSchema = (name: ElementName): Schema =>
  contentSchema(
    among([name]),
    [...fieldsOf(name)!.keys()].map((key) => (key === 'func' ? callbackKey : key)),
  );

/** A member of `resolved`. Each has one type, and an object there is never wrapped. */
function memberSchema({ any, natives, values, keywords, items, otherEntries }: FieldType): Schema {
  if (any) return reference('data');
  if (items) return { type: 'array', items: memberSchema(items) };
  if (otherEntries) return { type: 'object', additionalProperties: memberSchema(otherEntries) };
  if (values[0]) return reference(values[0]);
  return keywords.length > 0 ? among(keywords) : { type: jsonTypes[natives[0]!] };
}

/** JSON whose arrays hold the definition `name`, and whose objects match `objects`. */
const jsonOf = (name: string, description: string, objects: Schema): Schema => ({
  description,
  anyOf: [
    ...['null', 'boolean', 'number', 'string'].map((type) => ({ type })),
    { type: 'array', items: reference(name) },
    objects,
  ],
});

const dictionaryOf = (name: string): Schema =>
  objectSchema({
    is: 'object',
    required: {
      type: { is: 'word', words: ['dictionary'] },
      entries: { is: 'object', required: {}, optional: {}, others: name },
    },
    optional: {},
  });

const taggedObject = (dictionary: string): Schema =>
  switchOn('type', [
    [['dictionary'], reference(dictionary)],
    ...['float', 'value'].map((name): [string[], Schema] => [wordsOf(name, 'type'), reference(name)]),
  ]);

/** An object whose `type` is a tag, and whose other keys all belong to that tag. */
const claimsTag = (): Schema => ({
  anyOf: [...tagMembers()].map(([tag, members]) => ({
    ...having('type', { const: tag }),
    propertyNames: among([...members]),
  })),
});

const fileDefinitions = (): Record<string, Schema> => ({
  data: jsonOf(
    'data',
    'Anything in a tagged file. An object is content if it has `func`, and else has `type`.',
    { type: 'object', if: having('func'), then: reference('content'), else: taggedObject('dictionary') },
  ),
  dictionary: dictionaryOf('data'),
  'plain-data': jsonOf('plain-data', 'Anything in a file that was upgraded with --plain-dictionaries.', {
    type: 'object',
    if: claimsTag(),
    then: taggedObject('plain-data-dictionary'),
    else: { additionalProperties: reference('plain-data') },
  }),
  'plain-data-dictionary': dictionaryOf('plain-data'),
  content: { description: 'Any element, known or not.', ...contentSchema({ type: 'string' }, []) },
  resolved: {
    description: 'What `--resolve` has learned of an element.',
    type: 'object',
    properties: Object.fromEntries(
      [...typesOf(resolvedMembers, { releases: everyRelease })].map(([key, type]) => [
        key,
        memberSchema(type),
      ]),
    ),
    additionalProperties: false,
  },
});

/** The JSON Schema, draft 2020-12, of a whole tagged file. */
export function taggedSchema(): object {
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `The tagged format of typst-repr, version ${formatVersion}`,
    description: 'A Typst export in which values that JSON lacks are objects with a `type`, not strings.',
    ...reference('data'),
    $defs: {
      ...fileDefinitions(),
      ...Object.fromEntries(Object.entries(shapes).map(([name, shape]) => [name, schemaOf(shape)])),
      ...Object.fromEntries(elementNames.map((name) => [`${name}-element`, elementSchema(name)])),
    },
  };
}

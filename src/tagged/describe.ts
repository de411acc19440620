// Says in words why data does not have a shape.
import { show } from '../base/errors.js';
import { classOf, isObject, isRecord } from '../base/plain-data.js';
import { constantOf, type Option } from './options.js';
import { nonFiniteNames, type Shape } from './shape.js';

function describe(shape: Shape): string {
  if (typeof shape === 'string')
    return shape === 'number' ? 'a number' : `a tagged ${shape.replace(/^nested.*/, 'value')}`;
  switch (shape.is) {
    case 'null':
      return 'null';
    case 'boolean':
      return 'true or false';
    case 'finite':
    case 'bigint':
      return 'a number';
    case 'non-finite':
      return nonFiniteNames.map(show).join(' or ');
    case 'integer':
      return shape.max === Number.MAX_SAFE_INTEGER
        ? `an integer${shape.min === 0 ? ', 0 or more' : ''}`
        : `an integer from ${shape.min} to ${shape.max}`;
    case 'string':
      return shape.pattern ? `a string that matches ${shape.pattern}` : 'a string';
    case 'word':
      return shape.words.length > 8
        ? `a name such as ${show(shape.words[0])}`
        : shape.words.map(show).join(' or ');
    case 'array':
      return shape.min === 0 ? 'an array' : `an array of ${shape.min}${shape.max ? '' : ' or more'} items`;
    case 'union':
      return shape.options.map(describe).join(' or ');
    case 'object':
      return 'an object';
  }
}

function describeFound(options: readonly Option[], data: unknown): string {
  if (!isRecord(data)) return isObject(data) && !Array.isArray(data) ? classOf(data) : show(data);
  if (data.type === undefined) return 'an object without `type`';
  const isKnownType = options.some((option) => constantOf(option, 'type') === data.type);
  return isKnownType ? `the kind ${show(data.kind)}` : `the type ${show(data.type)}`;
}

export const describeMismatch = (shape: Shape, options: readonly Option[], data: unknown): string =>
  `expected ${describe(shape)}, found ${describeFound(options, data)}`;

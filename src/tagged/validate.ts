// Checks data against a shape, and turns `"Infinity"` and its kin back into numbers.
import { setEntry } from '../../grammar/set-entry.js';
import type { Float, Value } from '../../grammar/types.js';
import { nestingError, ReprDataError, show } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { isRecord } from '../base/plain-data.js';
import { nonFiniteNames, shapes, type ObjectShape, type Shape } from './shapes.js';

type Plain = Exclude<Shape, string | { is: 'union' }>;
type Members = Record<string, unknown>;

const optionsByShape = new Map<Shape, readonly Plain[]>();

/** The shapes behind a name or a union. */
export function optionsOf(shape: Shape): readonly Plain[] {
  let options = optionsByShape.get(shape);
  if (!options) {
    options =
      typeof shape === 'string'
        ? optionsOf(shapes[shape]!)
        : shape.is === 'union'
          ? shape.options.flatMap(optionsOf)
          : [shape];
    optionsByShape.set(shape, options);
  }
  return options;
}

/** The one word that a discriminating member holds in this shape. */
function constantOf(shape: Plain, member: 'type' | 'kind'): string | undefined {
  const found = shape.is === 'object' ? shape.required[member] : undefined;
  return typeof found === 'object' && found.is === 'word' ? found.words[0] : undefined;
}

/** Whether this is the option meant, although its insides may be wrong. */
function matches(shape: Plain, data: unknown): boolean {
  switch (shape.is) {
    case 'null':
      return data === null;
    case 'boolean':
      return typeof data === 'boolean';
    case 'finite':
      return Number.isFinite(data);
    case 'bigint':
      return typeof data === 'bigint';
    case 'non-finite':
      return (
        (typeof data === 'number' || typeof data === 'string') &&
        nonFiniteNames.some((name) => name === String(data))
      );
    case 'integer':
      return Number.isInteger(data) && (data as number) >= shape.min && (data as number) <= shape.max;
    case 'string':
      return typeof data === 'string' && shape.pattern?.test(data) !== false;
    case 'word':
      return shape.words.includes(data as string);
    case 'array':
      return Array.isArray(data) && data.length >= shape.min && data.length <= (shape.max ?? Infinity);
    case 'object': {
      if (!isRecord(data) || (shape.without && shape.without in data)) return false;
      const [type, kind] = [constantOf(shape, 'type'), constantOf(shape, 'kind')];
      return (!type || type === data.type) && (!kind || kind === data.kind);
    }
  }
}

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

function describeFound(shape: Shape, data: unknown): string {
  if (!isRecord(data) || data.type === undefined)
    return isRecord(data) ? 'an object without `type`' : show(data);
  const isKnownType = optionsOf(shape).some((option) => constantOf(option, 'type') === data.type);
  return isKnownType ? `the kind ${show(data.kind)}` : `the type ${show(data.type)}`;
}

function reviveMembers(shape: ObjectShape, data: Members, steps: (string | number)[]): Members {
  const has = (name: string): boolean => data[name] !== undefined;
  const group = shape.groups?.find((names) => names.some(has) && !names.every(has));
  const missing = [...Object.keys(shape.required), ...(group ?? [])].find((name) => !has(name));
  if (missing) throw new ReprDataError('malformed', steps, `expected a member \`${missing}\``);
  if (shape.groups && !shape.groups.flat().some(has))
    throw new ReprDataError(
      'malformed',
      steps,
      `expected ${shape.groups.map(([name]) => `\`${name}\``).join(' or ')}`,
    );

  const revived: Members = {};
  for (const name of Object.keys(data)) {
    if (!has(name)) continue;
    const holder = [shape.required, shape.optional].find((members) => Object.hasOwn(members, name));
    const member = holder?.[name] ?? shape.others;
    if (!member) throw new ReprDataError('malformed', steps, `expected no member ${show(name)}`);
    setEntry(revived, name, reviveAt(member, data[name], steps, name));
  }
  return revived;
}

function reviveAt(shape: Shape, data: unknown, steps: (string | number)[], step: string | number): unknown {
  steps.push(step);
  if (steps.length > limits.taggedNesting) throw nestingError(steps, limits.taggedNesting);
  const revived = revive(shape, data, steps);
  steps.pop();
  return revived;
}

function revive(shape: Shape, given: unknown, steps: (string | number)[]): unknown {
  const data = typeof given === 'bigint' ? Number(given) : given;
  const option = optionsOf(shape).find((one) => matches(one, data));
  if (!option)
    throw new ReprDataError(
      'malformed',
      steps,
      `expected ${describe(shape)}, found ${describeFound(shape, data)}`,
    );
  if (option.is === 'object') return reviveMembers(option, data as Members, steps);
  if (option.is === 'array')
    return Array.from(data as unknown[], (item, index) => reviveAt(option.items, item, steps, index));
  return option.is === 'non-finite' ? Number(data) : data;
}

/** A checked copy of a tagged value that stands at `steps`. */
export const toValue = (data: unknown, steps: Steps = []): Value =>
  revive('value', data, [...steps]) as Value;

const valueOrFloat: Shape = { is: 'union', options: ['value', 'float'] };

/** The same in a tagged file, which can also hold a float that JSON lacks. */
export const toValueOrFloat = (data: unknown, steps: Steps = []): Value | Float =>
  revive(valueOrFloat, data, [...steps]) as Value | Float;

/** Whether `data` is a tagged value or a tagged float, in the right shape. */
export function isWellFormed(data: unknown): boolean {
  try {
    toValueOrFloat(data);
    return true;
  } catch (error) {
    if (error instanceof ReprDataError) return false;
    throw error;
  }
}

let membersByTag: Map<string, Set<string>> | undefined;

/** For each tag that a tagged file uses, the names that its objects can have. */
export function tagMembers(): ReadonlyMap<string, ReadonlySet<string>> {
  if (membersByTag) return membersByTag;
  membersByTag = new Map();
  for (const shape of [...optionsOf(valueOrFloat), ...optionsOf('nested-dictionary')] as ObjectShape[]) {
    const tag = constantOf(shape, 'type')!;
    membersByTag.set(
      tag,
      new Set([
        ...(membersByTag.get(tag) ?? []),
        ...Object.keys(shape.required),
        ...Object.keys(shape.optional),
      ]),
    );
  }
  return membersByTag;
}

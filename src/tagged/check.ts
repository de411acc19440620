// Checks data against a shape, and turns `"Infinity"` and its kin back into numbers.
// Data that needs no such change is returned as it is, not copied.
import { setEntry } from '../../grammar/set-entry.js';
import { nestingError, ReprDataError, show } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { isRecord } from '../base/plain-data.js';
import { describeMismatch } from './describe.js';
import { constantOf, optionsIn, type Option } from './options.js';
import { nonFiniteNames, type ObjectShape, type Shape, type ShapeTable } from './shape.js';

type Members = Record<string, unknown>;
/** The path to the data that is being checked. Checks push and pop it. */
type Trail = (string | number)[];
/** Gives the data with real numbers in it, or throws. */
type Check = (data: unknown, trail: Trail) => unknown;

const malformed = (trail: Trail, reason: string): ReprDataError =>
  new ReprDataError('malformed', trail, reason);

/** How many steps of the trail lead to the value itself. A check takes several frames of the stack for each further one. */
let valueStart = 0;

function checkAt(check: Check, data: unknown, trail: Trail, step: string | number): unknown {
  if (trail.push(step) - valueStart > limits.valueNesting) throw nestingError(trail, limits.valueNesting);
  const checked = check(data, trail);
  trail.pop();
  return checked;
}

function requireMembers({ required, groups }: ObjectShape, data: Members, trail: Trail): void {
  const has = (name: string): boolean => data[name] !== undefined;
  const group = groups?.find((names) => names.some(has) && !names.every(has));
  const missing = Object.keys(required).find((name) => !has(name)) ?? group?.find((name) => !has(name));
  if (missing) throw malformed(trail, `expected a member \`${missing}\``);
  if (groups && !groups.some(([name]) => has(name!)))
    throw malformed(trail, `expected ${groups.map(([name]) => `\`${name}\``).join(' or ')}`);
}

function objectCheck(shape: ObjectShape, checker: Checker): Check {
  const members = new Map(
    Object.entries({ ...shape.required, ...shape.optional }).map(([name, member]) => [
      name,
      { check: checker.checkOf(member), isRequired: name in shape.required },
    ]),
  );
  const other = shape.others ? { check: checker.checkOf(shape.others), isRequired: false } : undefined;
  const requiredCount = Object.keys(shape.required).length;

  return (given, trail) => {
    const data = given as Members;
    let result = data;
    let requiredFound = 0;
    for (const name in data) {
      const value = data[name];
      if (value === undefined) {
        if (result === data) result = { ...data };
        delete result[name];
        continue;
      }
      const member = members.get(name) ?? other;
      if (!member) {
        // A misspelt member is best reported by the name that it should have had.
        requireMembers(shape, data, trail);
        throw malformed(trail, `expected no member ${show(name)}`);
      }
      if (member.isRequired) requiredFound++;
      const checked = checkAt(member.check, value, trail, name);
      if (checked === value) continue;
      if (result === data) result = { ...data };
      setEntry(result, name, checked);
    }
    if (requiredFound < requiredCount || shape.groups) requireMembers(shape, data, trail);
    return result;
  };
}

function checkItems(check: Check, items: unknown[], trail: Trail): unknown[] {
  let result = items;
  for (let index = 0; index < items.length; index++) {
    const checked = checkAt(check, items[index], trail, index);
    if (checked === items[index]) continue;
    if (result === items) result = [...items];
    result[index] = checked;
  }
  return result;
}

function fits(option: Option, data: unknown): boolean {
  switch (option.is) {
    case 'finite':
      return Number.isFinite(data);
    case 'word':
      return option.words.includes(data as string);
    case 'integer':
      return Number.isInteger(data) && (data as number) >= option.min && (data as number) <= option.max;
    case 'string':
      return typeof data === 'string' && option.pattern?.test(data) !== false;
    case 'array':
      return Array.isArray(data) && data.length >= option.min && data.length <= (option.max ?? Infinity);
    case 'null':
      return data === null;
    case 'boolean':
      return typeof data === 'boolean';
    case 'non-finite':
      return typeof data !== 'object' && nonFiniteNames.some((name) => name === String(data));
    default:
      return false;
  }
}

/**
 * Whether a bigint must stay one. JSON writes the float 1e16 as `10000000000000000`, so digits that a number
 * would give back are taken for that number.
 */
const needsBigint = (integer: bigint): boolean =>
  BigInt.asIntN(64, integer) === integer && String(Number(integer)) !== String(integer);

/** An object among the options of a shape. Its check is built when data first needs it, since shapes recurse. */
interface Candidate {
  shape: ObjectShape;
  kind: string | undefined;
  check: Check | undefined;
}

function buildCheck(shape: Shape, checker: Checker): Check {
  const options = optionsIn(checker.table, shape);
  const plain = options.filter((option) => option.is !== 'object');
  const takesBigint = options.some((option) => option.is === 'bigint');
  const byTag = new Map<unknown, Candidate[]>();
  for (const option of options) {
    if (option.is !== 'object') continue;
    const tag = constantOf(option, 'type');
    byTag.set(tag, [
      ...(byTag.get(tag) ?? []),
      { shape: option, kind: constantOf(option, 'kind'), check: undefined },
    ]);
  }
  const untagged = byTag.get(undefined) ?? [];

  return (given, trail) => {
    if (typeof given === 'bigint' && takesBigint && needsBigint(given)) return given;
    const data = typeof given === 'bigint' ? Number(given) : given;
    if (isRecord(data)) {
      for (const candidate of byTag.get(data.type) ?? untagged) {
        const { shape, kind } = candidate;
        if ((kind && kind !== data.kind) || (shape.without && shape.without in data)) continue;
        return (candidate.check ??= objectCheck(shape, checker))(data, trail);
      }
    } else {
      for (const option of plain) {
        if (!fits(option, data)) continue;
        if (option.is === 'array') return checkItems(checker.checkOf(option.items), data as unknown[], trail);
        return option.is === 'non-finite' ? Number(data) : data;
      }
    }
    throw malformed(trail, describeMismatch(shape, options, data));
  };
}

/** Checks data against the shapes of one table. */
export class Checker {
  private readonly checks = new Map<Shape, Check>();

  constructor(readonly table: ShapeTable) {}

  /** The data, which stands at `steps`, with real numbers in it. */
  check(shape: Shape, data: unknown, steps: Steps): unknown {
    valueStart = steps.length;
    return this.checkOf(shape)(data, [...steps]);
  }

  checkOf(shape: Shape): Check {
    let check = this.checks.get(shape);
    if (!check) this.checks.set(shape, (check = buildCheck(shape, this)));
    return check;
  }
}

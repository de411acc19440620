// `upgrade` and `downgrade` for data in memory. Neither changes its argument.
import { copyData } from '../base/data.js';
import type { Tagged } from '../model/content.generated.js';
import { DataTree, rootCursor } from '../tree/data-tree.js';
import type { Operation } from '../tree/tree.js';
import { DowngradeOperation } from './downgrade-operation.js';
import { toPlan, type DowngradeOptions, type Plan, type UpgradeOptions } from './options.js';
import { Tally } from './tally.js';
import { UpgradeOperation } from './upgrade-operation.js';

/** What an export holds: JSON, and the numbers that YAML adds. */
export type Exported = null | boolean | number | bigint | string | Exported[] | { [key: string]: Exported };

/** Tagged data in which dictionaries are plain objects. */
export type PlainTagged = Tagged | PlainTagged[] | { [key: string]: PlainTagged };

function apply(operation: Operation, data: unknown): unknown {
  const root = rootCursor(copyData(data, operation.maxNesting));
  operation.run(new DataTree(), root, []);
  return root.value;
}

export function upgradeWith(
  data: unknown,
  plan: Plan,
  tally: Tally,
): [data: unknown, alreadyTagged: boolean] {
  const operation = new UpgradeOperation(plan, tally);
  const upgraded = apply(operation, data);
  if (plan.strict) tally.requireCertainty();
  return [upgraded, operation.isAlreadyTagged];
}

/**
 * A parsed export in the tagged format.
 * @throws ReprDataError if a string cannot be its hinted type, or under `strict`.
 */
export function upgrade(data: unknown, options?: UpgradeOptions & { plainDictionaries?: false }): Tagged;
export function upgrade(data: unknown, options: UpgradeOptions): PlainTagged;
export function upgrade(data: unknown, options: UpgradeOptions = {}): unknown {
  return upgradeWith(data, toPlan(options), new Tally())[0];
}

/**
 * Tagged data as a release exports it, and as `JSON.parse` would read that.
 * @throws ReprDataError if a tagged value is malformed, or the release has no such value.
 */
export function downgrade(data: unknown, options: DowngradeOptions = {}): Exported {
  return apply(new DowngradeOperation(options), data) as Exported;
}

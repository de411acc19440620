import type { Tagged } from '../model/content.generated.js';
import { DataTree, rootCursor } from '../tree/data-tree.js';
import { upgradeWith, type PlainTagged } from '../upgrade/data.js';
import { toPlan, type UpgradeOptions } from '../upgrade/options.js';
import type { Report } from './report.js';
import { Survey } from './survey.js';

/** Like `upgrade`, with the report that `typst-repr check --json` prints. */
export function upgradeWithReport(
  data: unknown,
  options?: UpgradeOptions & { plainDictionaries?: false },
): { data: Tagged; report: Report };
export function upgradeWithReport(
  data: unknown,
  options: UpgradeOptions,
): { data: PlainTagged; report: Report };
export function upgradeWithReport(
  data: unknown,
  options: UpgradeOptions = {},
): { data: unknown; report: Report } {
  const [plan, survey] = [toPlan(options), new Survey()];
  const [upgraded, alreadyTagged] = upgradeWith(data, plan, survey.tally);
  survey.scan(new DataTree(), rootCursor(data), []);
  return { data: upgraded, report: survey.report(plan.hints, alreadyTagged) };
}

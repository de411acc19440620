// The main entry. It imports nothing from Node, so it runs in browsers.
export { ReprSyntaxError, type ReprErrorCode } from '../grammar/errors.js';
export type { ElementName, TypeName, ValueType } from '../grammar/names.js';
export { releases, type Release } from '../grammar/releases.js';
export { typeOf } from '../grammar/rules.js';
export type * from '../grammar/types.js';
export { ReprDataError, type DataErrorCode } from './errors.js';
export type { ReleaseName, ReleaseOption } from './options.js';
export { parse } from './parse.js';
export { print, type PrintOptions } from './print.js';
export { stringify, type StringifyOptions } from './stringify.js';
export { tryParse, type ParseOptions } from './try-parse.js';
export * from './convert/index.js';
export type * from './model/content.generated.js';
export type { Counts, Finding, FindingKind, Loss, Report } from './report/report.js';
export { downgrade, upgrade, upgradeWithReport, type Exported, type PlainTagged } from './upgrade/data.js';
export type { GuessLevel } from './upgrade/decide.js';
export type { Hints } from './upgrade/hints.js';
export type { DowngradeOptions, UpgradeOptions } from './upgrade/options.js';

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

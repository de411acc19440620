export { isContent, isDictionary, isValue, type ContentOf } from './guards.js';
export { plainText, type PlainTextOptions } from './plain-text.js';
export { tableRows, type TableCell } from './table-rows.js';
export { walk, type Place, type Visitor } from './walk.js';
export type { ContentLoss, LossKind, LossOptions, LostPolicy } from './losses.js';
export type { Resolved } from '../model/resolved.js';

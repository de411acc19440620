export { toHex } from './hex.js';
export { toCss, type CssValue } from './css.js';
export { isContent, isDictionary, isValue, type ContentOf } from './guards.js';
export { toMm, toPt, type LengthOptions } from './length.js';
export { plainText, type PlainTextOptions } from './plain-text.js';
export { tableRows, type TableCell } from './table-rows.js';
export { toDate, toIso } from './time.js';
export { walk, type Place, type Visitor } from './walk.js';

export { toHex } from './hex.js';
export { toCss, type CssValue } from './css.js';
export { toMm, toPt, type LengthOptions } from './length.js';
export { toDate, toIso } from './time.js';

// Short ways to write resolved content.
import { text } from '../support/values.js';

export const styled = (set, child) => ({
  func: 'styled',
  child,
  styles: { type: 'styles' },
  ...(set && { resolved: { set } }),
});
export const item = (kind, body, fields = {}) => ({
  func: 'item',
  ...fields,
  body: typeof body === 'string' ? text(body) : body,
  ...(kind && { resolved: { kind } }),
});
export const quote = (double = true) => ({ func: 'smartquote', double });

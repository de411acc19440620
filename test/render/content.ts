// Short ways to write content. A string stands for its text.
import { dictionary, label } from '../support/values.js';

export const of = (func, body, fields = {}) => ({ func, body, ...fields });
export const [space, parbreak, linebreak] = ['space', 'parbreak', 'linebreak'].map((func) => ({ func }));
export const html = (tag, body, attrs = {}) => of('elem', body, { tag, attrs: dictionary(attrs) });
export const raw = (text, fields = {}) => ({ func: 'raw', text, ...fields });
export const link = (dest, body) => of('link', body, { dest });
export const ref = (name, fields = {}) => ({ func: 'ref', target: label(name), ...fields });
export const named = (name, element) => ({ ...element, label: label(name) });
export const styled = (set, child) => ({ func: 'styled', child, resolved: { set } });
export const math = (text, fields = {}) => of('equation', { func: 'symbol', text }, fields);
export const table = (columns, children, fields = {}) => ({ func: 'table', columns, children, ...fields });
export const numbered = (children, fields = {}) => ({
  func: 'enum',
  children: children.map((child) => (child.func === 'item' ? child : of('item', child))),
  ...fields,
});
export const aligned = (horizontal) => ({ type: 'alignment', horizontal });

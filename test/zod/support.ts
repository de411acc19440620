import { stringify } from '../../src/index.js';

export const asJson = (data) => JSON.parse(stringify(data));
export const issues = (schema, data) =>
  schema.safeParse(data).error?.issues.map(({ path, message }) => [path, message]);

export const text = { func: 'text', text: 'Hi' };
export const point = { type: 'length', pt: 1, em: 0 };
export const relativePoint = { type: 'relative', percent: 0, pt: 1, em: 0 };

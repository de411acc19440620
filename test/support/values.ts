// Short ways to write expected tagged data.
export const pt = (pt: number, em = 0) => ({ type: 'length', pt, em });
export const dictionary = (entries: object) => ({ type: 'dictionary', entries });
export const label = (name: string) => ({ type: 'label', name });
export const auto = { type: 'auto' };
export const text = (text: string) => ({ func: 'text', text });
export const space = { func: 'space' };
export const sequence = (...children) => ({ func: 'sequence', children });

// Short ways to write the content of a formula.
export const text = (text) => ({ func: 'text', text });
export const sym = (text) => ({ func: 'symbol', text });
export const space = { func: 'space' };

/** A string stands for its symbols and spaces. */
export const row = (...parts) => ({
  func: 'sequence',
  children: parts.flatMap((part) =>
    typeof part === 'string' ? [...part].map((char) => (char === ' ' ? space : sym(char))) : part,
  ),
});

export const inline = (...parts) => ({ func: 'equation', block: false, body: row(...parts) });
export const block = (...parts) => ({ ...inline(...parts), block: true });
export const styled = (set, child) => ({
  func: 'styled',
  child,
  styles: { type: 'styles' },
  ...(set && { resolved: { set } }),
});
export const label = (name) => ({ type: 'label', name });

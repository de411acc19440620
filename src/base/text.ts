// Wording and escaping for messages.

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const unicodeEscape = (char: string): string =>
  `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

const shortEscapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Makes text from the input safe to show: nothing in it can move the cursor or reorder a line. */
export const escapeControls = (text: string): string =>
  text.replace(
    /[^ -~\u00a0-\u061b\u061d-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g,
    (char) => shortEscapes[char] ?? unicodeEscape(char),
  );

/** One word of a command that the user can paste into a shell. */
export const shellWord = (word: string): string =>
  /^[\w./,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** ASCII loads faster. esbuild escapes everything but regular expressions, where an escape means the same. */
export const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The files that src/base/text-files.d.ts declares. */
export const textLoaders = { '.typ': 'text', '.py': 'text', '.rs': 'text', '.kt': 'text' };

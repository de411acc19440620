// Typst's writer follows YAML 1.1, where U+2028 and U+2029 are line breaks, and indents after them.
// A YAML 1.2 parser takes them for text.

const hasSeparator = /[\u2028\u2029]/;

/** The indentation of the literal block that a line opens, or 0 if its first line will tell. */
function blockIndent(line: string): number | undefined {
  let margin = 0;
  while (line[margin] === ' ' || /^[-?:] $/.test(line.slice(margin, margin + 2))) margin++;
  const [header, key, digit] = /(^|: )\|(\d?)[-+]?$/.exec(line.slice(margin)) ?? [];
  if (!header) return undefined;
  return digit ? margin + (key || margin === 0 ? Number(digit) : 0) : 0;
}

/** The text with a newline for each separator in a literal block. Every offset stays the same. */
export function withPlainBreaks(text: string): string {
  if (!hasSeparator.test(text)) return text;
  const pieces: string[] = [];
  // Inside a block, its indentation; 0 until its first line tells.
  let indent: number | undefined;
  for (let start = 0; start < text.length;) {
    const margin = /^ */.exec(text.slice(start, start + 4096))![0].length;
    const isEmpty = /[\n\u2028\u2029]/.test(text[start + margin] ?? '\n');
    if (indent === 0 && !isEmpty) indent = margin || undefined;
    if (indent !== undefined && !isEmpty && margin < indent) indent = undefined;

    const rest = indent === undefined ? /[^\n]*/y : /[^\n\u2028\u2029]*/y;
    rest.lastIndex = start;
    const line = rest.exec(text)![0];
    start += line.length + 1;
    pieces.push(line, start > text.length ? '' : '\n');
    indent ??= blockIndent(line);
  }
  return pieces.join('');
}

/** Puts the separators of a literal block's source back into its value. */
export function restoreSeparators(value: string, source: string): string {
  if (!hasSeparator.test(source)) return value;
  const breaks = source.match(/[\n\u2028\u2029]/g)!;
  let count = 0;
  return value.replace(/\n/g, () => breaks[count++] ?? '\n');
}

/** Typst quotes no string singly that has a space after a separator, so such spaces are indentation. */
export const unindentSeparators = (value: string): string => value.replace(/([\u2028\u2029]) +/g, '$1');

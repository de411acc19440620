// Nothing can be escaped between Markdown's dollars, and a reader that does not know them reads on. So a formula
// there is one line without a dollar, and looks like no tag, link, fence or list.

/** A formula that is displayed has a line of its own. */
export type Position = 'inline' | 'displayed' | 'cell';

const unicodeEscape = (char: string): string => `\\u{${char.charCodeAt(0).toString(16)}}`;

/** What would start a list or a quotation, or underline a heading. */
const blockStart = /^(?:[-+*]|\d+[.)])(?:\s|$)|^(?:>|#+(?:\s|$))|^[-=*\s]+$/;

/** In a string an escape means the same character. Outside one, a space means nothing. */
export function sourceInDollars(source: string, position: Position): string {
  const inString =
    /\\?([<$`~*]|(?<![a-z\d])_|&(?=#?\w+;)|\[(?=\^)|(?<=\^)\[|(?<=\])\(|(?<=www)\.|:(?=\/)|(?<=\w)@)|\\./gis;
  const line = source
    .replace(/"(?:\\.|[^"\\])*"|\\./gs, (piece) =>
      piece.replace(piece.startsWith('"') ? inString : /\\([<$`~])/, (found, char: unknown) =>
        typeof char === 'string' ? unicodeEscape(char) : found,
      ),
    )
    .replace(/<(?=[A-Za-z/!?])|\](?=\()|~(?=~~)|(?<!\\)&(?=#?\w+;)/g, '$& ')
    .replace(/[`$]/g, unicodeEscape)
    .replace(/[\r\n]+/g, ' ');
  if (position === 'cell') return line.replace(/\\?\|/g, '\\|');
  if (position === 'inline' || !blockStart.test(line)) return line;
  return line.replace(/\D/, (sign) => ({ '-': '−', '*': '∗' })[sign] ?? `\\${sign}`);
}

/** Some readers end a formula even at `\$`, so a dollar becomes its full-width form. */
export function latexInDollars(latex: string, position: Position): string {
  const line = latex
    .replace(/\\[\\$]/g, (pair) => (pair === '\\$' ? '\\text{＄}' : pair))
    .replace(/(?<!\\operatorname|\\tag)\*/g, '{\\ast}')
    .replace(/<(?=\S)|\](?=\()|\[(?=\^)|&(?=#?\w+;)/g, '$& ');
  // A rule in a matrix has no other spelling than a bar, so in a cell it is dashed.
  const barless = (found: string): string => (found === '|' ? '\\vert ' : found.replaceAll('|', ':'));
  if (position === 'cell') return line.replace(/\\begin\{array\}\{[^}]*\}|\|/g, barless);
  if (position === 'inline' || !blockStart.test(line)) return line;
  return line.replace(/^(.*?)((?: \\tag\*?\{.*)?)$/, '{$1}$2');
}

// Nothing can be escaped between Markdown's dollars, and a reader that does not know them reads on. So a formula
// there is one line without a dollar, and looks like no tag, link, fence or list.

const unicodeEscape = (char: string): string => `\\u{${char.charCodeAt(0).toString(16)}}`;

/** What would start a list or a quotation, or underline a heading, where a formula has a line of its own. */
const blockStart = /^(?:[-+*]|\d+[.)])(?:\s|$)|^(?:>|#+(?:\s|$))|^[-=*\s]+$/;

/** In a string an escape means the same character. Outside one, a space means nothing. */
export function sourceInDollars(source: string, inCell: boolean): string {
  const inString =
    /\\?([<$`~*]|(?<![a-z\d])_|&(?=#?\w+;)|\[(?=\^)|(?<=\])\(|(?<=www)\.|:(?=\/)|(?<=\w)@)|\\./gis;
  const line = source
    .replace(/"(?:\\.|[^"\\])*"|\\./gs, (piece) =>
      piece.replace(piece.startsWith('"') ? inString : /\\([<$`~])/, (found, char: unknown) =>
        typeof char === 'string' ? unicodeEscape(char) : found,
      ),
    )
    .replace(/<(?=[A-Za-z/!?])|\](?=\()|~(?=~~)|(?<!\\)&(?=#?\w+;)/g, '$& ')
    .replace(/[`$]/g, unicodeEscape)
    .replace(/[\r\n]+/g, ' ');
  const apart = blockStart.test(line)
    ? line.replace(/\D/, (sign) => ({ '-': '−', '*': '∗' })[sign] ?? `\\${sign}`)
    : line;
  return inCell ? apart.replace(/\\?\|/g, '\\|') : apart;
}

/** Some readers end a formula even at `\$`, so a dollar becomes its full-width form. */
export function latexInDollars(latex: string, inCell: boolean): string {
  const line = latex
    .replace(/\\[\\$]/g, (pair) => (pair === '\\$' ? '\\text{＄}' : pair))
    .replace(/(?<!\\operatorname|\\tag)\*/g, '{\\ast}')
    .replace(/<(?=\S)|\](?=\()|\[(?=\^)|&(?=#?\w+;)/g, '$& ');
  // A rule in a matrix has no other spelling, so there it is dashed.
  const bars = /\\begin\{array\}\{[^}]*\}|\|/g;
  const barless = inCell
    ? line.replace(bars, (found) => (found === '|' ? '\\vert ' : found.replaceAll('|', ':')))
    : line;
  return blockStart.test(barless) ? barless.replace(/^(.*?)((?: \\tag\*?\{.*)?)$/, '{$1}$2') : barless;
}

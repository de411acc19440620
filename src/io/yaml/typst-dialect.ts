// YAML exactly as `typst query --format yaml` writes it, so that a downgrade gives back the same bytes.
// No JavaScript library makes the same choices of style, escape and key length.
import { isTypstInteger, resolvePlain } from './scalars.js';
import { indented, type Dialect } from './writer.js';

const step = '  ';
const maxSimpleKeyBytes = 128;
const lineBreak = /[\n\u2028\u2029]/;
const unprintable = /[^\n -~\u00a0-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
const spaceBeforeBreak = / [\n\u2028\u2029]/;
const breakBeforeSpace = /[\n\u2028\u2029] /;
const notPlain = /^(?:---|\.\.\.|[ #,[\]{}&*!|>'"%@`]|[-?](?: |$))| $|:(?: |$)| #|[\u2028\u2029]/;

const escapes = new Map(
  Object.entries({
    '\0': '0',
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '\x1b': 'e',
    '"': '"',
    '\\': '\\',
    '\x85': 'N',
    '\u2028': 'L',
    '\u2029': 'P',
  }),
);

const escaped = new RegExp(`["\\\\\\n\\u2028\\u2029]|${unprintable.source}`, 'gu');

export function doubleQuoted(text: string): string {
  const escape = (char: string): string => {
    if (escapes.has(char)) return `\\${escapes.get(char)}`;
    const hex = char.codePointAt(0)!.toString(16).toUpperCase();
    return hex.length <= 2 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex}`;
  };
  return `"${text.replace(escaped, escape)}"`;
}

function literalBlock(text: string): string {
  const [last = '', beforeLast = '\n'] = [text.at(-1), text.at(-2)];
  const chomping = !lineBreak.test(last) ? '-' : lineBreak.test(beforeLast) ? '+' : '';
  const header = `|${/^[ \n\u2028\u2029]/.test(text) ? step.length : ''}${chomping}`;
  return header + indented(`\n${text}`, step);
}

function stringText(text: string, isSingleQuoted: boolean): string {
  if (unprintable.test(text) || spaceBeforeBreak.test(text)) return doubleQuoted(text);
  if (text.includes('\n')) return text.endsWith(' ') ? doubleQuoted(text) : literalBlock(text);
  if (!isSingleQuoted && !notPlain.test(text) && resolvePlain(text) === undefined && !isTypstInteger(text))
    return text;
  return breakBeforeSpace.test(text) ? doubleQuoted(text) : indented(`'${text.replaceAll("'", "''")}'`, step);
}

const endLine = (text: string): string => (lineBreak.test(text.at(-1)!) ? text : `${text}\n`);

export const typstDialect: Dialect = {
  string: (text, isSingleQuoted) => endLine(stringText(text, isSingleQuoted)),
  key(text) {
    const isSimple = !/[\n\r\x85\u2028\u2029]/.test(text) && Buffer.byteLength(text) <= maxSimpleKeyBytes;
    return isSimple ? `${stringText(text, false)}:` : `? ${endLine(stringText(text, false))}:`;
  },
  scalar: (text) => text,
  needsMarker: () => false,
  end: () => '\n',
};

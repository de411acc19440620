// YAML exactly as `typst query --format yaml` writes it, so that a downgrade gives back the same bytes.
// No JavaScript library makes the same choices of style, escape and key length.
import { Branch, SingleQuoted, type DocumentNode } from '../../tree/document.js';
import type { DocumentWriter } from '../document-writer.js';
import { resolvePlain, scalarText } from './scalars.js';

const step = 2;
const maxSimpleKeyBytes = 128;
const lineBreak = /[\n\u2028\u2029]/;
const unprintable = /[^\n -~\u00a0-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
const spaceBeforeBreak = / [\n\u2028\u2029]/;
const breakBeforeSpace = /[\n\u2028\u2029] /;
const notPlain = /^(?:---|\.\.\.|[ #,[\]{}&*!|>'"%@`]|[-?](?: |$))| $|:(?: |$)| #|[\u2028\u2029]/;
/** Integers that Typst's YAML library reads, beyond those of the core schema. */
const otherInteger = /^[-+]?0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)$/;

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

function doubleQuoted(text: string): string {
  const escape = (char: string): string => {
    if (escapes.has(char)) return `\\${escapes.get(char)}`;
    const hex = char.codePointAt(0)!.toString(16).toUpperCase();
    return !unprintable.test(char) ? char : hex.length <= 2 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex}`;
  };
  return `"${text.replace(/["\\]|[^ -~]/gu, escape)}"`;
}

/** Indents whatever follows a line break, but not an empty line. */
const indented = (text: string, indent: number): string =>
  text.replace(/[\n\u2028\u2029](?![\n\u2028\u2029]|$)/g, `$&${' '.repeat(indent)}`);

function literalBlock(text: string, indent: number): string {
  const [last = '', beforeLast = '\n'] = [text.at(-1), text.at(-2)];
  const chomping = !lineBreak.test(last) ? '-' : lineBreak.test(beforeLast) ? '+' : '';
  const header = `|${/^[ \n\u2028\u2029]/.test(text) ? step : ''}${chomping}`;
  return header + indented(`\n${text}`, indent);
}

function stringText(text: string, indent: number, isSingleQuoted: boolean): string {
  if (unprintable.test(text) || spaceBeforeBreak.test(text)) return doubleQuoted(text);
  if (text.includes('\n')) return text.endsWith(' ') ? doubleQuoted(text) : literalBlock(text, indent);
  if (!isSingleQuoted && !notPlain.test(text) && resolvePlain(text) === text && !otherInteger.test(text))
    return text;
  return breakBeforeSpace.test(text)
    ? doubleQuoted(text)
    : indented(`'${text.replaceAll("'", "''")}'`, indent);
}

const endLine = (text: string): string => (lineBreak.test(text.at(-1)!) ? text : `${text}\n`);

/** A node whose first line is already indented to `indent`. */
function block(node: DocumentNode, indent: number, scalarIndent = indent): string {
  if (typeof node === 'string') return endLine(stringText(node, scalarIndent, false));
  if (node instanceof SingleQuoted) return endLine(stringText(node.text, scalarIndent, true));
  if (!(node instanceof Branch)) return `${scalarText(node)}\n`;
  const { keys, values } = node;
  if (values.length === 0) return keys ? '{}\n' : '[]\n';

  const margin = ' '.repeat(indent);
  const inner = indent + step;
  const lines = values.map((value, index) => {
    const key = keys?.[index];
    if (key === undefined) return `- ${block(value, inner)}`;
    if (/[\n\r\x85\u2028\u2029]/.test(key) || Buffer.byteLength(key) > maxSimpleKeyBytes)
      return `? ${block(key, inner)}${margin}: ${block(value, inner)}`;
    const name = stringText(key, inner, false);
    if (!(value instanceof Branch) || value.values.length === 0) return `${name}: ${block(value, inner)}`;
    const below = value.keys ? inner : indent;
    return `${name}:\n${' '.repeat(below)}${block(value, below)}`;
  });
  return lines.join(margin);
}

export function typstWriter(): DocumentWriter {
  let documents = 0;
  return ({ node, opens, closes }) =>
    (opens && documents++ > 0 ? '---\n' : '') + block(node, 0, step) + (closes ? '\n' : '');
}

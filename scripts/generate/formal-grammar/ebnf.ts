import { startOf } from '../../../grammar/formal/productions.js';
import { fragments, quoted, terminals } from '../../../grammar/formal/terminals.js';
import { valueTypes } from '../../../grammar/names.js';
import { newestRelease, releases } from '../../../grammar/releases.js';
import type { Node, Section } from './recorded.js';

const width = 100;

/** Fills lines with pieces. Later lines start with `indent`. */
function filled(first: string, pieces: string[], indent: string): string {
  const lines = [first];
  for (const piece of pieces)
    if (lines.at(-1)!.length + piece.length >= width) lines.push(indent + piece);
    else lines[lines.length - 1] += ` ${piece}`;
  return lines.join('\n');
}

const comment = (text: string): string => filled('/*', text.match(/(?:`[^`]*`|\S)+/g)!, '   ') + ' */';

function write(node: Node): string {
  const grouped = (inner: Node, kinds: Node['kind'][]): string =>
    kinds.includes(inner.kind) ? `(${write(inner)})` : write(inner);
  switch (node.kind) {
    case 'literal':
      return quoted(node.text);
    case 'token':
    case 'rule':
      return node.name;
    case 'sequence':
      return node.nodes.map((one) => grouped(one, ['choice'])).join(' ');
    case 'choice':
      return node.nodes.map(write).join(' | ');
    case 'optional':
    case 'repeated':
      return grouped(node.node, ['choice', 'sequence']) + (node.kind === 'optional' ? '?' : '*');
  }
}

/** A line breaks neither inside quotes or a class, nor after a bar. */
const wordsOf = (body: string): string[] => body.match(/(?:\| )?(?:'[^']*'|"[^"]*"|\[[^\]]*\]|\S)+/g)!;

/** The alternatives or the steps of a production, each kept on one line where it fits. */
function piecesOf(body: Node): string[] {
  const pieces =
    body.kind === 'choice'
      ? body.nodes.map((node, index) => (index > 0 ? '| ' : '') + write(node))
      : body.kind === 'sequence'
        ? body.nodes.map((node) => write({ kind: 'sequence', nodes: [node] }))
        : [write(body)];
  return pieces.flatMap((piece) => (piece.length + 4 < width ? piece : wordsOf(piece)));
}

function definition(name: string, pieces: string[], remark?: string): string {
  return (remark ? `${comment(remark)}\n` : '') + filled(`${name} ::=`, pieces, '    ');
}

const heading = (title: string): string => `/* ---- ${title} ---- */`;

function preamble(): string[] {
  const renamed = valueTypes.filter((type) => startOf(type).name !== type);
  return [
    `The strings that Typst ${releases[0]} to ${newestRelease} export for values that JSON and YAML cannot hold. ` +
      'Generated from grammar/formal/; do not edit.',
    'The notation is that of the XML specification, with `\\p{…}` and `\\s` as in Unicode regular expressions. ' +
      'No white space is implied. The longest token wins, unless a remark says where it ends.',
    'A string of unknown type starts at `value`. One of a known type starts at the production of that name' +
      renamed.map((type) => `; \`${type}\` at \`${startOf(type).name}\``).join('') +
      '. docs/grammar.md lists the conditions that a value must meet as well.',
  ].map(comment);
}

export function ebnfOf(sections: Section[]): string {
  const blocks = [
    ...preamble(),
    ...sections.flatMap(({ title, rules }) => [
      heading(title),
      ...rules.map(({ name, body, remark }) => definition(name, piecesOf(body), remark)),
    ]),
    heading('Tokens'),
    ...terminals.map((one) => definition(one.name, wordsOf(one.definition), one.remark)),
    ...Object.entries(fragments).map(([name, body]) => definition(name, wordsOf(body))),
  ];
  return `${blocks.join('\n\n')}\n`;
}

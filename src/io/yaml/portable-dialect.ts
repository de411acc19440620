// Tagged YAML, which reads the same under YAML 1.1 and 1.2. js-yaml chooses how each string is quoted.
import { COLLECTION_STYLE, DUMP_SCHEMA, present, SCALAR_STYLE, type Node, type ScalarStyle } from 'js-yaml';
import { portableNumber } from './scalars.js';
import { doubleQuoted } from './typst-dialect.js';
import type { Dialect } from './writer.js';

const stringTag = 'tag:yaml.org,2002:str';

function stringNode(value: string, isSingleQuoted = false): Node {
  // The versions disagree on these line breaks, and on whether the others are numbers.
  const isRisky =
    /[\x85\u2028\u2029]/.test(value) ||
    /^[-+.]?\d[\d_.:]*(?:[eE][-+]?\d+)?$|^[-+]?0[box][\da-fA-F_]+$/.test(value);
  const isOneLine = !/[\n\x85\u2028\u2029]/.test(value);
  const style: ScalarStyle =
    isSingleQuoted && isOneLine
      ? SCALAR_STYLE.SINGLE_QUOTED
      : isRisky
        ? SCALAR_STYLE.DOUBLE_QUOTED
        : SCALAR_STYLE.PLAIN;
  return { kind: 'scalar', tag: stringTag, tagged: false, style, value };
}

const collection = { tagged: false, style: COLLECTION_STYLE.BLOCK } as const;
const itemOf = (node: Node): Node => ({
  ...collection,
  kind: 'sequence',
  tag: 'tag:yaml.org,2002:seq',
  items: [node],
});
const keyOf = (key: Node): Node => ({
  ...collection,
  kind: 'mapping',
  tag: 'tag:yaml.org,2002:map',
  items: [{ key, value: stringNode('x') }],
});

/** Double quotes for what we quote keep single ones for what Typst did, so a downgrade can tell them apart. */
const presented = (contents: Node): string =>
  present([{ contents, directives: [] }], {
    schema: DUMP_SCHEMA,
    lineWidth: -1,
    quoteStyle: 'double',
  }).replace(/(?<=\n)\.\.\.\n$/, '');

/** The library's regular expressions overflow the stack on a few million characters. */
const maxPresented = 2 ** 20;
const maxRemembered = 4096;

/** Keys and tags repeat, and the library is slow to start on each. */
function remembering(spell: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    let spelling = known.get(text);
    if (spelling !== undefined) return spelling;
    spelling = spell(text);
    if (known.size === maxRemembered) known.clear();
    if (text.length <= 32) known.set(text, spelling);
    return spelling;
  };
}

const asItem = (node: Node): string => presented(itemOf(node)).slice('- '.length);
const unquotedItem = remembering((text) => asItem(stringNode(text)));

export const portableDialect: Dialect = {
  string(text, isSingleQuoted, isRoot) {
    if (text.length > maxPresented) return `${doubleQuoted(text)}\n`;
    if (isRoot) return presented(stringNode(text, isSingleQuoted));
    return isSingleQuoted ? asItem(stringNode(text, true)) : unquotedItem(text);
  },
  key: remembering((text) =>
    text.length > maxPresented
      ? `? ${doubleQuoted(text)}\n:`
      : presented(keyOf(stringNode(text))).slice(0, -' x\n'.length),
  ),
  scalar: portableNumber,
  // Through a pipe these would pass for JSON, and keep the spelling that only YAML 1.1 needs.
  needsMarker: (start) => /^(?:"|-?[\d.]+e[-+]\d+\n)/.test(start),
  // A last block that keeps its line breaks would keep an empty line too.
  end: (lastLeaf) => (/^\|\d?\+/.test(lastLeaf) ? '...\n' : '\n'),
};

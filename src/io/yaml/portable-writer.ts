// Tagged YAML, which reads the same under YAML 1.1 and 1.2.
import { COLLECTION_STYLE, DUMP_SCHEMA, present, SCALAR_STYLE, type Node, type ScalarStyle } from 'js-yaml';
import { Branch, SingleQuoted, type DocumentNode } from '../../tree/document.js';
import type { DocumentWriter } from '../document-writer.js';
import { portableNumber, scalarText } from './scalars.js';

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

function toAst(node: DocumentNode): Node {
  if (typeof node === 'string') return stringNode(node);
  if (node instanceof SingleQuoted) return stringNode(node.text, true);
  if (!(node instanceof Branch)) {
    const value = portableNumber(scalarText(node));
    return {
      kind: 'scalar',
      tag: DUMP_SCHEMA.checkImplicitScalarTag(value).tagName,
      tagged: false,
      style: SCALAR_STYLE.PLAIN,
      value,
    };
  }
  const { keys, values } = node;
  const style = COLLECTION_STYLE.BLOCK;
  if (!keys)
    return { kind: 'sequence', tag: 'tag:yaml.org,2002:seq', tagged: false, style, items: values.map(toAst) };
  const items = values.map((value, index) => ({ key: stringNode(keys[index]!), value: toAst(value) }));
  return { kind: 'mapping', tag: 'tag:yaml.org,2002:map', tagged: false, style, items };
}

export function portableWriter(): DocumentWriter {
  let documents = 0;
  return ({ node, opens, closes }) => {
    // Double quotes for what we quote keep single ones for what Typst did, so a downgrade can tell them apart.
    const text = present([{ contents: toAst(node), directives: [] }], {
      schema: DUMP_SCHEMA,
      lineWidth: -1,
      seqNoIndent: true,
      quoteStyle: 'double',
    });
    // `...` ends a document whose last block keeps its line breaks; more items must not come after it.
    const isOpenEnded = text.endsWith('\n...\n');
    const marker = opens && documents++ > 0 ? '---\n' : '';
    return (
      marker + (isOpenEnded ? (closes ? text : text.slice(0, -'...\n'.length)) : text + (closes ? '\n' : ''))
    );
  };
}

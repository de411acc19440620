// JSON to and from documents, for conversions to and from YAML.
import { ReprDataError } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import {
  Branch,
  Digits,
  DocumentTree,
  nodeAt,
  rootCursor,
  SingleQuoted,
  type DocumentNode,
} from '../../tree/document.js';
import type { Operation } from '../../tree/tree.js';
import { stringify } from '../../values/stringify.js';
import type { DocumentWriter } from '../document-writer.js';
import type { Stage } from '../stage.js';
import { JsonTree } from './json-tree.js';
import { JsonReader } from './reader.js';
import { stepsOf } from './splice.js';
import { nodeSize } from './tape.js';

function toDocument(tree: JsonTree, node: number): DocumentNode {
  const kind = tree.kind(node);
  if (kind === 'string') return tree.text(node);
  if (kind === 'scalar')
    return /^[tfn]/.test(tree.source(node))
      ? (tree.toData(node) as boolean | null)
      : new Digits(tree.source(node));
  const branch = new Branch([], kind === 'object' ? [] : undefined, []);
  for (let child = tree.first(node); child !== undefined; child = tree.next(node, child)) {
    branch.keys?.push(tree.key(child));
    branch.offsets!.push(tree.start(child));
    branch.values.push(toDocument(tree, child));
  }
  return branch;
}

/** Reads JSON part by part, and writes it in another format. */
export function fromJson(operation: Operation, write: DocumentWriter): Stage {
  let written: string[] = [];
  // An item is written once it is known whether it is the last.
  let held: { node: DocumentNode; opens: boolean } | undefined;

  const reader: JsonReader = new JsonReader(operation.maxNesting * limits.yamlNestingShare, {
    part(index) {
      if (reader.tape.length > 2 * nodeSize * limits.yamlItemEntries)
        throw new ReprDataError(
          'unsupported',
          stepsOf(index),
          `expected at most ${limits.yamlItemEntries} entries in one top-level item of YAML`,
          'JSON output has no such limit',
        );
      const documents = new DocumentTree(true);
      const root = rootCursor(toDocument(tree, 0), tree.start(0));
      try {
        operation.run(documents, root, stepsOf(index));
      } catch (error) {
        if (documents.blamed !== undefined) reader.blamed = [documents.blamed, documents.blamed + 1];
        throw error;
      }
      if (held) written.push(write({ ...held, closes: false }));
      if (index === undefined) written.push(write({ node: nodeAt(root), opens: true, closes: true }));
      else held = { node: root.parent, opens: index === 0 };
    },
    closeArray() {
      written.push(write({ ...(held ?? { node: new Branch([]), opens: true }), closes: true }));
      held = undefined;
    },
  });
  const tree = new JsonTree(reader);

  function take(): Buffer[] {
    const text = written.join('');
    written = [];
    return [Buffer.from(text)];
  }
  return {
    push(chunk) {
      reader.push(chunk);
      return take();
    },
    finish() {
      reader.finish();
      return take();
    },
  };
}

/** Writes one line for each root. In an old export a float that JSON lacks is `null`, as Typst writes it. */
export function jsonWriter(isTagged: boolean): DocumentWriter {
  function toJson(node: DocumentNode): string {
    if (node instanceof Digits) return node.text;
    if (node instanceof SingleQuoted) return JSON.stringify(node.text);
    if (!(node instanceof Branch)) return isTagged ? stringify(node) : JSON.stringify(node);
    const { keys, values } = node;
    return keys
      ? `{${values.map((value, index) => `${JSON.stringify(keys[index])}:${toJson(value)}`).join(',')}}`
      : `[${values.map(toJson).join(',')}]`;
  }
  return ({ node, opens, closes }) => {
    const json = toJson(node);
    return (opens ? '' : ',') + json.slice(opens ? 0 : 1, closes ? undefined : -1) + (closes ? '\n' : '');
  };
}

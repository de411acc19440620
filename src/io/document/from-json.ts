import { limits } from '../../base/limits.js';
import type { Operation } from '../../tree/tree.js';
import { JsonTree } from '../json/json-tree.js';
import { JsonReader, type PartHandler } from '../json/reader.js';
import { stepsOf } from '../json/splice.js';
import type { Stage } from '../stage.js';
import { Document, rootNode } from './document.js';
import type { DocumentWriter } from './writer.js';

function copy(tree: JsonTree, source: number, document: Document, node: number): void {
  const kind = tree.kind(source);
  if (kind === 'string') return document.set(node, kind, tree.text(source));
  if (kind === 'scalar') return document.set(node, kind, tree.source(source));
  document.set(node, kind);
  let last: number | undefined;
  for (let child = tree.first(source); child !== undefined; child = tree.next(source, child)) {
    last = document.add(node, last, kind === 'object' ? tree.key(child) : undefined, tree.start(child));
    copy(tree, child, document, last);
  }
}

/** Reads JSON part by part, for a writer of another format. */
export function fromJson(operation: Operation, writer: DocumentWriter): Stage {
  const { preview, maxNesting, maxTaggedNesting = maxNesting } = operation;
  const handler: PartHandler = {
    preview: preview && ((index) => preview(tree, 0, [index])),
    part(index) {
      const document = new Document(tree.start(0));
      copy(tree, 0, document, document.add());
      try {
        operation.run(document, rootNode, stepsOf(index));
        writer.part(document, index);
      } catch (error) {
        if (document.blamed !== undefined) reader.blamed = [document.blamed, document.blamed + 1];
        throw error;
      }
    },
    closeArray: (length) => writer.closeArray(length),
  };
  const inYaml = (levels: number): number => Math.min(levels, limits.yamlNesting);
  const reader: JsonReader = new JsonReader(inYaml(maxNesting), handler, inYaml(maxTaggedNesting));
  const tree: JsonTree = new JsonTree(reader);
  return {
    push(chunk) {
      reader.push(chunk);
      return writer.take();
    },
    finish() {
      reader.finish();
      return writer.take();
    },
  };
}

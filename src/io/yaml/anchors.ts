// Typst writes no anchors, but people do. An alias becomes a copy, within a budget for the whole file.
import { nestingError, ReprDataError } from '../../base/errors.js';
import { limits } from '../../base/limits.js';
import { Document, rootNode, type Shape } from '../document/document.js';

export class Anchors {
  private readonly nodes = new Map<string, Document>();
  private budget: number = limits.yamlAliasNodes;

  constructor(private readonly maxNesting: number) {}

  /** An anchor holds only within its document. */
  clear(): void {
    this.nodes.clear();
  }

  /** A collection takes the name as it opens, and has nothing to give before it closes. */
  open(name: string): void {
    this.nodes.delete(name);
  }

  /** Keeps a copy, since the node itself is about to be edited. */
  define(name: string, document: Document, node: number): void {
    const kept = new Document(0);
    this.copy(document, node, kept, kept.add(), 0);
    this.nodes.set(name, kept);
  }

  defineLeaf(name: string, shape: Shape, text: string): void {
    const leaf = new Document(0);
    leaf.set(leaf.add(), shape, text);
    this.define(name, leaf, rootNode);
  }

  expand(name: string, document: Document, node: number, depth: number): void {
    const kept = this.nodes.get(name);
    if (!kept)
      throw new ReprDataError(
        'unsupported',
        [],
        'invalid YAML: expected an alias of a complete, earlier node',
      );
    this.copy(kept, rootNode, document, node, depth);
  }

  private copy(from: Document, source: number, to: Document, node: number, depth: number): void {
    const text = from.isLeaf(source) ? from.text(source) : undefined;
    this.spend(1, text);
    to.set(node, from.shape(source), text);
    if (text !== undefined) return;
    if (depth >= this.maxNesting) throw nestingError([], this.maxNesting);
    let last: number | undefined;
    for (let child = from.first(source); child !== undefined; child = from.next(source, child)) {
      const key = from.kind(source) === 'object' ? from.key(child) : undefined;
      this.spend(0, key);
      this.copy(from, child, to, (last = to.add(node, last, key)), depth + 1);
    }
  }

  private spend(nodes: number, text = ''): void {
    if ((this.budget -= nodes + (text.length >> 6)) >= 0) return;
    throw new ReprDataError(
      'unsupported',
      [],
      `expected anchors and aliases to expand to at most ${limits.yamlAliasNodes} nodes`,
      'Typst never writes aliases',
    );
  }
}

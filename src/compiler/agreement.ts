// Asking can change a document, so an answer counts only where it describes the plain export.
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { Trail } from '../tree/trail.js';
import { keysOf, type Operation, type Tree } from '../tree/tree.js';
import type { Answer } from './answers.js';

function lengthOf<Node>(tree: Tree<Node>, array: Node): number {
  let length = 0;
  for (let item = tree.first(array); item !== undefined; item = tree.next(array, item)) length++;
  return length;
}

/** Whether the answer is about this very node, apart from what the node holds. */
function describes<Node>({ entry, type, children }: Answer, tree: Tree<Node>, node: Node): boolean {
  switch (tree.kind(node)) {
    case 'string':
      return tree.text(node) === (Array.isArray(entry) && !children ? entry[1] : entry);
    case 'scalar': {
      const data = tree.toData(node);
      if (type === 'float') return data === null || !Number.isFinite(Number(data));
      return (typeof data === 'bigint' ? Number(data) : data) === entry;
    }
    case 'array':
      return type === 'array' && children!.size === lengthOf(tree, node);
    case 'object': {
      const keys = keysOf(tree, node);
      if (type === 'dictionary')
        return keys.length === children!.size && keys.every((key) => children!.has(key));
      // An export starts content with its name, and up to 0.9 leaves some fields out.
      return type === 'content' && keys[0] === 'func' && keys.slice(1).every((key) => children!.has(key));
    }
  }
}

/** Reads an export, and deletes each answer that disagrees with it. */
export class Agreement implements Operation {
  readonly maxNesting = limits.nesting;
  private readonly disagreements: Steps[] = [];
  private readonly rootLength: number | undefined;
  private isRootRight = true;
  private items = 0;

  constructor(private readonly root: Answer) {
    this.rootLength = root.type === 'array' ? root.children!.size : undefined;
  }

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    if (steps.length > 0) this.checkChild(this.root, tree, part, new Trail([this.items++]));
    else if ((this.isRootRight = describes(this.root, tree, part)))
      this.descend(this.root, tree, part, new Trail());
  }

  /** The answers that are left once the whole export has been read, and the places that have lost theirs. */
  finish(): { answers?: Answer; disagreements: Steps[] } {
    const { root, items } = this;
    const isRight = items > 0 ? this.rootLength === items : this.isRootRight;
    return isRight ? { answers: root, disagreements: this.disagreements } : { disagreements: [[]] };
  }

  private checkChild<Node>(parent: Answer, tree: Tree<Node>, node: Node, trail: Trail): void {
    const answer = parent.child(trail.step);
    if (answer && describes(answer, tree, node)) return this.descend(answer, tree, node, trail);
    parent.children?.delete(trail.step);
    this.disagreements.push([...trail.steps]);
  }

  private descend<Node>(answer: Answer, tree: Tree<Node>, parent: Node, trail: Trail): void {
    if (!answer.children) return;
    let child = trail.first(tree, parent);
    if (answer.type === 'content') child = trail.next(tree, parent, child!);
    for (; child !== undefined; child = trail.next(tree, parent, child))
      this.checkChild(answer, tree, child, trail);
  }
}

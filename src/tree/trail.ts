import type { Steps } from '../base/path.js';
import type { Tree } from './tree.js';

/**
 * The path of a walk. It follows a loop over the children of a node, which takes no further frame of the stack:
 * `for (let child = trail.first(tree, node); child !== undefined; child = trail.next(tree, node, child))`.
 * A loop that is left early, as by an error, leaves the path at that child.
 */
export class Trail {
  /** Made with a string in it, so that the engine sees one kind of array in every trail. */
  private readonly path: (string | number)[] = [''];

  constructor(start: Steps = []) {
    this.restart(start);
  }

  restart(start: Steps): void {
    while (this.path.length > 0) this.path.pop();
    for (const step of start) this.path.push(step);
  }

  /** These two are for a hot loop that skips most children. Elsewhere, use `first` and `next`, or `at`. */
  enter(step: string | number): void {
    this.path.push(step);
  }

  leave(): void {
    this.path.pop();
  }

  /** It changes as the walk goes on, so copy it to keep it. */
  get steps(): Steps {
    return this.path;
  }

  get depth(): number {
    return this.path.length;
  }

  /** The key or index of the present child. */
  get step(): string | number {
    return this.path[this.path.length - 1]!;
  }

  first<Node>(tree: Tree<Node>, parent: Node): Node | undefined {
    const child = tree.first(parent);
    if (child !== undefined) this.path.push(tree.kind(parent) === 'object' ? tree.key(child) : 0);
    return child;
  }

  next<Node>(tree: Tree<Node>, parent: Node, child: Node): Node | undefined {
    const { path, step } = this;
    const next = tree.next(parent, child);
    if (next === undefined) path.pop();
    else path[path.length - 1] = typeof step === 'number' ? step + 1 : tree.key(next);
    return next;
  }

  /** Does some work one step further down, in a tree or in plain data. It comes back up even after an error. */
  at<Result>(step: string | number, work: () => Result): Result {
    const depth = this.path.push(step) - 1;
    try {
      return work();
    } finally {
      while (this.path.length > depth) this.path.pop();
    }
  }
}

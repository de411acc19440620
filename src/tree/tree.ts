import type { Steps } from '../base/path.js';

export type Kind = 'array' | 'object' | 'string' | 'scalar';

/**
 * What can be written into a tree: plain tagged data, in which a member that is `undefined` counts as absent.
 * A non-finite number is written as an export has it if it stands alone, and else as a tagged value has it.
 */
export type Replacement = object | string | number | bigint | boolean | null;

/** What the objects of one tree share that have the same keys in the same order, and the same string as `func`. */
export interface Outline {
  /** What a walk has worked out for all of them. */
  memo: unknown;
}

/**
 * Data that the walks read and edit, whether it is JSON bytes, YAML or objects in memory.
 * Edits must come in document order. `depth` counts the containers around the node in the input.
 */
export interface Tree<Node> {
  kind(node: Node): Kind;
  first(parent: Node): Node | undefined;
  next(parent: Node, child: Node): Node | undefined;
  /** The key of a member of an object. Keys can repeat. */
  key(member: Node): string;
  text(node: Node): string;
  toData(node: Node): unknown;
  /** The node as JSON spells it, where the tree has that text at hand, and its length in bytes. */
  source?(node: Node): string;
  sourceLength?(node: Node): number;
  /** Known for most objects, where the tree keeps track of it. */
  outlineOf?(object: Node): Outline | undefined;
  /** Remembers the node that an error is about to be thrown for. */
  blame(node: Node): void;

  replace(node: Node, replacement: Replacement, depth: number): void;
  rename(member: Node, key: string): void;
  /** Adds a last member to an object, after the edits inside it. `depth` is the object's. */
  append(object: Node, key: string, data: Replacement, depth: number): void;
  /** Removes a member, in place of any edit inside it. `next` still leads on from it. */
  drop(object: Node, member: Node): void;
  /** These two enclose the edits inside an object that becomes `{"type": "dictionary", "entries": …}`. */
  beginWrap(node: Node, depth: number): void;
  endWrap(node: Node, depth: number): void;
  /** These two enclose the edits inside `entries`, which takes the place of its wrapper. */
  beginUnwrap(wrapper: Node, entries: Node): void;
  endUnwrap(wrapper: Node, entries: Node): void;
}

/** What is done to one file: its parts are the items of a root array, or whole roots. */
export interface Operation {
  readonly maxNesting: number;
  /** Set where tagged parts may be deeper. A reader then takes this much, and `run` refuses the other parts. */
  readonly maxTaggedNesting?: number;
  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void;
  /**
   * Set where the operation should see the first items of each root array before it edits any. Answers whether it
   * has seen enough. A reader may start again from the first item.
   */
  readonly preview?: <Node>(tree: Tree<Node>, part: Node, steps: Steps) => boolean;
}

/** Whether the part at these steps is a whole root, or the first item of one. */
export const startsRoot = (steps: Steps): boolean => (steps[0] ?? 0) === 0;

export function memberOf<Node>(tree: Tree<Node>, object: Node, key: string): Node | undefined {
  let member = tree.first(object);
  while (member !== undefined && tree.key(member) !== key) member = tree.next(object, member);
  return member;
}

/** The string under a key, if it is one. */
export function textOf<Node>(tree: Tree<Node>, object: Node, key: string): string | undefined {
  const member = memberOf(tree, object, key);
  return member !== undefined && tree.kind(member) === 'string' ? tree.text(member) : undefined;
}

export function keysOf<Node>(tree: Tree<Node>, object: Node): string[] {
  const keys: string[] = [];
  for (let member = tree.first(object); member !== undefined; member = tree.next(object, member))
    keys.push(tree.key(member));
  return keys;
}

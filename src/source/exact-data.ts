// Data from a file, with the two things that plain objects lose: the order of keys such as "2" and "1", and
// that `1.0` is a float.
import { setEntry } from '../../grammar/set-entry.js';
import { nestingError } from '../base/errors.js';
import type { Steps } from '../base/path.js';
import { copyTree, type Copying } from '../tree/copy.js';
import type { Tree } from '../tree/tree.js';

/** Levels of arrays and objects. The newest compilers parse no source that is nested half as deep. */
export const maxNesting = 512;

/** An object. It has a class of its own, since a caller's `Map` is not data. */
export class Members extends Map<string, unknown> {}

export class WholeFloat {
  constructor(readonly value: number) {}
}

/** The data under a node of a JSON or YAML file, which stands at `steps`. */
export function exactData<Node>(tree: Tree<Node>, root: Node, steps: Steps = []): unknown {
  const instead: Copying<Node>['instead'] = (node, kind, path) => {
    if (kind === 'string') return undefined;
    if (kind !== 'scalar') {
      if (path.length >= maxNesting) throw nestingError(path, maxNesting);
      return undefined;
    }
    const data = tree.toData(node);
    // The text of a number is its `source` in JSON, and its `text` in YAML.
    const isFloat = Number.isInteger(data) && /[.e]/i.test(tree.source?.(node) ?? tree.text(node));
    return isFloat ? new WholeFloat(data as number) : data;
  };
  return copyTree(tree, root, { instead, newObject: () => new Members() }, steps);
}

/** The members of an object of either kind, or `undefined` for any other data. */
export function membersOf(data: unknown): Members | undefined {
  if (data instanceof Members) return data;
  if (typeof data !== 'object' || data === null || Array.isArray(data) || data instanceof WholeFloat)
    return undefined;
  return new Members(Object.entries(data).filter(([, member]) => member !== undefined));
}

export function plainData(data: unknown): unknown {
  if (data instanceof WholeFloat) return data.value;
  if (Array.isArray(data)) return data.map(plainData);
  if (!(data instanceof Members)) return data;
  const plain = {};
  for (const [key, member] of data) setEntry(plain, key, plainData(member));
  return plain;
}

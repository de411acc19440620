// Finds content in a file's tree without copying what it holds.
import { callbackKey } from '../../grammar/names.js';
import { setEntry } from '../../grammar/set-entry.js';
import { resolvedKey } from '../model/resolved.js';
import { textOf, type Tree } from '../tree/tree.js';
import { isFamiliar, readElement, type Element } from './reader.js';

const unread = {};

/** The element that an object would be. Of its arrays and objects, only `resolved` is filled. */
export function elementAt<Node>(tree: Tree<Node>, object: Node): Element | undefined {
  if (textOf(tree, object, 'func') === undefined) return undefined;
  const data: Record<string, unknown> = {};
  for (let member = tree.first(object); member !== undefined; member = tree.next(object, member)) {
    const key = tree.key(member);
    const kind = tree.kind(member);
    const isCopied = kind === 'scalar' || key === 'func' || key === resolvedKey;
    // An old export repeats the key `func` for a callback.
    setEntry(
      data,
      key === 'func' && 'func' in data ? callbackKey : key,
      isCopied ? tree.toData(member) : unread,
    );
  }
  return readElement(data);
}

function holdsContent<Node>(tree: Tree<Node>, parent: Node): boolean {
  for (let child = tree.first(parent); child !== undefined; child = tree.next(parent, child)) {
    const kind = tree.kind(child);
    if (kind === 'object' && textOf(tree, child, 'func') !== undefined) return true;
    if (kind === 'array' && tree.kind(parent) === 'object' && holdsContent(tree, child)) return true;
  }
  return false;
}

/**
 * Where dictionaries are plain, one can have a key `func` of its own. So an object that the table does not know is
 * content only if it holds content.
 */
export const looksLikeContent = <Node>(tree: Tree<Node>, object: Node, element: Element): boolean =>
  isFamiliar(element) || holdsContent(tree, object);

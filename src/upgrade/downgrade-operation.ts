import { callbackKey } from '../../grammar/names.js';
import type { ReleaseSet } from '../../grammar/releases.js';
import type { Float, Value } from '../../grammar/types.js';
import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { tagMembers, toValueOrFloat } from '../tagged/validate.js';
import { Trail } from '../tree/trail.js';
import { keysOf, memberOf, textOf, type Operation, type Replacement, type Tree } from '../tree/tree.js';
import { namesNewer, releaseSetOf } from '../values/options.js';
import { printChecked } from '../values/print.js';
import type { DowngradeOptions } from './options.js';
import { claimedTag, entriesOf, glanceAt, isCallback, taggedContent } from './recognize.js';
import { Recent } from './recent.js';
import { isResolved } from './resolved.js';
import { Elements, type ElementSlots } from './slot.js';

/** Sees each tagged value with what takes its place. */
export type PrintListener = (value: Value | Float, printed: Replacement, steps: Steps) => void;

/** Turns a tagged file back into what a release exports. */
export class DowngradeOperation implements Operation {
  readonly maxNesting = limits.taggedNesting;
  private readonly releases: ReleaseSet;
  private readonly plainDictionaries: boolean;
  private readonly elements: Elements;
  private readonly recent = new Recent<undefined, Replacement>();
  /** The path in the tagged file. */
  private readonly trail = new Trail();
  /** How many values, dictionaries and keys have been changed. */
  edits = 0;

  constructor(
    options: DowngradeOptions,
    private readonly onPrint?: PrintListener,
  ) {
    this.releases = releaseSetOf(options);
    this.plainDictionaries = options.plainDictionaries ?? false;
    // Among plain dictionaries, an unknown `func` may be the user's own key.
    this.elements = new Elements(undefined, !this.plainDictionaries || namesNewer(options));
  }

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    this.trail.restart(steps);
    this.visit(tree, part);
  }

  private visit<Node>(tree: Tree<Node>, node: Node): void {
    const kind = tree.kind(node);
    if (kind === 'array') return this.children(tree, node);
    if (kind !== 'object' || glanceAt(tree, node) === 'text') return;
    const tag = this.tagOf(tree, node);
    const element = tag === undefined ? taggedContent(tree, node, this.elements) : undefined;
    if (tag !== undefined || element) this.edits++;
    if (element) this.content(tree, node, element);
    else if (tag === undefined) this.children(tree, node);
    else if (tag === 'dictionary') this.dictionary(tree, node);
    else tree.replace(node, this.printedOnce(tree, node), this.trail.depth);
  }

  /** A value that is spelled as an earlier one was prints the same, so `onPrint` does not see it again. */
  private printedOnce<Node>(tree: Tree<Node>, node: Node): Replacement {
    if (!tree.sourceLength || !this.recent.takes(tree.sourceLength(node))) return this.printed(tree, node);
    return this.recent.get(tree.source!(node), undefined, () => this.printed(tree, node));
  }

  /** The tag that an object is meant to have, even a misspelt one. A `type` among foreign keys is the user's. */
  private tagOf<Node>(tree: Tree<Node>, node: Node): string | undefined {
    if (this.plainDictionaries) return claimedTag(tree, node);
    const tag = textOf(tree, node, 'type');
    if (tag === undefined || textOf(tree, node, 'func') !== undefined) return undefined;
    if (tagMembers().has(tag)) return tag;
    const keys = keysOf(tree, node);
    return [...tagMembers().values()].some((members) => keys.every((key) => members.has(key)))
      ? tag
      : undefined;
  }

  private children<Node>(tree: Tree<Node>, parent: Node): void {
    const { trail } = this;
    for (let child = trail.first(tree, parent); child !== undefined; child = trail.next(tree, parent, child))
      this.visit(tree, child);
  }

  /** Content that has a `callback` to rename, or a `resolved` to drop. */
  private content<Node>(tree: Tree<Node>, content: Node, element: ElementSlots): void {
    const callback = memberOf(tree, content, callbackKey);
    const renames = callback !== undefined && isCallback(tree, callback, element);
    const swapped = renames ? this.swappedFuncs(tree, content) : undefined;
    const { trail } = this;
    for (
      let member = trail.first(tree, content);
      member !== undefined;
      member = trail.next(tree, content, member)
    ) {
      const key = trail.step as string;
      if (renames && key === callbackKey) tree.rename(member, 'func');
      if (swapped?.has(key)) tree.replace(member, swapped.get(key)!, this.trail.depth);
      else if (isResolved(tree, member)) tree.drop(content, member);
      else this.visit(tree, member);
    }
  }

  /** The name must be the first `func`, so where a tool has sorted `callback` to the front, the two trade values. */
  private swappedFuncs<Node>(tree: Tree<Node>, content: Node): Map<string, Replacement> | undefined {
    const keys = keysOf(tree, content);
    if (keys.indexOf('func') < keys.indexOf(callbackKey)) return undefined;
    const callback = memberOf(tree, content, callbackKey)!;
    const printed = tree.toData(callback) === null ? null : this.printed(tree, callback);
    return new Map([
      [callbackKey, textOf(tree, content, 'func')!],
      ['func', printed],
    ]);
  }

  private dictionary<Node>(tree: Tree<Node>, wrapper: Node): void {
    const entries = entriesOf(tree, wrapper);
    if (entries === undefined) {
      tree.blame(wrapper);
      throw new ReprDataError(
        'malformed',
        this.trail.steps,
        'expected a dictionary to have an object `entries`, and nothing else',
        this.advice(tree, wrapper),
      );
    }
    tree.beginUnwrap(wrapper, entries);
    this.trail.at('entries', () => this.children(tree, entries));
    tree.endUnwrap(wrapper, entries);
  }

  private printed<Node>(tree: Tree<Node>, node: Node): Replacement {
    try {
      const value = toValueOrFloat(tree.toData(node), this.trail.steps);
      const printed =
        value.type === 'float' ? value.value : printChecked(value, this.releases, this.trail.steps);
      this.onPrint?.(value, printed, this.trail.steps);
      return printed;
    } catch (error) {
      tree.blame(node);
      if (error instanceof ReprDataError) error.hint ??= this.advice(tree, node);
      throw error;
    }
  }

  private advice<Node>(tree: Tree<Node>, node: Node): string | undefined {
    return claimedTag(tree, node) ? undefined : 'if this is a plain dictionary, pass --plain-dictionaries';
  }
}

// Replaces each outermost piece of content in tagged data by a string, and makes dictionaries plain.
import { callbackKey } from '../../grammar/forms/content.js';
import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { withPaths } from '../content/check.js';
import { textOf } from '../content/plain-text.js';
import { located } from '../io/input-error.js';
import type { SourceOptions } from '../source/to-typst.js';
import type { Operation, Tree } from '../tree/tree.js';
import { claimedTag, entriesOf } from '../upgrade/recognize.js';
import { Elements } from '../upgrade/slot.js';

export const contentFormats = ['text', 'markdown', 'html', 'typst'] as const;
export type ContentFormat = (typeof contentFormats)[number];

type Write = <Node>(tree: Tree<Node>, content: Node, steps: Steps) => string;

/** Each format's code is loaded only when it is asked for. */
export async function writerOf(
  format: ContentFormat,
  options: SourceOptions & { inline?: boolean },
): Promise<Write> {
  if (format === 'typst') {
    const { exactToTypst } = await import('../source/to-typst.js');
    const { exactData } = await import('../source/exact-data.js');
    return (tree, content, steps) => exactToTypst(exactData(tree, content, steps), options, steps);
  }
  if (format === 'text')
    return (tree, content, steps) => {
      const data = tree.toData(content);
      return withPaths(data, steps, () => textOf(data));
    };
  const render =
    format === 'html' ? (await import('./html.js')).htmlOf : (await import('./markdown.js')).markdownOf;
  return (tree, content, steps) => render(tree.toData(content), { inline: options.inline }, steps);
}

export class RenderOperation implements Operation {
  readonly maxNesting = limits.taggedNesting;
  private readonly elements = new Elements(undefined);
  private steps: (string | number)[] = [];

  /** A `metadata` element shows nothing, so unless `keepsMetadata` is off, it stays and its value is rendered. */
  constructor(
    private readonly write: Write,
    private readonly keepsMetadata: boolean,
    private readonly onString?: (text: string) => void,
  ) {}

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    this.steps = [...steps];
    try {
      this.visit(tree, part);
    } catch (error) {
      // The text here is that of the upgrade, so its lines and columns would mislead.
      throw error instanceof ReprDataError ? located(error, {}) : error;
    }
  }

  private visit<Node>(tree: Tree<Node>, node: Node): void {
    const kind = tree.kind(node);
    if (kind === 'array') return this.children(tree, node);
    if (kind !== 'object') return;
    const element = this.elements.match(tree, node, callbackKey);
    if (element && !(this.keepsMetadata && element.name === 'metadata')) {
      const text = this.write(tree, node, this.steps);
      this.onString?.(text);
      return tree.replace(node, text, this.steps.length);
    }
    const tag = claimedTag(tree, node);
    if (tag === undefined) return this.children(tree, node);
    const entries = tag === 'dictionary' ? entriesOf(tree, node) : undefined;
    if (entries === undefined) return;

    const isPlain = claimedTag(tree, entries) === undefined;
    if (isPlain) tree.beginUnwrap(node, entries);
    this.steps.push('entries');
    this.children(tree, entries);
    this.steps.pop();
    if (isPlain) tree.endUnwrap(node, entries);
  }

  private children<Node>(tree: Tree<Node>, parent: Node): void {
    const isObject = tree.kind(parent) === 'object';
    let index = 0;
    for (let child = tree.first(parent); child !== undefined; child = tree.next(parent, child)) {
      this.steps.push(isObject ? tree.key(child) : index++);
      this.visit(tree, child);
      this.steps.pop();
    }
  }
}

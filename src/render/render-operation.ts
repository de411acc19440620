// Replaces each outermost piece of content in tagged data by a string, and makes dictionaries plain.
import { ReprDataError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import type { Steps } from '../base/path.js';
import { elementAt, looksLikeContent } from '../content/in-tree.js';
import type { ContentLoss } from '../content/losses.js';
import { isKnown, type Element } from '../content/reader.js';
import { Run } from '../content/rendering.js';
import { rowsOfTable } from '../content/table-rows.js';
import { valueText } from '../convert/value-text.js';
import { located } from '../io/input-error.js';
import type { Settings } from '../model/resolved.js';
import { toValueOrFloat } from '../tagged/validate.js';
import { DataTree, rootCursor } from '../tree/data-tree.js';
import { Trail } from '../tree/trail.js';
import { memberOf, type Operation, type Replacement, type Tree } from '../tree/tree.js';
import { claimedTag, entriesOf } from '../upgrade/recognize.js';
import type { Writer } from './writers.js';

export interface RenderPlan {
  write: Writer;
  run: Run;
  /** The elements that stay objects, by the name in `func`. */
  keep: ReadonlySet<string>;
  /** Whether values that have a text become that. */
  flattensValues: boolean;
  /** Whether every object with a `func` is content. In a file, one can be a plain dictionary, which must not be lost. */
  takesAnyFunc: boolean;
  onLost?(loss: ContentLoss): void;
  onString?(text: string): void;
}

/** The kept element that a node is inside, and the settings in force there. */
interface Around {
  element?: Element;
  settings?: Settings;
}

export class RenderOperation implements Operation {
  readonly maxNesting = limits.taggedNesting;
  /** Whether it has rendered an element or a field that the table lacks. */
  hasMetNewer = false;
  private trail = new Trail();

  constructor(private readonly plan: RenderPlan) {}

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps, around: Around = {}): void {
    this.trail = new Trail(steps);
    try {
      this.visit(tree, part, around);
    } catch (error) {
      // The text here is that of the upgrade, so its lines and columns would mislead.
      throw error instanceof ReprDataError ? located(error, {}) : error;
    }
  }

  private visit<Node>(tree: Tree<Node>, node: Node, around: Around): void {
    const kind = tree.kind(node);
    if (kind === 'array') return this.children(tree, node, around);
    if (kind !== 'object') return;
    const element = elementAt(tree, node);
    if (element && (this.plan.takesAnyFunc || looksLikeContent(tree, node, element))) {
      this.hasMetNewer ||= !isKnown(element);
      return this.plan.keep.has(element.data.func)
        ? this.kept(tree, node, element, around)
        : this.content(tree, node, element, around);
    }
    const tag = claimedTag(tree, node);
    if (tag === 'dictionary') return this.dictionary(tree, node, around);
    if (tag !== undefined) return this.value(tree, node);
    this.children(tree, node, around);
  }

  private children<Node>(tree: Tree<Node>, parent: Node, around: Around): void {
    const { trail } = this;
    for (let child = trail.first(tree, parent); child !== undefined; child = trail.next(tree, parent, child))
      this.visit(tree, child, around);
  }

  private content<Node>(tree: Tree<Node>, node: Node, element: Element, around: Around): void {
    const { write, run, onLost, onString } = this.plan;
    const { trail } = this;
    // A kept figure has its number in `resolved`, so its caption gives just its own words.
    const isCaption = element.row.role === 'caption' && around.element?.row.role === 'figure';
    const body = isCaption ? memberOf(tree, node, 'body') : undefined;
    const steps = body === undefined ? [...trail.steps] : [...trail.steps, 'body'];
    const text = write(tree, body ?? node, { steps, settings: around.settings, run }, onLost);
    onString?.(text);
    tree.replace(node, text, trail.depth);
  }

  private kept<Node>(tree: Tree<Node>, node: Node, element: Element, outer: Around): void {
    const { trail } = this;
    const around = { element, settings: { ...outer.settings, ...element.resolved.set } };
    const rows = element.row.role === 'table' ? this.rows(tree.toData(node), around) : undefined;
    for (
      let member = trail.first(tree, node);
      member !== undefined;
      member = trail.next(tree, node, member)
    ) {
      if (rows && trail.step === 'rows') tree.rename(member, 'row-sizes');
      this.visit(tree, member, around);
    }
    if (rows) tree.append(node, 'rows', rows, trail.depth);
  }

  /** The same cells are among the table's `children`, which tell their losses and give their strings. */
  private rows(table: unknown, around: Around): Replacement {
    const { plan, trail } = this;
    const placed = rowsOfTable(table, { steps: trail.steps, run: plan.run });
    const rows = rootCursor(
      plan.keep.has('cell') ? placed : placed.map((row) => row.map((cell) => cell && cell.body)),
    );
    const again = new RenderOperation({ ...plan, run: new Run(), onLost: undefined, onString: undefined });
    again.run(new DataTree(), rows, [...trail.steps, 'rows'], around);
    return rows.value as Replacement;
  }

  private value<Node>(tree: Tree<Node>, node: Node): void {
    if (!this.plan.flattensValues) return;
    const value = toValueOrFloat(tree.toData(node), this.trail.steps);
    const text = value.type === 'float' ? undefined : valueText(value);
    if (text !== undefined) tree.replace(node, text, this.trail.depth);
  }

  private dictionary<Node>(tree: Tree<Node>, wrapper: Node, around: Around): void {
    const entries = entriesOf(tree, wrapper);
    if (entries === undefined) return;
    const isPlain = claimedTag(tree, entries) === undefined;
    if (isPlain) tree.beginUnwrap(wrapper, entries);
    this.trail.at('entries', () => this.children(tree, entries, around));
    if (isPlain) tree.endUnwrap(wrapper, entries);
  }
}

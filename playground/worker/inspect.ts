// Reads tagged data again, to find its values and its content, and where the uncertain places stand in it.
import type { Release } from '../../grammar/releases.js';
import { limits } from '../../src/base/limits.js';
import { formatPlace, type Steps } from '../../src/base/path.js';
import { elementAt, looksLikeContent } from '../../src/content/in-tree.js';
import { isValue } from '../../src/index.js';
import type { Document } from '../../src/io/document/document.js';
import type { Format } from '../../src/io/format.js';
import { JsonTree } from '../../src/io/json/json-tree.js';
import { stageFor } from '../../src/io/transcode.js';
import { startsRoot, type Operation, type Tree } from '../../src/tree/tree.js';
import { claimedTag, entriesOf } from '../../src/upgrade/recognize.js';
import type { FindingKind } from '../../src/upgrade/tally.js';
import type { Inspected, Mark, Question } from '../messages.js';
import { addTo } from './listing.js';
import { pieceWriter, type WritePiece } from './pieces.js';
import { hasPreview, previewOf } from './previews.js';

export interface TaggedText {
  bytes: Buffer;
  format: Format;
  hasPlainDictionaries?: boolean;
  /** The release whose look the values take. */
  release: Release | undefined;
  /** The places to mark, by `formatPlace`, and the start of the text in which to mark them. */
  marking?: { places: ReadonlyMap<string, FindingKind>; shown: string };
}

class Inspection implements Operation {
  readonly maxNesting = limits.taggedNesting;
  readonly found: Inspected = { previews: { items: [], more: 0 }, pieces: { items: [], more: 0 } };
  readonly marks: Mark[] = [];
  private readonly end: number;
  private root = -1;

  constructor(
    private readonly text: TaggedText,
    private readonly writePiece: WritePiece,
  ) {
    const shown = text.marking?.shown ?? '';
    // The JSON reader counts bytes.
    this.end = text.format === 'json' ? Buffer.byteLength(shown) : shown.length;
  }

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    if (startsRoot(steps)) this.root++;
    this.visit(tree, part, steps, false);
  }

  /** `steps` lead through the old export, which has no `entries` around a dictionary. */
  private visit<Node>(tree: Tree<Node>, node: Node, steps: Steps, isInPiece: boolean): void {
    const offset = offsetOf(tree, node);
    if (offset < this.end) this.addMark(offset, steps);
    const kind = tree.kind(node);
    if (kind !== 'array' && kind !== 'object') return;

    const tag = kind === 'object' ? claimedTag(tree, node) : undefined;
    if (tag !== undefined && tag !== 'dictionary') return this.addValue(tree.toData(node), steps);
    if (kind === 'object' && !tag) isInPiece ||= this.addPiece(tree, node, steps);
    const parent = tag === undefined ? node : (entriesOf(tree, node) ?? node);
    for (let child = tree.first(parent), index = 0; child !== undefined; child = tree.next(parent, child))
      this.visit(tree, child, [...steps, kind === 'array' ? index++ : tree.key(child)], isInPiece);
  }

  private pathOf(steps: Steps): string {
    return formatPlace({ root: this.root, steps });
  }

  private addMark(offset: number, steps: Steps): void {
    const { bytes, format, marking } = this.text;
    const kind = marking?.places.get(this.pathOf(steps));
    if (kind)
      this.marks.push({
        kind,
        offset: format === 'json' ? bytes.toString('utf8', 0, offset).length : offset,
      });
  }

  private addValue(data: unknown, steps: Steps): void {
    if (!isValue(data) || !hasPreview(data)) return;
    addTo(this.found.previews, () => ({ ...previewOf(data, this.text.release), path: this.pathOf(steps) }));
  }

  /** `metadata` shows nothing, so it is no piece, but its value can hold some. */
  private addPiece<Node>(tree: Tree<Node>, object: Node, steps: Steps): boolean {
    const element = elementAt(tree, object);
    if (!element || element.data.func === 'metadata') return false;
    if (this.text.hasPlainDictionaries && !looksLikeContent(tree, object, element)) return false;
    addTo(this.found.pieces, () => ({ ...this.writePiece(tree, object, steps), path: this.pathOf(steps) }));
    return true;
  }
}

function offsetOf(tree: Tree<unknown>, node: unknown): number {
  return tree instanceof JsonTree ? tree.start(node as number) : (tree as Document).offsetOf(node as number);
}

export async function inspect(text: TaggedText, question: Question): Promise<Inspected & { marks: Mark[] }> {
  const inspection = new Inspection(text, await pieceWriter(question));
  const stage = await stageFor(text.format, inspection, { writes: 'nothing' });
  Array.from(stage.push(text.bytes));
  Array.from(stage.finish());
  return { ...inspection.found, marks: inspection.marks };
}

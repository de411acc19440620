// Reads a result again, to find where the uncertain places stand in it, and what has a preview.
import { limits } from '../../src/base/limits.js';
import { formatPlace, type Steps } from '../../src/base/path.js';
import { isContent, isValue } from '../../src/index.js';
import type { Document } from '../../src/io/document/document.js';
import type { Format } from '../../src/io/format.js';
import { JsonTree } from '../../src/io/json/json-tree.js';
import { stageFor } from '../../src/io/transcode.js';
import { toHtml } from '../../src/render.js';
import { startsRoot, textOf, type Operation, type Tree } from '../../src/tree/tree.js';
import { claimedTag, entriesOf } from '../../src/upgrade/recognize.js';
import type { FindingKind } from '../../src/upgrade/tally.js';
import type { Flags, Listing, Mark, Piece, Preview, Upgrade } from '../messages.js';
import { addTo } from './listing.js';
import { hasPreview, previewOf } from './previews.js';

class Inspection implements Operation {
  readonly maxNesting = limits.taggedNesting;
  readonly marks: Mark[] = [];
  readonly previews: Listing<Preview> = { items: [], more: 0 };
  readonly pieces: Listing<Piece> = { items: [], more: 0 };
  private root = -1;

  constructor(
    private readonly uncertain: ReadonlyMap<string, FindingKind>,
    private readonly end: number,
    private readonly flags: Flags,
  ) {}

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    if (startsRoot(steps)) this.root++;
    this.visit(tree, part, steps, false);
  }

  /** `steps` lead through the old export, which has no `entries` around a dictionary. */
  private visit<Node>(tree: Tree<Node>, node: Node, steps: Steps, isInPiece: boolean): void {
    const path = (): string => formatPlace({ root: this.root, steps });
    const offset = offsetOf(tree, node);
    const finding = offset < this.end && this.uncertain.get(path());
    if (finding) this.marks.push({ kind: finding, offset });
    const kind = tree.kind(node);
    if (kind !== 'array' && kind !== 'object') return;

    const tag = kind === 'object' ? claimedTag(tree, node) : undefined;
    if (tag !== undefined && tag !== 'dictionary')
      return isInPiece ? undefined : this.addValue(tree.toData(node), path);
    if (kind === 'object' && !tag && !isInPiece) isInPiece = this.addPiece(tree, node, path);
    const parent = (tag && entriesOf(tree, node)) ?? node;
    for (let child = tree.first(parent), index = 0; child !== undefined; child = tree.next(parent, child))
      this.visit(tree, child, [...steps, kind === 'array' ? index++ : tree.key(child)], isInPiece);
  }

  private addValue(data: unknown, path: () => string): void {
    if (isValue(data) && hasPreview(data))
      addTo(this.previews, () => ({ ...previewOf(data, this.flags)!, path: path() }));
  }

  /** `metadata` shows nothing, so it is no piece, and its value is searched instead. */
  private addPiece<Node>(tree: Tree<Node>, object: Node, path: () => string): boolean {
    const name = textOf(tree, object, 'func');
    if (name === undefined || name === 'metadata') return false;
    const data = tree.toData(object);
    if (!isContent(data)) return false;
    addTo(this.pieces, () => ({ path: path(), html: toHtml(data) }));
    return true;
  }
}

function offsetOf(tree: Tree<unknown>, node: unknown): number {
  return tree instanceof JsonTree ? tree.start(node as number) : (tree as Document).offsetOf(node as number);
}

/** The offsets of marks count characters in `shown`, the start of `result`. */
export async function inspect(
  result: Buffer,
  format: Format,
  shown: string,
  uncertain: ReadonlyMap<string, FindingKind>,
  flags: Flags,
): Promise<Pick<Upgrade, 'marks' | 'previews' | 'pieces'>> {
  // The JSON reader counts bytes.
  const end = format === 'json' ? Buffer.byteLength(shown) : shown.length;
  const inspection = new Inspection(uncertain, end, flags);
  const stage = await stageFor(format, inspection, { writes: 'nothing' });
  Array.from(stage.push(result));
  Array.from(stage.finish());
  const marks = inspection.marks.map(({ kind, offset }) => ({
    kind,
    offset: format === 'json' ? result.toString('utf8', 0, offset).length : offset,
  }));
  return { marks, previews: inspection.previews, pieces: inspection.pieces };
}

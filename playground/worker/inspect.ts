// Reads the start of a result again, to find where the uncertain places stand in it, and what has a preview.
import { limits } from '../../src/base/limits.js';
import { formatPath, type Steps } from '../../src/base/path.js';
import type { Document } from '../../src/io/document/document.js';
import type { Format } from '../../src/io/format.js';
import { JsonTree } from '../../src/io/json/json-tree.js';
import { stageFor } from '../../src/io/transcode.js';
import { startsRoot, textOf, type Operation, type Tree } from '../../src/tree/tree.js';
import { claimedTag, entriesOf } from '../../src/upgrade/recognize.js';
import type { Preview } from '../messages.js';
import { previewsOf } from './previews.js';
import type { UncertainPlace } from './uncertain.js';

const maxPreviews = { css: 12, html: 6 };
const maxPreviewLength = 200_000;

/** Thrown to stop the reader, once it is past what the page shows. */
const enough = new Error();

const keyOf = (root: number, steps: Steps): string => `${root} ${formatPath(steps)}`;

class Inspection implements Operation {
  readonly maxNesting = limits.taggedNesting;
  readonly offsets = new Map<UncertainPlace, number>();
  readonly previews = new Map<string, Preview>();
  private readonly room = { ...maxPreviews };
  private readonly places: Map<string, UncertainPlace>;
  private root = -1;

  constructor(
    places: UncertainPlace[],
    private readonly end: number,
  ) {
    this.places = new Map(places.map((place) => [keyOf(place.root, place.steps), place]));
  }

  run<Node>(tree: Tree<Node>, part: Node, steps: Steps): void {
    if (startsRoot(steps)) this.root++;
    this.visit(tree, part, steps, false);
  }

  /** `steps` lead through the old export, which has no `entries` around a dictionary. */
  private visit<Node>(tree: Tree<Node>, node: Node, steps: Steps, isInPreview: boolean): void {
    const offset = offsetOf(tree, node);
    if (offset >= this.end) throw enough;
    const place = this.places.get(keyOf(this.root, steps));
    if (place) this.offsets.set(place, offset);
    const kind = tree.kind(node);
    if (kind !== 'array' && kind !== 'object') return;

    const entries =
      kind === 'object' && claimedTag(tree, node) === 'dictionary' ? entriesOf(tree, node) : undefined;
    if (kind === 'object' && entries === undefined) isInPreview ||= this.addPreview(tree, node, steps);
    const parent = entries ?? node;
    for (let child = tree.first(parent), index = 0; child !== undefined; child = tree.next(parent, child))
      this.visit(tree, child, [...steps, kind === 'array' ? index++ : tree.key(child)], isInPreview);
  }

  private addPreview<Node>(tree: Tree<Node>, object: Node, steps: Steps): boolean {
    const kind = textOf(tree, object, 'func') ? 'html' : textOf(tree, object, 'type') && 'css';
    if (!kind || this.room[kind] === 0) return false;
    const [preview] = previewsOf(tree.toData(object), formatPath(steps));
    if (!preview) return false;
    const look = 'css' in preview ? preview.css : preview.html;
    if (look.length <= maxPreviewLength && !this.previews.has(look)) {
      this.previews.set(look, preview);
      this.room[kind]--;
    }
    return true;
  }
}

function offsetOf(tree: Tree<unknown>, node: unknown): number {
  return tree instanceof JsonTree ? tree.start(node as number) : (tree as Document).offsetOf(node as number);
}

/** Offsets count characters in `shown`, the start of `result`. */
export async function inspect(
  result: Buffer,
  format: Format,
  shown: string,
  places: UncertainPlace[],
): Promise<{ offsets: [UncertainPlace, number][]; previews: Preview[] }> {
  // The JSON reader counts bytes.
  const inspection = new Inspection(places, format === 'json' ? Buffer.byteLength(shown) : shown.length);
  const stage = await stageFor(format, inspection, { writes: 'nothing' });
  try {
    Array.from(stage.push(result));
    Array.from(stage.finish());
  } catch (error) {
    if (error !== enough) throw error;
  }
  return {
    offsets: [...inspection.offsets].map(([place, offset]) => [
      place,
      format === 'json' ? result.toString('utf8', 0, offset).length : offset,
    ]),
    previews: [...inspection.previews.values()],
  };
}

// Writes pieces of content with the command's own renderers, and gathers what each loses.
import type { Steps } from '../../src/base/path.js';
import type { ContentLoss } from '../../src/content/losses.js';
import { Run } from '../../src/content/rendering.js';
import { writerOf } from '../../src/render/writers.js';
import type { Tree } from '../../src/tree/tree.js';
import type { Piece, Question } from '../messages.js';
import { problemOf } from './problem.js';

export type WritePiece = <Node>(tree: Tree<Node>, content: Node, steps: Steps) => Omit<Piece, 'path'>;

export async function pieceWriter({ view: { format, math }, flags }: Question): Promise<WritePiece> {
  const write = await (format === 'look'
    ? writerOf('html', {})
    : writerOf(format, { math, lost: 'body', typst: flags.typst }));
  const run = new Run();
  return (tree, content, steps) => {
    const losses = new Map<string, Piece['losses'][number]>();
    function onLost(loss: ContentLoss): void {
      const earlier = losses.get(loss.description);
      if (earlier) earlier.count++;
      else losses.set(loss.description, { ...loss, count: 1 });
    }
    try {
      return { text: write(tree, content, { steps, run }, onLost), losses: [...losses.values()] };
    } catch (error) {
      return { text: '', losses: [], problem: problemOf(error) };
    }
  };
}

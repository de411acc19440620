// Puts pieces in a row: settles the space between them as Typst does, and cuts them into lines and columns.
import { isSmall, spaces, type Formula, type MathClass, type Traits } from './tree.js';

/** These two only tell where a row is cut. */
export type Piece = Formula | 'linebreak' | 'align-point';

const classAt = (node: Formula, side: 'open' | 'close'): MathClass => {
  const isEnclosed =
    node.kind === 'binomial' || ((node.kind === 'fenced' || node.kind === 'table') && node[side]);
  return node.class ?? (!isEnclosed ? 'normal' : side === 'open' ? 'opening' : 'closing');
};

const keepsSpaces = ({ kind, isSpaced, class: name = 'normal' }: Formula): boolean =>
  name === 'fence' || ((kind === 'text' || isSpaced === true) && name === 'normal');

/** The classes with space on both sides, the strongest first. In a script they have none. */
const spacedClasses = [
  ['relation', spaces.thick],
  ['binary', spaces.med],
] as const;

/** Gives two neighbours the space of their classes, and tells whether a typed space between them shows. */
function setApart(left: Formula, right: Formula): boolean {
  const [end, start] = [classAt(left, 'close'), classAt(right, 'open')];
  const give = (node: Formula, width: number): false => {
    node[node === left ? 'after' : 'before'] = width;
    return false;
  };
  if (start === 'punctuation') return false;
  if (end === 'punctuation' && !isSmall(left.size)) return give(left, spaces.thin);
  if (end === 'opening' || start === 'closing' || (end === 'relation' && start === 'relation')) return false;
  for (const [name, width] of spacedClasses) {
    if (end === name && !isSmall(left.size)) return give(left, width);
    if (start === name && !isSmall(right.size)) return give(right, width);
  }
  if (end === 'large') return start !== 'opening' && start !== 'fence' && give(left, spaces.thin);
  return start === 'large' ? give(right, spaces.thin) : keepsSpaces(left) || keepsSpaces(right);
}

export const isSpace = (piece: Piece | undefined): boolean =>
  typeof piece === 'object' && piece.kind === 'space';

const unseenSpace = ({ size, source }: Traits, isTyped: boolean): Formula => ({
  kind: 'space',
  shows: false,
  isTyped,
  size,
  source,
});

/** A weak gap vanishes at either end, and of several that touch, the widest stays. */
function withoutWeakGaps(pieces: Piece[]): Piece[] {
  const result = [...pieces];
  const weakAt = (index: number): (Formula & { kind: 'gap' }) | undefined => {
    const piece = result[index];
    return typeof piece === 'object' && piece.kind === 'gap' && piece.isWeak ? piece : undefined;
  };
  const drop = (index: number): void => void (result[index] = unseenSpace(weakAt(index)!, true));
  let last = -1;
  pieces.forEach((piece, index) => {
    if (isSpace(piece)) return;
    const [gap, earlier] = [weakAt(index), weakAt(last)];
    if (gap && (last < 0 || (earlier && earlier.width.em >= gap.width.em))) return drop(index);
    if (gap && earlier) drop(last);
    last = index;
  });
  if (weakAt(last)) drop(last);
  return result;
}

/** Alignment points do not keep neighbours apart. A gap or a new line does. */
export function spaced(given: Piece[]): Piece[] {
  const pieces = withoutWeakGaps(given);
  let left: Formula | undefined;
  let space: (Formula & { kind: 'space' }) | undefined;
  for (const piece of pieces) {
    if (piece === 'align-point') continue;
    if (piece === 'linebreak' || piece.kind === 'gap') left = space = undefined;
    else if (piece.kind === 'space') space ??= piece;
    else {
      // A plus or a minus is binary after an operand.
      if (piece.class === 'vary' && left && /^(normal|closing|fence)$/.test(left.class ?? 'normal'))
        piece.class = 'binary';
      if (left && setApart(left, piece) && space) space.shows = true;
      [left, space] = [piece, undefined];
    }
  }
  return pieces;
}

export function split(pieces: Piece[], mark: 'linebreak' | 'align-point'): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces)
    if (piece === mark) runs.push([]);
    else runs.at(-1)!.push(piece);
  return runs;
}

/** Spaced pieces as one node, where nothing cuts them. */
export function rowOf(pieces: Piece[], traits: Traits): Formula {
  const items = pieces.map((piece) =>
    typeof piece === 'string' ? unseenSpace(traits, piece === 'linebreak') : piece,
  );
  return items.length === 1 ? items[0]! : { kind: 'row', items, ...traits };
}

/** One line, cut at its alignment points. A sign just after one keeps its space, also if nothing is before it. */
export function cellsOf(line: Piece[], traits: Traits): Formula[] {
  return split(line, 'align-point').map((cell, index) => {
    const first = cell.find((piece) => !isSpace(piece));
    if (index % 2 === 1 && typeof first === 'object' && /^(relation|binary)$/.test(first.class ?? ''))
      first.before ??= first.after;
    return rowOf(cell, traits);
  });
}

/** Pieces as one node: a row, or lines. A last line without anything in it is none. */
export function joinedPieces(pieces: Piece[], traits: Traits): Formula {
  if (pieces.length === 1 && typeof pieces[0] === 'object') return pieces[0];
  const lines = split(spaced(pieces), 'linebreak');
  if (lines.length > 1 && lines.at(-1)!.every(isSpace)) lines.pop();
  if (lines.length === 1) return rowOf(lines[0]!, traits);
  return { kind: 'lines', lines: lines.map((line) => cellsOf(line, traits)), ...traits };
}

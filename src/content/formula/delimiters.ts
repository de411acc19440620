// What encloses a part of a formula.
import { isRecord } from '../../base/plain-data.js';
import type { Fields } from '../reader.js';
import { cellsOf, isSpace, spaced, split, type Piece } from './rows.js';
import type { Extent, Formula, Traits } from './tree.js';

type Delimiters = readonly [open: string, close: string];

/** Up to 0.11, `delim` names a pair by its first half. */
const pairs = new Map<string, Delimiters>([
  ['(', ['(', ')']],
  ['[', ['[', ']']],
  ['{', ['{', '}']],
  ['||', ['‖', '‖']],
]);

/** What encloses a `mat`, `vec` or `cases`. A missing delimiter is empty. */
export function delimitersOf({ func, delim = func === 'cases' ? '{' : '(' }: Fields): Delimiters {
  if (typeof delim === 'string') return pairs.get(delim) ?? [delim, delim];
  const side = (index: number): string =>
    Array.isArray(delim) && typeof delim[index] === 'string' ? delim[index] : '';
  return [side(0), side(1)];
}

/** The size of what is beside a delimiter. */
export const fitting: Extent = { percent: 100, em: 0, pt: 0 };

/** A length, a ratio or their sum. A part that is not finite counts as nothing. */
export function extentOf(field: unknown): Extent | undefined {
  if (!isRecord(field) || !/^(length|ratio|relative)$/.test(String(field.type))) return undefined;
  const part = (name: string): number => (Number.isFinite(field[name]) ? (field[name] as number) : 0);
  return { percent: part('percent'), em: part('em'), pt: part('pt') };
}

const isDelimiter = (piece: Piece | undefined): piece is Formula =>
  typeof piece === 'object' && /^(opening|closing|fence)$/.test(piece.class ?? '');

function grow(piece: Piece | undefined, stretch: Extent): void {
  if (typeof piece === 'object' && piece.kind === 'glyph') piece.stretch = stretch;
}

/** What `lr` makes of its pieces. Across lines and alignment points, each stretch between them is a node. */
export function enclosed(pieces: Piece[], stretch: Extent, traits: Traits): Piece[] {
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (pieces.length === 1) {
    const isFenced = typeof first === 'object' && first.kind === 'fenced';
    for (const piece of isFenced ? [first.open, first.close] : [first]) grow(piece, stretch);
    return pieces;
  }
  const open = isDelimiter(first) ? Object.assign(first, { class: 'opening' }) : undefined;
  const close = isDelimiter(last) ? Object.assign(last, { class: 'closing' }) : undefined;
  const inside = pieces.slice(open ? 1 : 0, close ? -1 : undefined);
  const middles = inside.filter(
    (piece) => typeof piece === 'object' && piece.kind === 'glyph' && piece.isMiddle,
  );
  for (const piece of [open, close, ...middles]) grow(piece, stretch);

  const lines = split(spaced(inside), 'linebreak');
  if (!close && lines.length > 1 && lines.at(-1)!.every(isSpace)) lines.pop();
  const result = lines.flatMap((line, y) =>
    cellsOf(line, traits).flatMap((body, x): Piece[] => {
      const node: Formula = { kind: 'fenced', body, ...traits };
      return x > 0 ? ['align-point', node] : y > 0 ? ['linebreak', node] : [node];
    }),
  );
  Object.assign(result[0]!, { open });
  Object.assign(result.at(-1)!, { close });
  return result;
}

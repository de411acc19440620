// Reads the notes that notes.typ left in the document, and gives each to its element.
import { nestingOf, textOfPieces, type Piece } from './pieces.js';
import type { Stop, Typed } from './survey.js';

type Note =
  [kind: 'settings' | 'heading', settings: Typed] | [kind: 'piece', inside: Stop['is'][], ...piece: Piece];

/** By the index of an element in the trail, the settings that were noted there. A heading can have several notes. */
export function settingsAlong(trail: readonly Stop[]): Map<number, Typed[]> {
  const found = new Map<number, Typed[]>();
  let [last, heading] = [-1, -1];
  for (const [index, { note, is }] of trail.entries()) {
    if (note === undefined) last = index;
    if (is === 'heading') heading = index;
    const [kind, settings] = JSON.parse(note ?? '[]') as Note | [];
    if (kind === 'settings') found.set(last, [settings]);
    else if (kind === 'heading') found.set(heading, [...(found.get(heading) ?? []), settings]);
  }
  return found;
}

interface Step extends Stop {
  inside?: Stop['is'][];
  piece?: Piece;
}

/** The text from a note that opens a context or a citation up to the one that closes it. */
function enclosedText(steps: readonly Step[], start: number, kind: Piece[0]): string | undefined {
  const pieces: Piece[] = [];
  const first = steps[start];
  if (first?.piece?.[0] !== kind) return undefined;
  for (let index = start, depth = 0; index < steps.length; index++) {
    const { piece, page } = steps[index]!;
    if (!piece) continue;
    // After a page break come the page's footer and the next one's header, which cannot be told from the rest.
    if (page !== first.page && piece[0] === 'context') return undefined;
    pieces.push(piece);
    depth += nestingOf(piece);
    if (depth === 0) return textOfPieces(pieces);
  }
  return undefined;
}

/** A show rule of the document's may add to a reference or replace it, so it goes on up to the next one. */
function referenceText(steps: readonly Step[], start: number): string | undefined {
  const { target } = steps[start]!;
  const pieces: Piece[] = [];
  let index = start + 1;
  for (; index < steps.length && steps[index]!.is !== 'ref'; index++) {
    const { piece, inside } = steps[index]!;
    if (piece && inside!.includes('ref')) pieces.push(piece);
  }
  const text = textOfPieces(pieces);
  const isPlain = pieces[0]?.[0] === 'ref' && pieces.at(-1)![0] === 'end';
  // The next one may be part of what such a rule shows.
  const mayGoOn = !isPlain && steps[index]?.target === target;
  return text === '' || mayGoOn ? undefined : text;
}

/** Whether a show rule of the document's adds to citations. Its text could belong to the one before or after. */
function showsBesideCitations(steps: readonly Step[]): boolean {
  let depth = 0;
  return steps.some(({ piece, inside }) => {
    if (!piece || !inside!.includes('cite')) return false;
    if (depth === 0 && piece[0] === 'text') return true;
    if (depth > 0 || piece[0] === 'cite') depth += nestingOf(piece);
    return false;
  });
}

/** A function that gives the text of the element at an index of the trail. */
export function textsAlong(trail: readonly Stop[]): (index: number) => string | undefined {
  const steps = trail.map((stop): Step => {
    const [kind, inside, ...piece] = JSON.parse(stop.note ?? '[]') as Note | [];
    return kind === 'piece' ? { ...stop, inside, piece: piece as Piece } : stop;
  });
  if (trail.some(({ note }) => note === '["reordered"]')) return () => undefined;
  const hasPlainCitations = !showsBesideCitations(steps);
  return (index) => {
    const { is, piece } = steps[index]!;
    if (is === 'ref') return referenceText(steps, index);
    if (is === 'context') return enclosedText(steps, index + 1, is);
    return hasPlainCitations ? enclosedText(steps, piece ? index : index + 1, 'cite') : undefined;
  };
}

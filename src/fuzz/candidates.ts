// Simpler strings to try in place of one that fails.
import { tokensOf } from '../arbitraries/mutation.js';

/** Shorter first; then the one with the lower characters, so that shrinking cannot go round in circles. */
export const bySimplicity = (one: string, other: string): number =>
  one.length - other.length || (one < other ? -1 : Number(one > other));

/** At most this many places in a string are cut at, which bounds the work on a long one. */
const maxPlaces = 80;

export function spread<T>(all: readonly T[], most: number): T[] {
  return Array.from(
    { length: Math.min(all.length, most) },
    (_, index) => all[Math.floor(index * Math.max(1, all.length / most))]!,
  );
}

/** Every run of pieces, alone and cut out. */
function* cuts(pieces: readonly string[]): Generator<string> {
  const places = [...spread([...pieces.keys()], maxPlaces), pieces.length];
  for (const [index, start] of places.entries())
    for (const end of places.slice(index + 1)) {
      yield pieces.slice(start, end).join('');
      yield pieces.toSpliced(start, end - start).join('');
    }
}

/** Each number made small: alone, and with all those before or after it. */
function* smallNumbers(text: string): Generator<string> {
  const number = /(?<![#\w])\d+(?:\.\d+)?/g;
  for (const { index, 0: digits } of spread([...text.matchAll(number)], maxPlaces)) {
    const [before, after] = [text.slice(0, index), text.slice(index + digits.length)];
    for (const small of ['0', '1']) {
      yield before + small + after;
      yield before.replace(number, small) + small + after;
      yield before + small + after.replace(number, small);
    }
  }
  for (const hex of ['#000000', '#00000000']) yield text.replace(/#[\da-f]{6,8}/g, hex);
}

/** The simplest first. */
export function candidatesFor(text: string): string[] {
  // Cutting a wrapped list can leave one that belongs on a single line.
  const flattened = text
    .replace(/\(\n */g, '(')
    .replace(/,?\n *\)/g, ')')
    .replace(/\n */g, ' ');
  const all = new Set([
    ...cuts(tokensOf(text)),
    ...cuts([...text]),
    ...cuts(tokensOf(flattened)),
    ...smallNumbers(text),
  ]);
  return [...all].filter((candidate) => bySimplicity(candidate, text) < 0).sort(bySimplicity);
}

// Small edits of a string. They work on code points, so none splits a surrogate pair.
import fc, { type Arbitrary } from 'fast-check';
import { units } from '../../grammar/forms/number.js';

const syntax = [
  ...'0159.-−+ ,:()[]<>"\\\n#ae',
  ...units,
  ', ',
  ' + ',
  '..',
  'inf',
  'NaN',
  'float.',
  'none',
  'é',
];

type Edit = (pieces: string[], at: number, insertion: string, span: number) => string[];

const edits: Edit[] = [
  (pieces, at, _, span) => pieces.toSpliced(at, span),
  (pieces, at, insertion) => pieces.toSpliced(at, 0, insertion),
  (pieces, at, insertion) => pieces.toSpliced(at, 1, insertion),
  (pieces, at, _, span) => pieces.toSpliced(at, 0, ...pieces.slice(at, at + span)),
  (pieces, at) => pieces.toSpliced(at, 2, ...pieces.slice(at, at + 2).reverse()),
  (pieces, at) => pieces.slice(0, at),
  // Another digit often leaves a valid string, which tests more of a reader than a broken one does.
  (pieces, at, _, span) => {
    const digits = pieces.flatMap((piece, index) => (/^\d+$/.test(piece) ? [index] : []));
    return digits.length === 0 ? pieces : pieces.with(digits[at % digits.length]!, String((at + span) % 10));
  },
];

/** Runs of digits, runs of letters, and single characters. */
export const tokensOf = (text: string): string[] => text.match(/\d+|[a-zA-Z]+|[^]/gu) ?? [];

/** `donor` gives whole values to splice in. */
export function mutationsOf(
  text: Arbitrary<string>,
  donor: Arbitrary<string>,
  maxEdits: number,
): Arbitrary<string> {
  const step = fc.tuple(
    fc.constantFrom(...edits),
    fc.boolean(),
    fc.noBias(fc.nat(999_999)),
    fc.oneof({ arbitrary: fc.constantFrom(...syntax), weight: 9 }, donor),
    fc.integer({ min: 1, max: 4 }),
  );
  return fc.tuple(text, fc.array(step, { minLength: 1, maxLength: maxEdits })).map(([original, steps]) => {
    const edited = steps.reduce((current, [edit, byToken, place, insertion, span]) => {
      const pieces = byToken ? tokensOf(current) : [...current];
      return edit(pieces, place % (pieces.length + 1), insertion, span).join('');
    }, original);
    return edited === original ? original + steps[0]![3] : edited;
  });
}

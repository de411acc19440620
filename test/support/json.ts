// JSON that tries to be mistaken for values, content and tagged objects.
import fc from 'fast-check';
import { mutationOf, printedValue } from '../../src/arbitraries/index.js';

const keys = fc.constantFrom(
  ...'type func entries repr __proto__ callback value text body label width stroke pt em name children 1 é'.split(
    ' ',
  ),
);
const words = fc.constantFrom(
  ...'auto length dictionary float label text rect layout metadata sequence NaN .. 1pt 50% <a> none'.split(
    ' ',
  ),
);
const strings = fc.oneof(
  words,
  printedValue(),
  mutationOf(printedValue()),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const numbers = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
);

export const trickyJson = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.constantFrom(null, true), numbers),
    strings,
    strings,
    fc.array(tie('json'), { maxLength: 4 }),
    fc.array(fc.tuple(keys, tie('json')), { maxLength: 3 }).map(Object.fromEntries),
    fc
      .tuple(fc.constantFrom('type', 'func'), words, fc.array(fc.tuple(keys, tie('json')), { maxLength: 2 }))
      .map(([key, word, rest]) => Object.fromEntries([[key, word], ...rest])),
  ),
})).json;

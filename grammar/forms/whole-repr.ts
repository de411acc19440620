// What `repr()` prints: a nested value with nothing around it.
import { dispatch, flawless, last, oneOf, rule, type Rule } from '../combinators.js';
import { reading } from '../reading.js';
import type { Nested } from '../types.js';
import { wholeText } from './content.js';
import { nested, value } from './value.js';

// With nothing around them, a label and a text run to the last character, whatever they hold.
const forms = dispatch<Nested>(
  [
    ['<', value],
    ['[(', oneOf(flawless(last(nested)), wholeText, nested)],
    ['[', wholeText],
  ],
  nested,
);

export const wholeRepr: Rule<Nested> = rule((input, start) => {
  reading.marksOmissions = true;
  return forms._(input, start);
});

// Strings and names. The characters are a fixed set, because which ones Typst escapes depends on its Unicode version.
import fc, { type Arbitrary } from 'fast-check';
import { spellings } from '../../grammar/releases.js';
import { has, mostly, type Target } from './target.js';

const letters = [...'abcxyzABZ'];
const punctuation = [...' "\\\'()[]<>,:.#%+-_/*=$'];
const unusual = [...'éß中α→−😀\n\r\t\0\x1b\x7f\u00a0\u0301\u200b\u2028\ufe0f'];
/** Text that a careless reader takes for syntax. */
const lookalikes = [', ', ': ', '..', ' + ', '1pt', 'none', 'module ', '\\u{41}', '.before(', '__proto__'];

const joined = (pieces: readonly string[], minLength = 0, maxLength = 8): Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength }).map((all) => all.join(''));

const pieces = [...letters, ...punctuation, ...unusual, ...lookalikes];

/** Anything that a quoted string can hold. */
export const anyText: Arbitrary<string> = fc.oneof(joined(letters), joined(pieces));

export const character: Arbitrary<string> = fc.constantFrom(...letters, ...punctuation, ...unusual);

export const identifier: Arbitrary<string> = mostly(
  fc
    .tuple(fc.constantFrom(...letters, ...'_é中α'), joined([...letters, ...'019-_é'], 0, 6))
    .map(([first, rest]) => first + rest),
  fc.constantFrom(
    'level',
    'body',
    'paint',
    'cap',
    'type',
    'func',
    'constructor',
    '__proto__',
    'infinite',
    'NaNa',
    'rgb',
  ),
);

const tidyLabelName: Arbitrary<string> = joined([...letters, ...'019-_:.é中'], 1);

/**
 * Unescaped text inside another value. Collisions: `closer` before a list's punctuation or a selector method reads
 * as the end of the text, and wrapping turns CRLF into LF.
 */
export function unescapedText(closer: ']' | '>'): Arbitrary<string> {
  const endsEarly = new RegExp(`\\${closer}(?:[)\\n]|,[ \\n)]|\\.before\\()`);
  return anyText.filter((text) => !endsEarly.test(text) && !text.includes('\r\n'));
}

/** Collision: inside another value, `<module a>` is a module. */
export function labelName(target: Target, isNested: boolean): Arbitrary<string> {
  const odd = has(target, spellings.labelConstructor)
    ? anyText.filter((name) => name !== '')
    : isNested
      ? unescapedText('>').filter((name) => !name.startsWith('module '))
      : anyText;
  return fc.oneof(tidyLabelName, odd);
}

/** A pattern that Rust's `regex` crate compiles. */
export const pattern: Arbitrary<string> = joined([
  ...letters,
  ...unusual,
  ...' "\',:<>',
  ...['\\d+', '\\.', '\\\\', '\\)', '[a-z]', '(a|b)*', '\\p{L}', '^', '$'],
]);

/** Unescaped too. Collision: a name that holds a list's punctuation, or opens like a value, reads as other items. */
export const argumentName: Arbitrary<string> = mostly(
  identifier,
  joined([...letters, ...'1é😀.+', 'a b'], 1),
);

/** A normalised path from the root. */
export const absolutePath: Arbitrary<string> = fc
  .array(joined([...letters, ...' "é😀(', 'a.typ'], 1, 4), { maxLength: 3 })
  .map((segments) => `/${segments.join('/')}`);

// Slips that turn a printed value into a string that no release prints. No parser vouches for that: each slip
// breaks a rule that holds in every release, and none leaves a bare word, which could be a function's name.
import fc, { type Arbitrary } from 'fast-check';
import type { ValueType } from '../../grammar/names.js';

type Slip = [pattern: RegExp, replacement: string | ((found: string) => string)];

const upperCase = (found: string): string => found.toUpperCase();

/** These touch only the ends, so they are safe whatever text a value holds. */
const outerSlips: Slip[] = [
  [/^/, ' '],
  [/$/, ' '],
  [/$/, '\n'],
  [/^/, '#'],
  [/$/, ';'],
  [/^([a-z.-]+)\(/, '$1 ('],
  [/^[a-z](?=[a-z.-]{5,}\()/, upperCase],
  [/^(regex|decimal|path|label)\("(.*)"\)$/, "$1('$2')"],
  [/^<([^>]*)>$/, '<$1'],
];

const innerSlips: Slip[] = [
  // Numbers and units
  [/(\d)(pt|em|deg|fr|%)/, '$1 $2'],
  [/(\.\d+)(pt|em|deg|fr)/, '$10$2'],
  [/(?<![\d.])(\d+)(pt|em|deg|fr)/, '$1.0$2'],
  [/(?<![\d.])(\d+(?:\.\d+)?(?:pt|em|deg|fr|%))/, '0$1'],
  [/(\.\d\d)(pt|deg|fr|%)/, '$15$2'],
  [/(\d)(pt|em|deg|fr|%)/, '$1e3$2'],
  [/^(?=\d)/, '+'],
  [/(\d)pt/, '$1cm'],
  [/(\d)pt/, '$1px'],
  [/(\d)deg/, '$1rad'],
  [/ \+ [-−]/, ' - '],
  [/^(\S+pt) \+ (\S+em)$/, '$2 + $1'],
  // Punctuation
  [/ \+ /, '+'],
  [/, /, ','],
  [/: /, ':'],
  [/\)$/, ''],
  [/\)$/, '))'],
  [/(?<=[\d%"])\)$/, ',)'],
  [/\(\n[^]*/, (list) => list.replace(/\n */g, ' ').replace('( ', '(').replace(', )', ')')],
  // Colours, strokes and alignments
  [/#\d*[a-f][\da-f]*/, upperCase],
  [/(#[\da-f]{6})"/, '$1ff"'],
  [/(#[\da-f]{3})[\da-f]*"/, '$1"'],
  [/^rgb\("(#\w+)"\)$/, '$1'],
  [/^rgb\("#\w+"\)$/, 'rgb(255, 0, 0)'],
  [/^color\./, ''],
  [/(ok(?:lab|lch)\([\d.]+)%/, '$1'],
  [/"(butt|round|square|miter|bevel|self|parent)"/, '$1'],
  [/^([a-z]+) \+ (top|horizon|bottom)$/, '$2 + $1'],
  // The calendar
  [/month: \d+/, 'month: 13'],
  [/day: \d+/, 'day: 32'],
  [/hour: \d+/, 'hour: 24'],
  [/(month|day|hour|minute): (\d)\b/, '$1: 0$2'],
  [/, (?:day|second): \d+/, ''],
  [/minutes: \d+/, 'minutes: 60'],
];

/** Inside these a slip could land in free text, and give another value. */
// prettier-ignore
const holdsText: readonly ValueType[] = [
  'regex', 'label', 'module', 'path', 'function', 'csl-style', 'selector', 'counter', 'state', 'arguments',
];

function slipsOf(text: string, type: ValueType): string[] {
  // To 0.12 a long stroke with a slip can be a list of arguments, and a spot colour's name is free text.
  const isPlain = !holdsText.includes(type) && !text.startsWith('(') && !text.includes('spot(');
  const apply = (slips: Slip[]): string[] =>
    slips
      .filter(([pattern]) => pattern.test(text))
      .map(([pattern, replacement]) => text.replace(pattern, replacement as string));
  const inner = isPlain ? apply(innerSlips) : [];
  // The inner slips are the telling ones, so they count twice.
  return [...inner, ...inner, ...apply(outerSlips)];
}

export const nearMissesOf = (printed: Arbitrary<string>, type: ValueType): Arbitrary<string> =>
  fc.tuple(printed, fc.noBias(fc.nat(9999))).map(([text, choice]) => {
    const slips = slipsOf(text, type);
    return slips[choice % slips.length]!;
  });

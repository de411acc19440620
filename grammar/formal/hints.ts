// Advice for the usual slips. Each hint knows one slip, and the first that applies is given.
import { channelSpaces, colorSpaces, type ColorSpaceRow } from '../forms/color-spaces.js';
import { printColor } from '../forms/color.js';
import { printQuantity, type Unit } from '../forms/number.js';
import { isKnownFunction } from '../forms/word.js';
import { isIdentifier } from '../lexical.js';
import {
  isElementName,
  directions,
  elementNames,
  horizontalAlignments,
  typeWords,
  verticalAlignments,
} from '../names.js';
import { read } from '../read.js';
import { newestRelease, only } from '../releases.js';
import { namedColors } from './color-names.js';
import { constructors } from './literals.js';
import type { Mismatch } from './parser.js';

export interface Slip extends Mismatch {
  text: string;
  found: string;
}

type Hint = (slip: Slip) => string | undefined | false;

const isAtStart = ({ start }: Slip): boolean => start === 0;
const isValue = (text: string): boolean => read(text).value !== undefined;

/** The units that an author can write and that never print. */
const conversions: Record<string, [factor: number, unit: Unit] | undefined> = {
  cm: [72 / 2.54, 'pt'],
  mm: [72 / 25.4, 'pt'],
  in: [72, 'pt'],
  rad: [180 / Math.PI, 'deg'],
};

/** `12 pt`, `2cm`, `1e3pt`, `.5em` */
const otherSpelling: Hint = ({ text, start, found }) => {
  const [written, digits = '', space, unit = ''] =
    /^([-+−]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)( ?)(%|(?:pt|em|deg|fr|[cm]m|in|rad)\b)/.exec(
      text.slice(start, start + 40),
    ) ?? [];
  if (written === undefined || (written === found && isValue(found))) return undefined;
  const [factor, printedUnit] = conversions[unit] ?? [1, unit as Unit];
  const printed = printQuantity(Number(digits.replace('−', '-')) * factor, printedUnit, only(newestRelease));
  if (conversions[unit]) return `Typst converts \`${unit}\` to \`${printedUnit}\`, and prints \`${printed}\``;
  return space
    ? `Typst prints no space before a unit: \`${printed}\``
    : `Typst prints this as \`${printed}\``;
};

function printHex(digits: string): string {
  const long = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  return printColor({ type: 'rgb', hex: `#${long}` }, only(newestRelease));
}

/** `#ff0000`, `rgb(#f00)` */
const bareHex: Hint = ({ found }) =>
  /^#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i.test(found) &&
  `Typst prints this colour as \`${printHex(found.slice(1))}\``;

/** `rgb(255, 0, 0)`, `rgb(100%, 0%, 0%)` */
const rgbChannels: Hint = ({ text, start, inside }) => {
  if (inside.at(-1) !== 'rgb') return undefined;
  const opening = text.lastIndexOf('rgb(', start);
  const list = /^rgb\(((?:[\d.]+%?, ?){2,3}[\d.]+%?)\)/.exec(text.slice(opening, opening + 60))?.[1];
  const bytes = list
    ?.split(',')
    .map((one) => Math.round(parseFloat(one) * (one.endsWith('%') ? 255 / 100 : 1)));
  const hex = bytes?.every((byte) => byte <= 255) && bytes.map((byte) => byte.toString(16).padStart(2, '0'));
  return `Typst prints RGB colours in hex${hex ? `: \`${printHex(hex.join(''))}\`` : ', such as `rgb("#ff4136")`'}`;
};

const spacing: Hint = ({ text, start, end }) => {
  if (text !== text.trim() && isValue(text.trim())) return 'Typst prints no white space around a value';
  const near = text.slice(Math.max(start - 1, 0), end + 2);
  if (/^.,\S/.test(near)) return 'Typst prints a space after each comma';
  return /^. ?\+/.test(near) && !near.includes(' + ') && 'Typst prints a space on each side of `+`';
};

/** `1pt - 1em`, `1pt + 50%` */
const sumOrder: Hint = ({ text, start }) => {
  const isInSum = text.endsWith(' + ', start);
  const rest = text.slice(start, start + 5);
  if (/^ - \d/.test(rest)) return 'Typst prints a difference as a sum, such as `1pt + -1em`';
  return (
    (isInSum ? /^[-−]?\d/ : /^ \+ [-−]?\d/).test(rest) &&
    'Typst prints a sum as a ratio, points and em, in this order and each once: `50% + 1pt + 2em`'
  );
};

/** How many insertions, deletions, replacements and swaps of neighbours turn one word into the other. */
function distance(one: string, other: string): number {
  let before: number[] = [];
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let line = 0; line < one.length; line++) {
    const next = [line + 1];
    for (let index = 0; index < other.length; index++) {
      const isSwap = one[line] === other[index - 1] && one[line - 1] === other[index];
      const replaced = row[index]! + Number(one[line] !== other[index]);
      next.push(
        Math.min(next[index]! + 1, row[index + 1]! + 1, replaced, isSwap ? before[index - 1]! + 1 : Infinity),
      );
    }
    [before, row] = [row, next];
  }
  return row.at(-1)!;
}

function closest(word: string, candidates: readonly string[], maxSlips: number): string | undefined {
  if (word.length > 30) return undefined;
  const distances = candidates.map((candidate) => distance(word.toLowerCase(), candidate.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.min(word.length / 3, maxSlips) ? candidates[distances.indexOf(least)] : undefined;
}

/** `hsl(`, `color.oklab(`, `color.p3(`, `strong(` */
const unknownConstructor: Hint = (slip) => {
  const { found } = slip;
  if (!/^\.?[a-z][\w.-]*\($/i.test(found) || constructors().includes(found)) return undefined;
  const name = found.slice(0, -1);
  if (isElementName(name))
    return (
      isAtStart(slip) && 'an export writes content as an object, and prints it only inside another value'
    );
  const unscoped = (call: string): string => call.slice(call.indexOf('.') + 1);
  const known =
    constructors().find((call) => unscoped(call) === unscoped(found)) ?? closest(found, constructors(), 1);
  return known
    ? `Typst prints \`${known}…)\`; otherwise this may be from a release after ${newestRelease}`
    : `no release up to ${newestRelease} prints \`${found}…)\`; it may be from a newer Typst`;
};

const ownWords = (): string[] => [
  ...['auto', ...horizontalAlignments, ...verticalAlignments, ...directions],
  ...typeWords.map(({ printed }) => printed),
  ...elementNames,
];

/** `red` alone, or a name where a colour belongs. */
const colorName: Hint = ({ text, found, expected }) => {
  const expectsColor = expected.some((one) => typeof one !== 'string' && one.name === 'color');
  const name = namedColors.has(found) ? found : 'red';
  return (
    (text === name || (isIdentifier(found) && expectsColor)) &&
    `Typst prints a colour by its components, never by name: \`${name}\` is \`${namedColors.get(name)}\``
  );
};

/** `true`, `12`, `"a"` */
const nativeValue: Hint = ({ text }) =>
  /^(?:true|false|null|-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|".*")$/.test(text) &&
  'an export writes numbers, booleans and strings as JSON or YAML does, not inside a string';

const unknownWord: Hint = ({ text, found, inside }) => {
  if (found !== text || !isIdentifier(text) || isKnownFunction(text) || inside[0] !== 'value')
    return undefined;
  const known = closest(text, ownWords(), 2);
  return known
    ? `did you mean \`${known}\`?`
    : "this is none of Typst's own words; it is a value only when read as a `function`";
};

/** `top + left` */
const alignmentOrder: Hint = ({ text }) => {
  const swapped = text.length < 20 ? text.split(' + ').reverse().join(' + ') : '';
  return (
    read(swapped).value?.type === 'alignment' && `Typst prints the horizontal part first: \`${swapped}\``
  );
};

/** `oklab(0.5, 0.1, 0.1)` */
const wrongKind: Hint = ({ expected }) => {
  const [first] = expected;
  if (typeof first !== 'object' || first.kind !== 'terminal' || !first.role) return undefined;
  return `Typst prints ${first.role} as ${first.advice}`;
};

/** `cmyk(10%, 20%, 30%)` */
const channelCount: Hint = ({ inside }) => {
  const space = channelSpaces.find((name) => name === inside.at(-1));
  if (!space) return undefined;
  const { call, channels, alpha }: ColorSpaceRow = colorSpaces[space];
  return `Typst prints \`${call}(${Object.keys(channels).join(', ')})\`${alpha ? ', and then any alpha' : ''}`;
};

const memberOrder: Hint = ({ found, inside }) =>
  found.endsWith(': ') &&
  inside.some((name) => /^(?:datetime|duration|gradient|tiling|long-stroke)$/.test(name)) &&
  'Typst prints only these names here, each at most once and in a fixed order';

export function hintFor(slip: Slip): string | undefined {
  // prettier-ignore
  const hints = [
    bareHex, rgbChannels, spacing, otherSpelling, sumOrder, wrongKind, channelCount, unknownConstructor, nativeValue,
    colorName, unknownWord, alignmentOrder, memberOrder,
  ];
  for (const hint of hints) {
    const advice = hint(slip);
    if (advice) return advice;
  }
  return undefined;
}

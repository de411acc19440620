// Facts about mathematics that text and MathML share.
import { ElementFault } from '../check.js';
import { countOf, type Element } from '../element.js';

type Delimiters = readonly [open: string, close: string];

/** Up to 0.11, `delim` names a pair by its first half. */
const pairs: Record<string, Delimiters> = {
  '(': ['(', ')'],
  '[': ['[', ']'],
  '{': ['{', '}'],
  '||': ['‖', '‖'],
};

/** What encloses a `mat`, `vec` or `cases`. A missing delimiter is empty. */
export function delimitersOf({ func, delim = func === 'cases' ? '{' : '(' }: Element): Delimiters {
  if (typeof delim === 'string') return Object.hasOwn(pairs, delim) ? pairs[delim]! : [delim, delim];
  const side = (index: number): string =>
    Array.isArray(delim) && typeof delim[index] === 'string' ? delim[index] : '';
  return [side(0), side(1)];
}

const maxPrimes = 1000;

export function primeCountOf(primes: Element): number {
  const count = countOf(primes.count, 0) ?? 0;
  if (count <= maxPrimes) return count;
  throw new ElementFault('unsupported', primes, `expected at most ${maxPrimes} primes, found ${count}`);
}

/** The fields of `math-style`, which holds `bold(x)` and `bb(R)` up to 0.10. Later exports have lost them. */
export interface LetterStyle {
  variant?: unknown;
  bold?: unknown;
  italic?: unknown;
}

/** Where each alphabet's `A` stands in Unicode: regular, bold, italic, and bold italic. */
const alphabets: Record<string, readonly number[]> = {
  serif: [0, 0x1d400, 0x1d434, 0x1d468],
  sans: [0x1d5a0, 0x1d5d4, 0x1d608, 0x1d63c],
  cal: [0x1d49c, 0x1d4d0],
  frak: [0x1d504, 0x1d56c],
  mono: [0x1d670],
  bb: [0x1d538],
};
const greekAlphabets = [0, 0x1d6a8, 0x1d6e2, 0x1d71c];
const greek = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ';
const latin = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Letters that Unicode had before it got these alphabets, each after its plain form. */
const olderLetters: Record<number, string> = {
  0x1d434: 'hℎ',
  0x1d49c: 'BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ',
  0x1d504: 'CℭHℌIℑRℜZℨ',
  0x1d538: 'CℂHℍNℕPℙQℚRℝZℤ',
};

function styledLetter(letter: string, { variant, bold, italic }: LetterStyle): string {
  const isLatin = latin.includes(letter);
  const index = (isLatin ? latin : greek).indexOf(letter);
  if (index < 0) return letter;
  // Unless the style says, only capital Greek letters stand upright.
  const isItalic = italic ?? (isLatin || index >= greek.indexOf('α'));
  const name = typeof variant === 'string' && Object.hasOwn(alphabets, variant) ? variant : 'serif';
  const starts = isLatin ? alphabets[name]! : greekAlphabets;
  const start = starts[((bold === true ? 1 : 0) + (isItalic === true ? 2 : 0)) % starts.length]!;
  if (start === 0) return letter;
  const older = olderLetters[start]?.split(letter)[1]?.[0];
  return older ?? String.fromCodePoint(start + index);
}

/** Text in Unicode's mathematical alphabets: `x` becomes `𝑥`, and `R` in the variant `bb` becomes `ℝ`. */
export const styledLetters = (text: string, style: LetterStyle): string =>
  text.replace(/[A-Za-zΑ-ϵ∂∇]/g, (letter) => styledLetter(letter, style));

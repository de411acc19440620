// Signs, letters and text as LaTeX. No character of a user's becomes a command, or ends a group or the formula.
import { selectors, unstyled, type Alphabet } from '../../content/formula/letters.js';
import type { Node } from '../../content/formula/tree.js';
import { latexNames } from './names.generated.js';

/** Says that LaTeX cannot show something. */
export type Lose = (what: string) => void;

/** Joins pieces of LaTeX, so that no command runs into a letter. To KaTeX, `@` is one. */
export function concat(pieces: readonly string[]): string {
  let previous = '';
  const apart = pieces.map((piece) => {
    const runsOn = /^[\p{L}@]/u.test(piece) && /\\[a-zA-Z]+$/.test(previous.slice(-32));
    const isRepeated = piece === ' ' && previous.endsWith(' ');
    previous = piece || previous;
    return isRepeated ? '' : runsOn ? ` ${piece}` : piece;
  });
  return apart.join('');
}

// prettier-ignore
const spelled: Record<string, string> = {
  '−': '-', '∗': '*', '\\': '\\backslash', '{': '\\{', '}': '\\}', $: '\\$', '%': '\\%', '&': '\\&', '#': '\\#',
  _: '\\_', '^': '\\hat{}', '~': '\\sim', '`': '\\grave{}', "'": "\\text{'}", '"': '\\text{"}', '-': '\\text{-}',
  '°': '{}^\\circ', '″': '\\prime\\prime', '‴': '\\prime\\prime\\prime', '≔': ':=', '≕': '=:', '⩴': '::=', '∶': ':',
  '≢': '\\not\\equiv', '≉': '\\not\\approx', '⊄': '\\not\\subset', '⊅': '\\not\\supset', '∌': '\\not\\ni',
  '≝': '\\overset{\\mathrm{def}}{=}', '≟': '\\overset{?}{=}', '𝚤': '\\imath', '𝚥': '\\jmath',
  '⟦': '[\\![', '⟧': ']\\!]', ' ': '\\ ', '\u00a0': '\\ ',
  '\u2003': '\\quad', '\u2002': '\\enspace', '\u2009': '\\,', '\u202f': '\\,',
};

let commands: Map<string, string> | undefined;

/** What stands for a character in mathematics, if it does not stand for itself. */
export function commandOf(char: string): string | undefined {
  commands ??= new Map([
    ...latexNames
      .trim()
      .split(/\s/)
      .map((word) => [word[0]!, `\\${word.slice(1)}`] as const),
    ...Object.entries(spelled),
  ]);
  return commands.get(char);
}

/** The commands around a letter of each alphabet, the outermost first: in mathematics, and in a text. */
const fonts: Record<Alphabet, [math: string, text?: string]> = {
  italic: ['', 'textit'],
  bold: ['mathbf', 'textbf'],
  'bold italic': ['boldsymbol'],
  sans: ['mathsf', 'textsf'],
  'sans italic': ['mathsfit'],
  // KaTeX has no bold for these, so `\pmb` prints them twice.
  'sans bold': ['pmb mathsf'],
  'sans bold italic': ['pmb mathsfit'],
  cal: ['mathcal'],
  'cal bold': ['pmb mathcal'],
  frak: ['mathfrak'],
  'frak bold': ['pmb mathfrak'],
  mono: ['mathtt', 'texttt'],
  bb: ['mathbb'],
  'bb italic': ['mathbb'],
};

/** A piece of LaTeX, and the commands that go around it. */
type Run = [commands: string, inside: string];

const wrapped = ([names, inside]: Run): string =>
  names === '' ? inside : names.split(' ').reduceRight((text, name) => `\\${name}{${text}}`, inside);

function letterRun(letter: string, alphabet: Alphabet, selector: string, isText: boolean): Run {
  const [inMath, inText] = fonts[alphabet];
  const names = selector === selectors.scr ? inMath.replace('cal', 'scr') : inMath;
  if (/\w/.test(letter)) return [isText ? (inText ?? names) : names, letter];
  const command = commandOf(letter);
  const isCapital = /\p{Lu}/u.test(letter);
  // LaTeX names no Greek letter that looks like a Latin one, and has no upright small ones.
  if (!command || (alphabet === 'bold' && /\p{Ll}/u.test(letter))) return [inText ?? 'textbf', letter];
  if (alphabet === 'italic') return [isCapital ? 'mathit' : '', command];
  return [isCapital || alphabet === 'bb' ? names : 'boldsymbol', command];
}

/** What a text can hold as it is, for KaTeX, for MathJax, and for a Markdown reader that reads through the dollars. */
const harmless = /^[^\\{}$%&#_^~`<>|*[\]]/u;

function runOf(char: string, selector: string, textFont: string | undefined): Run {
  const styled = unstyled(char);
  const command = commandOf(char);
  if (styled && !(command && /^[^\p{Lu}]|[ℜℑ]/u.test(char)))
    return letterRun(...styled, selector, textFont !== undefined);
  if (textFont !== undefined) {
    if (harmless.test(char) && (!command || /[\p{L}\p{P}° \u00a0]/u.test(char))) return [textFont, char];
    // Braces keep a sign from being spaced as an operator.
    const sign = { '*': '\\ast', '|': '\\vert' }[char] ?? command ?? char;
    return ['', /^[<>*~]|[^\0-~]/.test(char) ? `{${sign}}` : sign];
  }
  if (/[A-Za-z]/.test(char)) return ['mathrm', char];
  if (/[α-ωϑϰϕϱϖϵ]/.test(char) || (!command && /[^\0-~\p{Sm}\p{Ps}\p{Pe}←-⯿]/u.test(char)))
    return ['text', char];
  return ['', command ?? char];
}

/** KaTeX joins these into one sign, and GitHub's Markdown makes links of the others. */
const mustPart = /(--|''|www\.|:\/|.@)$/i;

/** Signs and letters in mathematics, or with `textFont` in a text. */
export function charactersOf(text: string, lose: Lose, textFont?: string): string {
  const runs: Run[] = [];
  const tidy = text
    .replace(/[\t-\r\x85\u2028\u2029]/g, ' ')
    .replace(/\P{M}\p{M}+/gu, (sign) => sign.normalize());
  for (const [, char, marks] of tidy.matchAll(/(.)([\u0300-\u036f\ufe00-\ufe0f]*)/gsu)) {
    if (/[\p{Cc}\p{Cs}\p{Co}\u0300-\u036f]/u.test(char! + marks!))
      lose('a character that LaTeX does not take');
    if (/[\p{Cc}\p{Cs}\p{Co}\u0300-\u036f]/u.test(char!)) continue;
    const last = runs.at(-1);
    const run = runOf(char!, marks![0] ?? '', textFont);
    // A space or a comma goes on in the font of the text before it.
    if (run[0] === textFont && last?.[0].startsWith('text') && !/[\p{L}\p{N}]/u.test(char!)) run[0] = last[0];
    if (last?.[0] !== run[0] || run[0] === '' || mustPart.test(last[1].slice(-3) + char!)) runs.push(run);
    else last[1] += /^[a-z]/i.test(run[1]) && /\\[a-z]+$/i.test(last[1].slice(-16)) ? ` ${run[1]}` : run[1];
  }
  return concat(runs.map(wrapped));
}

const textFonts = { bold: 'textbf', italic: 'textit', mono: 'texttt' };

export const textOf = ({ font }: Node<'text'>, text: string, lose: Lose): string =>
  charactersOf(text, lose, font ? textFonts[font] : 'text');

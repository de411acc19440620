// Quotation marks, as Typst 0.15 chooses them for a language and a place in the text.
import { isRecord } from '../base/plain-data.js';
import type { Settings } from '../model/resolved.js';
import { entriesOf } from './reader.js';

/** Opening and closing single marks, and then the double ones. */
export type Marks = readonly string[];

export const englishMarks: Marks = ['‘', '’', '“', '”'];
const [english, lowHigh, inward] = ['‘’“”', '‚‘„“', '›‹»«'];
const spacedGuillemets = ['“', '”', '«\u202f', '\u202f»'];

/** Languages, some with a region; their marks; and those for `alternative: true`, where they differ. */
export const marksByLanguage: [languages: string, usual: Iterable<string>, alternative?: Iterable<string>][] =
  [
    ['de-CH de-LI', '‹›«»', lowHigh],
    ['fr-CH', ['‹\u202f', '\u202f›', '«\u202f', '\u202f»'], english],
    ['cs de sk sl', lowHigh, inward],
    ['et is lt lv', lowHigh],
    ['da', english, inward],
    ['fr', spacedGuillemets, english],
    ['fi sv', '’’””', '’’»»'],
    ['bs he', '’’””'],
    ['it', '“”«»', english],
    ['la', '“”«»', spacedGuillemets],
    ['es-ES gl uk', '“”«»'],
    ['hu pl ro', '’’„”'],
    ['nb nn no', '’’«»', lowHigh],
    ['ru', '„“«»'],
    ['el', '‘’«»'],
    ['hr', '‘’„”'],
    ['bg', '’’„“'],
    ['ar', '’‘«»', '’‘”“'],
    ['dv fa ks pa ps sd ug ur yi', '’‘”“'],
  ];

const rowFor = (name: string): (typeof marksByLanguage)[number] | undefined =>
  marksByLanguage.find(([languages]) => languages.split(' ').includes(name));

/** The marks under these settings. A `smartquote` can have an `alternative` or `quotes` of its own. */
export function marksOf(settings: Settings, own: Settings = {}): Marks {
  const { alternative = settings['smartquote.alternative'], quotes = settings['smartquote.quotes'] } = own;
  const language = String(settings['text.lang']);
  // Spanish has its guillemets only in Spain, which is where it is by default.
  const region = String(settings['text.region'] ?? (language === 'es' ? 'ES' : ''));
  const [, usual = english, other = usual] = rowFor(`${language}-${region}`) ?? rowFor(language) ?? [];
  const marks = [...(alternative === true ? other : usual)];
  const { single, double } = isRecord(quotes) ? entriesOf(quotes) : ({} as Settings);
  const given = [single, double].flatMap((pair): unknown[] =>
    Array.isArray(pair) ? [pair[0], pair[1]] : [0, 0],
  );
  return marks.map((mark, index) => (typeof given[index] === 'string' ? given[index] : mark));
}

/** The marks around a `quote` that stands inside this many others. */
export const marksAround = (marks: Marks, depth: number): Marks =>
  depth % 2 === 0 ? marks.slice(2) : marks.slice(0, 2);

/** Tells an opening quote from a closing one, an apostrophe and a prime. */
export class Quoter {
  /** The character that was written last. U+FFFC stands for an object, such as a formula. */
  before = ' ';
  /** For each quote that is open, whether it is a double one. */
  private open: boolean[] = [];

  startParagraph(): void {
    this.before = ' ';
    this.open = [];
  }

  quote(isDouble: boolean, marks: Marks = englishMarks): string {
    const { before, open } = this;
    const first = isDouble ? 2 : 0;
    if (open.at(-1) !== isDouble) {
      if (/\p{N}/u.test(before)) return isDouble ? '″' : '′';
      if (!isDouble && /[\p{Alphabetic}\ufffc]/u.test(before)) return '’';
    } else if (!/[\s([{]/.test(before)) {
      open.pop();
      return marks[first + 1]!;
    }
    open.push(isDouble);
    return marks[first]!;
  }
}

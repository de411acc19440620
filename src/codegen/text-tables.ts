// What the plain text of the models reads: the element table, and the tables of src/content/.
import type { ElementName } from '../../grammar/names.js';
import { blockTags, unseenTags } from '../content/element.js';
import { marksByLanguage } from '../content/quotes.js';
import { separators } from '../content/shown.js';
import type { Role } from '../model/roles.js';
import { elementsIn, rowsIn, type Scope } from './scope.js';
import { rows, type Table } from './table.js';

/** The code of each language has a case for each of these readings. */
// prettier-ignore
export const readings: Record<Role, string> = {
  body: 'shown', styled: 'shown', text: 'shown', raw: 'shown', link: 'shown', box: 'shown', strong: 'shown',
  emph: 'shown', strike: 'shown', highlight: 'shown', smallcaps: 'shown', title: 'shown', cell: 'shown',
  nothing: 'nothing', generated: 'nothing', rule: 'nothing', divider: 'nothing', image: 'nothing', footnote: 'nothing',
  late: 'told', ref: 'told', cite: 'told',
  space: 'space', h: 'h', v: 'v', linebreak: 'linebreak', parbreak: 'par', par: 'par',
  smartquote: 'smartquote', quote: 'quote', super: 'super', sub: 'sub', html: 'html', unknown: 'unknown',
  heading: 'heading', figure: 'figure', caption: 'caption', entry: 'entry',
  list: 'lines', terms: 'lines', stack: 'lines', enum: 'enum', item: 'item', table: 'cells', section: 'cells',

  equation: 'equation', underline: 'line', overline: 'line',
  class: 'shown', limits: 'shown', scripts: 'shown', lr: 'shown', mid: 'shown', stretch: 'shown', 'math-style': 'shown',
  op: 'op', 'align-point': 'op', frac: 'frac', attach: 'attach', primes: 'primes', root: 'root', accent: 'accent',
  vec: 'delimited', cases: 'delimited', mat: 'delimited', binom: 'call', cancel: 'call', over: 'call', under: 'call',
};

/** The roles that only change the look of what they hold. */
const looks: readonly Role[] = [
  'styled',
  'math-style',
  'equation',
  'strong',
  'emph',
  'class',
  'limits',
  'scripts',
];

/** The words that a pattern such as `^(d[dt]|h[1-6r])$` matches. */
function wordsOf({ source }: RegExp): string[] {
  const characters = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
  const expand = (word: string): string[] => {
    const set = /\[.*?\]/.exec(word)?.[0];
    if (!set) return [word];
    return characters.filter((one) => RegExp(set).test(one)).flatMap((one) => expand(word.replace(set, one)));
  };
  return source.slice(2, -2).split('|').flatMap(expand);
}

function rowsFor(func: ElementName, scope: Scope): (string | boolean)[][] {
  return rowsIn(func, scope).map(({ fullName, role, shows, shown, required, optional }, _, all) => {
    const fields = all.length > 1 ? Object.keys({ ...required, ...optional }) : [];
    return [func, fullName, readings[role], shows === 'block', shown.join(' '), fields.join(' ')];
  });
}

// prettier-ignore
const numerals = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

export const textTables = (scope: Scope): Table[] => [
  rows(
    'ELEMENTS',
    ['func', 'name', 'reading', 'block', 'shown', 'fields'],
    elementsIn(scope).flatMap((func) => rowsFor(func, scope)),
    'How each element reads as text. `fields` tells apart the elements that share a `func`.',
  ),
  {
    name: 'LOOKS',
    doc: 'The elements that only change the look of what they hold.',
    words: elementsIn(scope).filter((func) => looks.includes(rowsIn(func, scope)[0]!.role)),
  },
  { name: 'BLOCK_TAGS', doc: 'HTML elements that start a new line.', words: wordsOf(blockTags) },
  { name: 'UNSEEN_TAGS', doc: 'HTML elements whose text is not shown.', words: wordsOf(unseenTags) },
  { name: 'BARE_SUPERSCRIPTS', words: ['st', 'nd', 'rd', 'th', ...'®™©*†‡'] },
  { name: 'MAX_PRIMES', value: 1000 },
  rows('ROMAN_NUMERALS', ['numeral', 'worth'], Object.entries(numerals)),
  rows('CAPTION_SEPARATORS', ['language', 'separator'], [...separators]),
  rows(
    'QUOTE_MARKS',
    ['languages', 'usual', 'alternative'],
    marksByLanguage.map(([names, usual, other = usual]) => [
      names,
      [...usual].join('|'),
      [...other].join('|'),
    ]),
    'Opening and closing single marks, and then the double ones.',
  ),
];

// The kinds of token. `tokenize.ts` finds where a token ends; its text alone then tells its kind.
import { citationStyleNames } from '../forms/citation-styles.js';
import { bracketedElements } from '../forms/content.js';
import { printsNaN, units, type Unit } from '../forms/number.js';
import { typePhrases } from '../forms/word.js';
import { isIdentifier, scanString } from '../lexical.js';
import {
  isElementName,
  directions,
  elementNames,
  horizontalAlignments,
  typeWords,
  verticalAlignments,
} from '../names.js';
import type { Terminal } from './notation.js';

type Details = Pick<Terminal, 'remark' | 'advice' | 'within'>;

const terminal = (
  name: string,
  noun: string,
  definition: string,
  test: RegExp | ((text: string) => boolean),
  details?: Details,
): Terminal => ({
  kind: 'terminal',
  name,
  noun,
  definition,
  matches: typeof test === 'function' ? test : (text) => test.test(text),
  ...details,
});

/** A fixed text in EBNF, which has no escapes. */
export const quoted = (text: string): string => (text.includes("'") ? `"${text}"` : `'${text}'`);
const anyOf = (words: readonly string[]): string => words.map(quoted).join(' | ');

/** Parts of the definitions that are no tokens themselves. */
export const fragments = {
  MINUS: "'-' | #x2212",
  DIGITS: "[0-9]+ ('.' [0-9]+)?",
  CHARACTER: '[#x0-#x10FFFF]',
} as const;

export const FLOAT = terminal(
  'FLOAT',
  'a number',
  "NUMBER | MINUS? DIGITS 'e' '-'? [0-9]+",
  /^[-−]?\d+(?:\.\d+)?e-?\d+$/,
);
export const NUMBER = terminal(
  'NUMBER',
  'a number',
  "MINUS? (DIGITS | 'inf' | 'float.inf') | 'NaN' | 'float.nan'",
  /^(?:[-−]?(?:\d+(?:\.\d+)?|(?:float\.)?inf)|NaN|float\.nan)$/,
  { within: FLOAT, advice: 'a number without a unit, such as `0.1`' },
);
export const INTEGER = terminal('INTEGER', 'an integer', 'MINUS? [0-9]+', /^[-−]?\d+$/, { within: NUMBER });
export const NATURAL = terminal('NATURAL', 'a whole number', '[0-9]+', /^\d+$/, { within: INTEGER });

function quantity(name: string, noun: string, unit: Unit, advice: string): Terminal {
  const [nanRule, nanPattern] = printsNaN(unit) ? [` | 'NaN${unit}'`, '|NaN'] : ['', ''];
  const definition = `MINUS? (DIGITS | 'inf' | 'float.inf * 1') '${unit}'${nanRule}`;
  const pattern = String.raw`^(?:[-−]?(?:\d+(?:\.\d+)?|inf|float\.inf \* 1)${nanPattern})${unit}$`;
  return terminal(name, noun, definition, new RegExp(pattern), { advice });
}

export const POINTS = quantity('POINTS', 'a length in points', 'pt', 'points, such as `10pt`');
export const EMS = quantity('EMS', 'a length in em', 'em', 'em, such as `1em`');
export const RATIO = quantity('RATIO', 'a ratio', '%', 'a percentage, such as `50%`');
export const ANGLE = quantity('ANGLE', 'an angle', 'deg', 'an angle in degrees, such as `90deg`');
export const FRACTION = quantity('FRACTION', 'a fraction', 'fr', 'a fraction, such as `1fr`');

/** `inf`, `NaNdeg`: numbers that a function could also be called. */
export const numberWords = (): string[] =>
  ['', ...units].flatMap((unit) => [`inf${unit}`, `NaN${unit}`]).filter(isIdentifier);

export const STRING = terminal(
  'STRING',
  'a string',
  `'"' ([^"#x5C] | #x5C CHARACTER)* '"'`,
  (text) => scanString(text, 0) === text.length,
  { remark: 'The escapes are `\\"`, `\\\\`, `\\n`, `\\r`, `\\t` and `\\u{hex}`.' },
);
export const HEX = terminal(
  'HEX',
  'a hex colour',
  `'"#' ${'[0-9a-f] '.repeat(6)}([0-9a-f] [0-9a-f])? '"'`,
  /^"#[0-9a-f]{6}(?:[0-9a-f]{2})?"$/,
  { within: STRING },
);
export const STYLE_NAME = terminal(
  'STYLE_NAME',
  'a citation style',
  `'"' (${anyOf(citationStyleNames)}) '"'`,
  (text) => /^".*"$/.test(text) && citationStyleNames.includes(text.slice(1, -1)),
  { within: STRING, remark: 'A citation style that Typst ships, in quotes.' },
);

export const IDENTIFIER = terminal(
  'IDENTIFIER',
  'a name',
  "([\\p{XID_Start}] | '_') ([\\p{XID_Continue}] | '-')*",
  isIdentifier,
  { remark: 'As in Typst, by the Unicode properties XID_Start and XID_Continue.' },
);
export const ELEMENT = terminal('ELEMENT', 'an element', anyOf(elementNames), isElementName, {
  within: IDENTIFIER,
  remark: 'The name of an element in any release.',
});

/** The names of types that also mean something else. */
export const sharedTypeWords: readonly string[] = typeWords
  .map(({ printed }) => printed)
  .filter((word) => word === 'none' || word === 'auto' || isElementName(word));

const plainTypeWords = typeWords
  .filter((word) => !typePhrases.includes(word) && !sharedTypeWords.includes(word.printed))
  .map(({ printed }) => printed);

export const TYPE_WORD = terminal(
  'TYPE_WORD',
  'a type',
  anyOf(plainTypeWords),
  (text) => plainTypeWords.includes(text),
  { within: IDENTIFIER, remark: 'The name of a type in any release, unless it also means something else.' },
);

const keywords = [
  'auto',
  'none',
  'true',
  'false',
  ...horizontalAlignments,
  ...verticalAlignments,
  ...directions,
];

export const OTHER_NAME = terminal(
  'OTHER_NAME',
  'a name',
  `IDENTIFIER - (ELEMENT | TYPE_WORD | NUMBER | POINTS | EMS | ANGLE | FRACTION | ${anyOf(keywords)})`,
  (text) =>
    isIdentifier(text) &&
    !keywords.includes(text) &&
    ![ELEMENT, TYPE_WORD, NUMBER, POINTS, EMS, ANGLE, FRACTION].some((other) => other.matches(text)),
  { within: IDENTIFIER, remark: 'A name that means nothing else, and so names a function.' },
);

const specialElements = [...bracketedElements, 'sequence', 'styled'];

export const ELEMENT_CALL = terminal(
  'ELEMENT_CALL',
  'an element',
  `(ELEMENT - (${anyOf(specialElements)})) '('`,
  (text) =>
    text.endsWith('(') && isElementName(text.slice(0, -1)) && !specialElements.includes(text.slice(0, -1)),
);

export const ITEM_NAME = terminal('ITEM_NAME', 'a name', "(STRING | [^(#x29#xA]*) ': '", /: $/, {
  remark:
    'A key, or an unescaped argument name. The latter runs to the first `: `, holds no `, `, ' +
    'and does not start with `"`, `[` or `<`.',
});
export const FIELD_NAME = terminal(
  'FIELD_NAME',
  'a field',
  "IDENTIFIER ': '",
  (text) => text.endsWith(': ') && isIdentifier(text.slice(0, -2)),
  { within: ITEM_NAME },
);

export const LABEL = terminal('LABEL', 'a label', "'<' CHARACTER* '>'", /^<[^]*>$/, {
  remark:
    'Unescaped. It is the whole string if that ends in `>`, and otherwise runs to the first `>` ' +
    'before a `COMMA`, a `CLOSE`, a `BREAK` or a selector method.',
});
export const MODULE = terminal(
  'MODULE',
  'a module',
  "'<module' (' ' CHARACTER*)? '>'",
  /^<module(?: [^]*)?>$/,
  {
    within: LABEL,
  },
);
export const TEXT = terminal('TEXT', 'content', "'[' CHARACTER* ']'", /^\[[^]*\]$/, {
  remark: 'Unescaped. It runs to the first `]` before a `COMMA`, a `CLOSE` or a `BREAK`.',
});
export const BARE_SYMBOL = terminal('BARE_SYMBOL', 'a symbol', '[^\\s(#x29,"#x5B<]', /^[^\s(),"[<]$/u, {
  remark:
    'One character that is neither white space nor a token of another kind. ' +
    'As the initial value of a state that is the whole string, it can also be white space or punctuation.',
});
export const OPAQUE = terminal('OPAQUE', 'content', 'CHARACTER+', () => false, {
  remark: 'Only on a second attempt: a part that holds unescaped text, taken whole.',
});

export const BREAK = terminal('BREAK', 'a line break', "#xA ' '*", /^\n *$/);
export const COMMA = terminal('COMMA', '`, `', "',' (' ' | BREAK)", /^,(?: |\n *)$/);
export const CLOSE = terminal('CLOSE', '`)`', "','? BREAK? ')'", /^,?(?:\n *)?\)$/);

/** Each comes before those that it lies within, so the first that matches a text is its kind. */
// prettier-ignore
export const terminals: readonly Terminal[] = [
  NATURAL, INTEGER, NUMBER, FLOAT, POINTS, EMS, RATIO, ANGLE, FRACTION,
  BREAK, COMMA, CLOSE, FIELD_NAME, ITEM_NAME, HEX, STYLE_NAME, STRING,
  ELEMENT, TYPE_WORD, OTHER_NAME, IDENTIFIER, ELEMENT_CALL, MODULE, LABEL, TEXT, BARE_SYMBOL, OPAQUE,
];

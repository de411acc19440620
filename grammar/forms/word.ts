// Values that print as words: auto, alignments, directions, types and functions.
import {
  dispatch,
  form,
  keyword,
  oneOf,
  refine,
  spelled,
  token,
  type Branch,
  type Rule,
} from '../combinators.js';
import { scanIdentifier } from '../lexical.js';
import { directions, isElementName, horizontalAlignments, typeWords, verticalAlignments } from '../names.js';
import { prefer, spelledBy } from '../reading.js';
import type { ReleaseSet } from '../releases.js';
import type { Alignment, Auto, Direction, Func, Type } from '../types.js';

type Word = Auto | Alignment | Direction | Type | Func;

export const closureText = '(..) => ..';

/** The functions that a bare word can name: the elements, and `plugin`, which used to be a type. */
export const isKnownFunction = (name: string): boolean => isElementName(name) || name === 'plugin';

const typesByWord = new Map(typeWords.map((word) => [word.printed, word]));
/** The spellings that are more than one identifier, such as `relative length`. */
export const typePhrases = typeWords.filter(({ printed }) => /[ (]/.test(printed));

export const identifier = token('a name', scanIdentifier);

const namedAlignment = (word: string): Alignment | undefined => {
  const horizontal = horizontalAlignments.find((name) => name === word);
  const vertical = verticalAlignments.find((name) => name === word);
  return horizontal ? { type: 'alignment', horizontal } : vertical && { type: 'alignment', vertical };
};

const namedDirection = (word: string): Direction | undefined => {
  const value = directions.find((name) => name === word);
  return value && { type: 'direction', value };
};

/** `right + top` */
const twoAlignments = form`${keyword(horizontalAlignments)} + ${keyword(verticalAlignments)}`(
  (horizontal, vertical): Alignment => ({ type: 'alignment', horizontal, vertical }),
);

const typeBranches = typePhrases.map(({ name, printed, releases }): Branch<Type> => [
  printed,
  spelled(
    releases,
    form([printed])((): Type => ({ type: 'type', name })),
  ),
]);

export const auto = form`auto`((): Auto => ({ type: 'auto' }));
export const alignment: Rule<Alignment> = oneOf(
  twoAlignments,
  refine(identifier, namedAlignment, 'an alignment'),
);
export const direction: Rule<Direction> = refine(identifier, namedDirection, 'a direction');
const closure = form([closureText])((): Func => ({ type: 'function' }));

/** `heading`, `é-1`, `(..) => ..` */
export const func: Rule<Func> = oneOf(
  closure,
  refine(identifier, (name): Func => ({ type: 'function', name })),
);

function namedType(word: string, start: number, end: number): Type | undefined {
  const found = typesByWord.get(word);
  if (found) spelledBy(found.releases, start, end);
  return found && { type: 'type', name: found.name };
}

/** `int`, `relative length`, `type(none)` */
export const type: Rule<Type> = dispatch(typeBranches, refine(identifier, namedType, 'a type'));

/** What Typst most likely means by a word, where a function could have any name. */
export function meaningOf(word: string): Word {
  if (word === 'auto') return { type: 'auto' };
  // The type `bibliography` is internal; the element is what documents name.
  const found = word === 'bibliography' ? undefined : typesByWord.get(word);
  if (found && prefer(found.releases)) return { type: 'type', name: found.name };
  return namedAlignment(word) ?? namedDirection(word) ?? { type: 'function', name: word };
}

/** One of Typst's own words. */
export const knownWord: Rule<Word> = refine(identifier, (word, start, end) => {
  const value = meaningOf(word);
  return value.type !== 'function' || isKnownFunction(word) ? value : namedType(word, start, end);
});

export const phraseBranches: readonly Branch<Word>[] = [
  ...typeBranches,
  [horizontalAlignments.map((name) => `${name} + `), twoAlignments],
  [closureText, closure],
];

export const printAlignment = ({ horizontal, vertical }: Alignment): string =>
  [horizontal, vertical].filter(Boolean).join(' + ');

/** A release without this type gets the nearest spelling: there the word is a function or a plain string. */
export function printType({ name }: Type, release: ReleaseSet): string {
  const words = typeWords.filter((word) => word.name === name);
  return (words.find(({ releases }) => releases >= release) ?? words.at(-1)!).printed;
}

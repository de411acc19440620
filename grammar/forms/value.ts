// Any value, on its own or nested in another. Where forms collide, the plainest reading wins: `1pt` is a length.
// The modules of recursive forms import this one back, so its rules are built on first use.
import {
  dispatch,
  flawless,
  last,
  lazy,
  oneOf,
  refine,
  rule,
  success,
  type Branch,
  type Rule,
} from '../combinators.js';
import { endsItem, scanIdentifier } from '../lexical.js';
import { reading } from '../reading.js';
import type { Nested, Value } from '../types.js';
import { formsByType, type Form } from './by-type.js';
import { collection, emptyDictionary, unnamedArguments } from './collection.js';
import { spotOrTint } from './color.js';
import { bracketed, element } from './content.js';
import { bytes, nestedBytes, regex } from './data.js';
import { angle, fraction, ratioOrRelative } from './dimension.js';
import { label, module, tidyLabel, wholeLabel, wholeModule } from './label.js';
import { unindented } from './list.js';
import { integerOrFloat, scanDecimal, skipSign, unicodeMinus } from './number.js';
import { knownCslStyle, location, opaque } from './placeholder.js';
import { selector, unlessSelector } from './selector.js';
import { string } from './string.js';
import { lengthOrStroke, longStroke, paintBranches, strokeMembers } from './stroke.js';
import { bareSymbol, quotedSymbol, symbol } from './symbol.js';
import { identifier, knownWord, meaningOf, phraseBranches } from './word.js';

const numberStarts = [...'0123456789-', unicodeMinus];
const constantStarts = ['inf', 'NaN', 'float.'];
const strokeStarts = strokeMembers.map((name) => `(${name}: `);

/** Looks past the digits at the unit, so that they are read once. */
function measure<T>(unitless?: Rule<T>): Rule<Value | T> {
  const withUnit = oneOf(lengthOrStroke, ratioOrRelative, angle, fraction);
  const any = unitless ? oneOf(withUnit, unitless) : withUnit;
  const byUnit: Record<string, Rule<Value> | undefined> = {
    p: lengthOrStroke,
    '%': ratioOrRelative,
    d: angle,
    f: fraction,
  };
  return rule<Value | T>((input, start) => {
    const digitsStart = skipSign(input, start);
    const end = scanDecimal(input, digitsStart);
    if (end === digitsStart) return any._(input, start);
    const next = input[end] ?? '';
    return (byUnit[next] ?? (next === 'e' || !unitless ? any : unitless))._(input, start);
  });
}

/** Chooses by what follows a name: `.` makes a selector and `(` a call. */
const byName = <T>(word: Rule<T>, call?: Rule<T>): Rule<T | Value> =>
  rule<T | Value>((input, start) => {
    const next = input[scanIdentifier(input, start)];
    return (next === '.' ? selector : next === '(' && call ? call : word)._(input, start);
  });

/** A constant that is a whole word: `infinite` is a name. */
const constant = <T>(inner: Rule<T>): Rule<T> =>
  refine(inner, (found, start, end, input) => (scanIdentifier(input, start) > end ? undefined : found));

const sharedBranches = (): Branch<Value>[] => [
  ['color.spot(', spotOrTint],
  ...paintBranches,
  ...phraseBranches,
  ...Object.values<Form<Value>>(formsByType()).flatMap(({ opens, rule }): Branch<Value>[] =>
    opens ? [[opens, rule]] : [],
  ),
  ['regex(', unlessSelector(regex)],
  ['label(', unlessSelector(label)],
  ['location(', unlessSelector(location)],
  ['..', unlessSelector(opaque)],
  [['or(', 'and(', 'selector('], selector],
];

const angled = (): Rule<Value> => unlessSelector(oneOf(module, label));

/** What an export holds as a string, as part of a longer text. */
export const embeddedValue: Rule<Value> = lazy(() =>
  dispatch<Value>(
    [
      [numberStarts, measure<never>()],
      [constantStarts, oneOf(constant(measure<never>()), byName(knownWord))],
      ...sharedBranches(),
      ['<', unlessSelector(oneOf(tidyLabel, module, label))],
      [['bytes(', 'Bytes('], bytes],
      ['"', knownCslStyle],
      [strokeStarts, oneOf(flawless(longStroke), unnamedArguments)],
      ['(', unnamedArguments],
    ],
    byName(knownWord),
  ),
);

/** The same, as the whole input: a label may then hold anything. */
export const value: Rule<Value> = lazy(() =>
  dispatch([['<', oneOf(flawless(last(angled())), wholeModule, wholeLabel, angled())]], embeddedValue),
);

const plainWords = new Map<string, Nested>([
  ['none', null],
  ['true', true],
  ['false', false],
]);

const itemEnd = <T>(inner: Rule<T>): Rule<T> =>
  refine(inner, (found, _, end, input) => (endsItem(input, end) ? found : undefined));

function nestedForms(): Rule<Nested> {
  const number = refine(integerOrFloat, (value): Nested =>
    // `Nested` does not list bigint, so that code which narrows it by `typeof` keeps compiling.
    typeof value === 'bigint' || Number.isFinite(value) ? (value as number) : { type: 'float', value },
  );
  const word = refine(identifier, (name) => (plainWords.has(name) ? plainWords.get(name) : meaningOf(name)));
  const named = byName(oneOf(word, bareSymbol), element);
  return dispatch<Nested>(
    [
      [numberStarts, oneOf(measure(number), bareSymbol)],
      // Later releases spell these constants `float.inf` and `float.nan`, so there they can only be functions.
      [constantStarts, oneOf(flawless(constant(measure(number))), itemEnd(word), measure(number))],
      ...sharedBranches(),
      ['<', angled()],
      ['bytes(', nestedBytes],
      ['symbol(', symbol],
      ['"', oneOf(quotedSymbol, string)],
      ['[', bracketed],
      ['(:)', emptyDictionary],
      [strokeStarts, oneOf(flawless(longStroke), collection)],
      ['(', collection],
    ],
    named,
  );
}

const forms = lazy(nestedForms);

/** What arguments, a state's initial value and the fields of `.where` can hold. */
export const nested: Rule<Nested> = rule((input, start) => {
  if (reading.opaque?.start !== start) return forms._(input, start);
  return success(reading.opaque.end, { type: 'opaque', repr: unindented(input, start, reading.opaque.end) });
});

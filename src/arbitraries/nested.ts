// The values that hold other values: selectors, counters, states and arguments, and the collections inside them.
import fc, { type Arbitrary } from 'fast-check';
import { maxItems, printArguments } from '../../grammar/forms/collection.js';
import { isContent } from '../../grammar/forms/content.js';
import { strokeMembers } from '../../grammar/forms/stroke.js';
import { callbackKey, elementNames } from '../../grammar/names.js';
import { only, spellings } from '../../grammar/releases.js';
import type {
  Argument,
  Arguments,
  Counter,
  Nested,
  NestedContent,
  Selector,
  State,
} from '../../grammar/types.js';
import { rowsOf } from '../model/rows.js';
import { flatValues } from './flat.js';
import { contentLeaf, nestedLeaf } from './nested-leaves.js';
import { has, mostly, object, onlyIn, tagged, type Target } from './target.js';
import { anyText, argumentName, identifier, labelName, pattern } from './text.js';

export interface Holders {
  selector: Arbitrary<Selector>;
  counter: Arbitrary<Counter>;
  state: Arbitrary<State>;
  arguments: Arbitrary<Arguments>;
}

const maxDepth = 3;
const few = { maxLength: 4 };

function printsInBrackets(value: Nested | undefined): boolean {
  if (!isContent(value)) return false;
  return value.func === 'sequence'
    ? (value.children as Nested[]).length === 0
    : ['text', 'space'].includes(value.func);
}

/** Collision: `[a], [b]` is also the one text `a], [b`. */
const keepsTextsApart = (items: readonly Nested[]): boolean =>
  !items.some((item, index) => printsInBrackets(item) && printsInBrackets(items[index - 1]));

const entriesOf = (key: Arbitrary<string>, value: Arbitrary<Nested>): Arbitrary<Record<string, Nested>> =>
  fc.uniqueArray(fc.tuple(key, value), { ...few, selector: ([name]) => name }).map(Object.fromEntries);

function argumentsOf(value: Arbitrary<Nested>): Arbitrary<Arguments> {
  const item = fc.oneof(object<Argument>({ value }), object<Argument>({ name: argumentName, value }));
  const items = fc
    .array(item, few)
    .filter((all) =>
      all.every(
        ({ name, value }, index) =>
          name !== undefined || keepsTextsApart([all[index - 1]?.value ?? null, value]),
      ),
    );
  return tagged('arguments', { items });
}

function selectorLeaf(target: Target, value: Arbitrary<Nested>): Arbitrary<Selector> {
  const present = elementNames.filter((name) =>
    rowsOf(name).some(({ releases }) => releases & only(target.release)),
  );
  const element = fc.constantFrom(...present);
  return mostly<Selector>(
    tagged('selector', { kind: fc.constant('element'), element, where: entriesOf(identifier, value) }, [
      'where',
    ]),
    fc.oneof(
      tagged('selector', { kind: fc.constant('label'), name: labelName(target, true) }),
      tagged('selector', { kind: fc.constant('regex'), pattern: pattern.filter((text) => text !== '') }),
      tagged('selector', {
        kind: fc.constantFrom(
          'location',
          ...onlyIn(target, spellings.namedPlaceholders, 'internal' as const),
        ),
      }),
    ),
  );
}

function combined(target: Target, selector: Arbitrary<Selector>): Arbitrary<Selector> {
  const inclusive = fc.boolean();
  return fc.oneof(
    tagged('selector', {
      kind: fc.constantFrom('or', 'and'),
      selectors: fc.array(selector, { minLength: 1, maxLength: 3 }),
    }),
    tagged('selector', { kind: fc.constant('before'), selector, end: selector, inclusive }),
    tagged('selector', { kind: fc.constant('after'), selector, start: selector, inclusive }),
    ...onlyIn(
      target,
      spellings.withinSelector,
      tagged('selector', { kind: fc.constant('within'), selector, ancestor: selector }),
    ),
  );
}

function holdersOf(target: Target, value: Arbitrary<Nested>): Holders {
  const leaf = selectorLeaf(target, value);
  const selector = fc.oneof(leaf, combined(target, mostly(leaf, combined(target, leaf))));
  return {
    selector,
    counter: tagged('counter', { key: fc.oneof(anyText, selector) }),
    state: tagged('state', { key: anyText, init: value }),
    arguments: argumentsOf(value),
  };
}

function contentOf(
  target: Target,
  body: Arbitrary<NestedContent>,
  value: Arbitrary<Nested>,
): Arbitrary<NestedContent> {
  const children = fc.array(body, { ...few, minLength: 2 }).filter(keepsTextsApart);
  return fc.oneof(
    contentLeaf(),
    object({ func: fc.constantFrom('strong', 'emph', 'heading'), body }),
    object({ func: fc.constant('sequence'), children }),
    object({ func: fc.constant('styled'), child: body }),
    object({ func: fc.constant('metadata'), value }),
    object({ func: fc.constant('layout'), [callbackKey]: tagged('function', {}) }),
    object({ func: fc.constant('rect'), fill: flatValues.color(target), body }, ['fill', 'body']),
  );
}

/** Collision: a bare element, label, regex or location is not a selector. */
const isOnlySelector = (selector: Selector): boolean =>
  selector.kind === 'element'
    ? selector.where !== undefined
    : !['label', 'regex', 'location'].includes(selector.kind);

/** Collision: without their name, arguments are an array or a dictionary unless they mix both, or lack its comma. */
function isOnlyArguments(value: Arguments, target: Target): boolean {
  if (has(target, spellings.argumentsConstructor)) return true;
  const named = value.items.filter(({ name }) => name !== undefined).length;
  if (named > 0) return named < value.items.length;
  return value.items.length === 1 && !/,\n\)$/.test(printArguments(value, only(target.release)));
}

/** Collision: `(cap: "round")` is a stroke. */
const isOnlyDictionary = (entries: Record<string, Nested>): boolean =>
  !Object.keys(entries).every((key) => strokeMembers.some((name) => name === key)) ||
  !strokeMembers.slice(2).some((name) => name in entries);

function deeper(
  target: Target,
  value: Arbitrary<Nested>,
  content: Arbitrary<NestedContent>,
): Arbitrary<Nested> {
  const holders = holdersOf(target, value);
  // Longer arrays and dictionaries are truncated.
  const longest = fc.array(fc.nat(9), { minLength: maxItems - 1, maxLength: maxItems });
  return fc.oneof(
    mostly<Nested[]>(fc.array(value, few).filter(keepsTextsApart), longest),
    tagged('dictionary', { entries: entriesOf(mostly(identifier, anyText), value).filter(isOnlyDictionary) }),
    content,
    fc.oneof(
      holders.selector.filter(isOnlySelector),
      holders.counter,
      holders.state,
      holders.arguments.filter((one) => isOnlyArguments(one, target)),
    ),
  );
}

export function holders(target: Target): Holders {
  const leaf = nestedLeaf(target);
  let [value, content] = [leaf, contentLeaf()];
  for (let depth = 1; depth < maxDepth; depth++) {
    content = contentOf(target, content, value);
    value = fc.oneof({ arbitrary: leaf, weight: 2 }, deeper(target, value, content));
  }
  return holdersOf(target, value);
}

// Selectors, and the counters and states that documents look up.
import {
  after,
  deeper,
  dispatch,
  failure,
  form,
  lazy,
  literal,
  oneOf,
  optional,
  refine,
  refuseNesting,
  rule,
  spelled,
  success,
  type Reply,
  type Rule,
} from '../combinators.js';
import { requireRelease } from '../errors.js';
import { selectorMethodAt } from '../lexical.js';
import { isElementName } from '../names.js';
import { maxNesting, reading, violate } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { Counter, Nested, Selector, State } from '../types.js';
import { items, printEntries, toFields } from './collection.js';
import { printRegex, regex } from './data.js';
import { label, printLabel } from './label.js';
import { checkWrapping, list, printList } from './list.js';
import { location, printPlaceholder } from './placeholder.js';
import { printString, string } from './string.js';
import { printNested } from './print-value.js';
import { punctuationSymbol } from './symbol.js';
import { nested } from './value.js';
import { identifier } from './word.js';

const type = 'selector';
const inner = deeper(lazy(() => selector));

const fields = lazy(() =>
  dispatch(
    [['(:)', form`(:)`((): Record<string, Nested> => ({}))]],
    refine(items, (found, start, end) => {
      checkWrapping(found, start, end);
      if (found.items.length === 0)
        violate('name', start, end, 'expected a field', 'Typst prints no fields as `(:)`');
      return toFields(found);
    }),
  ),
);

const elementName = refine(identifier, (name) => (isElementName(name) ? name : undefined), 'an element');
const where = dispatch([['.where(', after('.where', fields)]], literal('', undefined));

/** `heading`, `heading.where(level: 1)` */
const element = form`${elementName}${where}`((element, where): Selector =>
  where ? { type, kind: 'element', element, where } : { type, kind: 'element', element },
);

const operands = refine(list(inner), (all) => (all.length > 0 ? all : undefined), 'a selector');

/** `or(<a>, heading)`, `selector.and(<a>, heading)` */
const combinations = (['or', 'and'] as const).flatMap((kind) => {
  const call = (name: string, releases: ReleaseSet): [string, Rule<Selector>] => [
    `${name}(`,
    spelled(
      releases,
      form([name, ''], operands)((selectors): Selector => ({ type, kind, selectors })),
    ),
  ];
  return [call(kind, except(spellings.scopedSelectors)), call(`selector.${kind}`, spellings.scopedSelectors)];
});

const receiver = dispatch<Selector>(
  [
    [['<', 'label('], refine(label, ({ name }): Selector => ({ type, kind: 'label', name }))],
    ['regex(', refine(regex, ({ pattern }): Selector => ({ type, kind: 'regex', pattern }))],
    [['..', 'location('], refine(location, (): Selector => ({ type, kind: 'location' }))],
    [
      'selector(',
      spelled(
        spellings.namedPlaceholders,
        form`selector(..)`((): Selector => ({ type, kind: 'internal' })),
      ),
    ],
    ...combinations,
  ],
  element,
);

type Method = (selector: Selector) => Selector;
const exclusive = optional(', inclusive: ', literal('false', false));

const methods = {
  before: form`.before(${inner}${exclusive})`((end, inclusive): Method => (selector) => ({
    type,
    kind: 'before',
    selector,
    end,
    inclusive: inclusive ?? true,
  })),
  after: form`.after(${inner}${exclusive})`((start, inclusive): Method => (selector) => ({
    type,
    kind: 'after',
    selector,
    start,
    inclusive: inclusive ?? true,
  })),
  within: spelled(
    spellings.withinSelector,
    form`.within(${inner})`((ancestor): Method => (selector) => ({
      type,
      kind: 'within',
      selector,
      ancestor,
    })),
  ),
};

function readChain(input: string, start: number): Reply<Selector> {
  const first = receiver._(input, start);
  if (!first.status) return first;
  let { value, index } = first;
  for (let name; (name = selectorMethodAt(input, index));) {
    const call = methods[name]._(input, index);
    if (!call.status) return call;
    // A chain nests to the left, where `deeper` does not see it.
    if (++reading.methods > maxNesting) return refuseNesting(index);
    [value, index] = [call.value(value), call.index];
  }
  return success(index, value);
}

/** `<a>.after(heading, inclusive: false).before(..)` */
export const selector: Rule<Selector> = rule((input, start) => {
  const beside = reading.methods;
  reading.methods = 0;
  const reply = readChain(input, start);
  reading.methods = Math.max(reading.methods, beside);
  return reply;
});

/** A label, regex or location is a selector only where a method follows. It holds no value, so rereading is cheap. */
export const unlessSelector = <T>(plain: Rule<T>): Rule<T | Selector> =>
  oneOf(
    rule((input, start) => {
      const reply = plain._(input, start);
      return reply.status && selectorMethodAt(input, reply.index) ? failure(start, 'a selector') : reply;
    }),
    selector,
  );

/** `counter(page)`, `counter("a")` */
export const counter = form`counter(${dispatch<string | Selector>([['"', string]], inner)})`(
  (key): Counter => ({ type: 'counter', key }),
);

/** `state("a", none)` */
export const state = form`state(${string}, ${deeper(lazy(() => oneOf(punctuationSymbol, nested)))})`(
  (key, init): State => ({
    type: 'state',
    key,
    init,
  }),
);

export function printSelector(value: Selector, release: ReleaseSet): string {
  const print = (part: Selector): string => printSelector(part, release);
  switch (value.kind) {
    case 'element':
      return value.element + (value.where ? `.where${printEntries(value.where, release)}` : '');
    case 'label':
      return printLabel(value, release);
    case 'regex':
      return printRegex(value, release);
    case 'location':
      return printPlaceholder({ type: 'location' }, release);
    case 'internal':
      requireRelease(release, spellings.namedPlaceholders, 'internal selectors');
      return 'selector(..)';
    case 'or':
    case 'and':
      return (
        (release & spellings.scopedSelectors ? 'selector.' : '') +
        value.kind +
        printList(value.selectors.map(print))
      );
    case 'before':
    case 'after': {
      const boundary = print(value.kind === 'before' ? value.end : value.start);
      return `${print(value.selector)}.${value.kind}(${boundary}${value.inclusive ? '' : ', inclusive: false'})`;
    }
    case 'within':
      requireRelease(release, spellings.withinSelector, '`within` selectors');
      return `${print(value.selector)}.within(${print(value.ancestor)})`;
  }
}

export const printCounter = ({ key }: Counter, release: ReleaseSet): string =>
  `counter(${typeof key === 'string' ? printString(key) : printSelector(key, release)})`;

export const printState = ({ key, init }: State, release: ReleaseSet): string =>
  `state(${printString(key)}, ${printNested(init, release)})`;

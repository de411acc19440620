// Nested content. It gets the shape that an export gives content: `func`, then the fields.
import {
  after,
  deeper,
  dispatch,
  failure,
  form,
  lazy,
  literal,
  refine,
  rule,
  spelled,
  token,
  type Rule,
} from '../combinators.js';
import { opensBracketedSequence, scanArgumentName, scanText } from '../lexical.js';
import { callbackKey, isElementName } from '../names.js';
import { prefer, reading, spelledBy, violate } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import { setEntry } from '../set-entry.js';
import type { Nested, NestedContent } from '../types.js';
import { item, items, joinTexts, toFields, type Item } from './collection.js';
import { checkWrapping, looseList, printList, unindented, type List } from './list.js';
import { printNested } from './print-value.js';
import { identifier } from './word.js';

/** Elements that print as `[text]`, never by name. */
export const bracketedElements: readonly string[] = ['text', 'symbol', 'space'];

const specialContent = except(spellings.genericContent);

export const isContent = (value: Nested | undefined): value is NestedContent =>
  typeof value === 'object' && value !== null && 'func' in value;

function toText(_: unknown, start: number, end: number, input: string): NestedContent {
  const text = unindented(input, start + 1, end - 1);
  if (text === ' ') return { func: 'space' };
  return text === '' && prefer(specialContent) ? { func: 'sequence', children: [] } : { func: 'text', text };
}

/** `[a b]`, `[ ]`, `[]` */
const text = refine(token('content', scanText), toText);

/** The same as the whole input, where it runs to the last character. */
export const wholeText: Rule<NestedContent> = refine(
  token('content', (input) => (input.endsWith(']') ? input.length : -1)),
  toText,
);

function toSequence(found: List<Item>, start: number, end: number, input: string): NestedContent {
  checkWrapping(found, start, end);
  if (found.items.length === 0)
    violate('name', start, end, 'expected content', 'Typst prints empty content as `[]`');
  for (const child of found.items)
    if (child.name !== undefined || !(isContent(child.value) || child.start === reading.opaque?.start))
      violate('name', child.start, child.end, 'expected content');
  return { func: 'sequence', children: joinTexts(found, input).map(({ value }) => value) };
}

const children = lazy(() => refine(items, toSequence));
const bracketedSequence = spelled(
  spellings.bracketedSequence,
  form`[${children}]`((value) => value),
);

/** `[a]`, `[([a], strong(body: [b]))]` */
export const bracketed: Rule<NestedContent> = rule((input, start) =>
  (opensBracketedSequence(input, start) ? bracketedSequence : text)._(input, start),
);

function toElement(func: string, found: List<Item>, start: number, end: number): NestedContent {
  const element: NestedContent = { func };
  for (const [name, value] of Object.entries(toFields(found))) {
    if (name === 'type' || name === callbackKey)
      violate('name', start, end, `expected no field called \`${name}\``);
    setEntry(element, name === 'func' ? callbackKey : name, value);
  }
  return element;
}

/** The `..` that closes `styled`. It is part of the form in every release, not a nested value. */
const styledItems = lazy(() => deeper(looseList(dispatch<Item | null>([['..', literal('..', null)]], item))));

/** `(child: [a], ..)`, which only older releases wrap. */
function toStyled(found: List<Item | null>, start: number, end: number, input: string): NestedContent {
  const fields = found.items.filter((one) => one !== null);
  if (found.items.length !== fields.length + 1 || found.items.at(-2)?.name !== 'child' || found.items.at(-1))
    violate('name', start, end, 'expected `child` and then `..`');
  if (found.isOpen || fields.length > 1) {
    spelledBy(spellings.genericContent, start, end);
    checkWrapping(found, start, end);
  } else if (!input.endsWith(', ..)', end)) violate('wrapping', start, end, 'expected this list on one line');
  else if (!found.isWellWrapped) spelledBy(specialContent, start, end);
  return toElement('styled', { ...found, items: fields }, start, end);
}

const namedElement = rule((input, start) => {
  const name = identifier._(input, start);
  if (!name.status) return name;
  if (!isElementName(name.value) || bracketedElements.includes(name.value))
    return failure(start, 'an element');
  const fields = items._(input, name.index);
  if (!fields.status) return fields;
  checkWrapping(fields.value, name.index, fields.index);
  return { ...fields, value: toElement(name.value, fields.value, name.index, fields.index) };
});

const genericSequence = spelled(spellings.genericContent, namedElement);
const variadicSequence = spelled(spellings.variadicSequence, after('sequence', children));

const sequence = rule((input, start) => {
  let first = start + 'sequence('.length;
  while (input[first] === '\n' || input[first] === ' ') first++;
  return (scanArgumentName(input, first) < 0 ? variadicSequence : genericSequence)._(input, start);
});

/** `strong(body: [b])`, `sequence([a], linebreak())`, `styled(child: [a], ..)` */
export const element: Rule<NestedContent> = dispatch(
  [
    ['sequence(', sequence],
    ['styled(', after('styled', refine(styledItems, toStyled))],
  ],
  namedElement,
);

export function printContent({ func, ...fields }: NestedContent, release: ReleaseSet): string {
  if (func === 'space') return '[ ]';
  if (bracketedElements.includes(func) && typeof fields.text === 'string') return `[${fields.text}]`;
  if (func === 'sequence' && Array.isArray(fields.children) && release & specialContent) {
    if (fields.children.length === 0) return '[]';
    const list = printList(fields.children.map((child) => printNested(child, release)));
    return release & spellings.bracketedSequence ? `[${list}]` : `sequence${list}`;
  }
  const printed = Object.entries(fields).map(
    ([name, value]) => `${name === callbackKey ? 'func' : name}: ${printNested(value, release)}`,
  );
  if (func !== 'styled') return func + printList(printed);
  return (
    func + (release & specialContent ? `(${[...printed, '..'].join(', ')})` : printList([...printed, '..']))
  );
}

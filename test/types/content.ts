import { isContent, isDictionary, isValue, plainText, toPt, upgrade, walk } from '../../src/index.js';
import type {
  Color,
  Content,
  ContentOf,
  Dictionary,
  Label,
  PlainTagged,
  Tagged,
  Value,
} from '../../src/index.js';
import { typeOf } from './same.js';

declare const input: unknown;

typeOf(upgrade(input)).is<Tagged>(true);
typeOf(upgrade(input, { typst: '0.12', guess: 'none' })).is<Tagged>(true);
typeOf(upgrade(input, { plainDictionaries: true })).is<PlainTagged>(true);
// @ts-expect-error there is no such level
upgrade(input, { guess: 'some' });

if (isValue(input)) typeOf(input).is<Value>(true);
if (isValue(input, 'color')) typeOf(input).is<Color>(true);
if (isContent(input)) typeOf(input).is<Content>(true);
if (isContent(input, 'heading')) typeOf(input).is<ContentOf<'heading'>>(true);
if (isDictionary(input)) typeOf(input).is<Dictionary>(true);
// @ts-expect-error there is no such element
isContent(input, 'paragraph');
// @ts-expect-error a colour space is no type
isValue(input, 'rgb');

typeOf([upgrade(input)].filter(isValue)).is<Value[]>(true);
typeOf([upgrade(input)].filter(isContent)).is<Content[]>(true);

walk(upgrade(input), (node, place) => {
  typeOf(node).is<Tagged>(true);
  typeOf(place.path).is<string>(true);
  if (isValue(node, 'length')) toPt(node);
  if (isContent(node, 'heading')) plainText(node.body);
  if (isDictionary(node)) plainText(node.entries.title ?? null);
  // @ts-expect-error it may be anything
  toPt(node);
});

export function byName(content: Content): void {
  if (content.func === 'text') typeOf(content.text).is<string>(true);
  if (content.func === 'ref') typeOf(content.target).is<Label>(true);
  if (content.func === 'metadata') typeOf(content.value).is<Tagged>(true);
  if (content.func === 'layout') typeOf(content.callback.type).is<'function'>(true);
  // @ts-expect-error a space has no text
  if (content.func === 'space') plainText(content.text);
}

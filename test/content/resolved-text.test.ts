import { expect, test } from '@jest/globals';
import { plainText, walk } from '../../src/index.js';
import { label, sequence, space, text } from '../support/values.js';
import { item, quote, styled } from './builders.js';

const numbered = (body, fields?) => item('enum', body, fields);
const loose = (...items) => sequence(...items.flatMap((one) => [one, space]));
const figure = (fields, captionFields = {}) => ({
  func: 'figure',
  body: text('B'),
  caption: { func: 'caption', body: text('C'), ...captionFields },
  resolved: { number: '3' },
  ...fields,
});
const quoted = sequence(quote(), text('a'), space, quote(false), text('b'), quote(false), quote());
const inQuotes = (body) => ({ func: 'quote', body });

test.each([
  ['2.1 With milk', { func: 'heading', body: text('With milk'), resolved: { number: '2.1' } }],
  ['With milk', { func: 'heading', body: text('With milk'), resolved: { number: 2.1 } }],
  [
    'see Abbildung 3',
    sequence(text('see'), space, { func: 'ref', target: label('f'), resolved: { text: 'Abbildung 3' } }),
  ],
  ['a b c', sequence(text('a'), space, { func: 'context', resolved: { text: 'b' } }, space, text('c'))],
  ['B\nFigure\u00a03: C', figure({ supplement: text('Figure') })],
  ['B\nBild\u00a03: C', figure({ resolved: { number: '3', supplement: 'Bild' } })],
  ['B\n3: C', figure({ supplement: sequence() })],
  ['B\n3 - C', figure({ supplement: null }, { separator: text(' - ') })],
  ['B\n3. C', styled({ 'text.lang': 'ru' }, figure({}))],
  ['B\nC', figure({ supplement: text('Figure'), resolved: {} })],
  ['STRASSE b', sequence(styled({ 'text.case': 'upper' }, text('straße')), space, text('b'))],
  ['Ab', styled({ 'text.case': 'upper' }, sequence(text('a'), styled({ 'text.case': 'lower' }, text('B'))))],

  ['1. a\n2. b', loose(numbered('a'), numbered('b'))],
  ['1. a\n7. b\n8. c', loose(numbered('a'), numbered('b', { number: 7 }), numbered('c'))],
  ['1. a\nx\n1. b', loose(numbered('a'), text('x'), numbered('b'))],
  ['1. a\nx\n1. b', loose(numbered('a'), item('list', 'x'), numbered('b'))],
  ['1. a\n1. b\n2. c\n2. d', loose(numbered(loose(text('a'), numbered('b'), numbered('c'))), numbered('d'))],
  ['c) a\nd) b', styled({ 'enum.numbering': 'a)', 'enum.start': 3 }, loose(numbered('a'), numbered('b')))],
  [
    'I. a\nI.a. b',
    styled({ 'enum.numbering': 'I.a.', 'enum.full': true }, numbered(loose(text('a'), numbered('b')))),
  ],
  [
    '2. a\n1. b\n1. c',
    loose({ func: 'enum', reversed: true, children: [numbered('a'), numbered('b')] }, numbered('c')),
  ],

  [`"a 'b'"`, quoted],
  [`"a 'b'"`, styled({ 'text.lang': 'en' }, quoted)],
  ['„a ‚b‘“', styled({ 'text.lang': 'de' }, quoted)],
  ['„a ‚b‘“', { ...quoted, resolved: { set: { 'text.lang': 'de' } } }],
  ['«a ‹b›»', styled({ 'text.lang': 'de', 'text.region': 'CH' }, quoted)],
  ['»a ›b‹«', styled({ 'text.lang': 'de', 'smartquote.alternative': true }, quoted)],
  ['<a ‘b’>', styled({ 'smartquote.quotes': { double: ['<', '>'] } }, quoted)],
  [`"a 'b'"`, styled({ 'text.lang': 'de', 'smartquote.enabled': false }, quoted)],
  ['geht’s 5″', styled({ 'text.lang': 'de' }, sequence(text('geht'), quote(false), text('s 5'), quote()))],
  [
    '„‚a‘“ „b“',
    styled({ 'text.lang': 'de' }, sequence(inQuotes(inQuotes(text('a'))), space, inQuotes(text('b')))),
  ],
  ['a', styled({ 'quote.quotes': false }, inQuotes(text('a')))],
  ['"a"', styled({ 'quote.quotes': false }, { ...inQuotes(text('a')), quotes: true })],
])('%j', (expected, content) => expect(plainText(content)).toBe(expected));

test.each([
  { 'enum.numbering': 'α)' },
  { 'enum.numbering': { type: 'function' } },
  { 'enum.reversed': true },
])('a list under %j is counted plainly, and that is said', (settings) => {
  const kinds = [];
  expect(plainText(styled(settings, numbered('a')), { onLost: ({ kind }) => kinds.push(kind) })).toBe('1. a');
  expect(kinds).toEqual(['numbering']);
});

test('a walk does not enter `resolved`', () => {
  const paths = [];
  walk({ func: 'context', resolved: { text: 'a' } }, (_, { path }) => paths.push(path));
  expect(paths).toEqual(['$']);
});

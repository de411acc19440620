// A loss is always said, in the same words in every format.
import { describe, expect, test } from '@jest/globals';
import { plainText, toTypst } from '../../src/index.js';
import { toHtml, toMarkdown } from '../../src/render.js';
import { dictionary, label, sequence, space, text } from '../support/values.js';
import { item, styled } from './builders.js';

const body = text('a');
const caption = { func: 'caption', body };

function lossesOf(render, content, options = {}) {
  const losses = [];
  render(content, { ...options, onLost: ({ kind, path }) => losses.push(`${kind} ${path}`) });
  return losses;
}

/** The kind of loss, an element that has it, and what would mend it. */
const lossy = [
  ['context', { func: 'context' }, { text: '' }],
  ['context', { func: 'counter-display' }, { text: '3' }],
  ['styles', styled(undefined, body), { set: { 'text.lang': 'de' } }],
  ['styles', styled({}, body), { set: { 'text.lang': 'de' } }],
  ['reference', { func: 'ref', target: label('k') }, { text: 'Section 1' }],
  ['reference', { func: 'cite', key: label('k') }, { text: '[1]' }],
  ['number', { func: 'heading', numbering: '1.', body }, { number: '1.' }],
  ['number', { func: 'figure', body, caption }, { number: '1' }],
  ['number', { func: 'equation', block: true, numbering: '(1)', body }, { number: '(1)' }],
  ['list-kind', item(undefined, 'a'), { kind: 'list' }],
  ['generated', { func: 'outline' }],
  ['generated', { func: 'bibliography', sources: ['a.bib'] }],
  ['children', { func: 'sequence' }],
  ['child', { func: 'styled' }],
  ['unknown-element', { func: 'sparkle', body }],
  ['unknown-element', { func: 'item', body, term: body }],
];

describe.each([plainText, toHtml, toMarkdown].map((render) => [render.name, render]))('%s', (_, render) => {
  test.each(lossy)('says "%s" of %j', (kind, element, resolved = undefined) => {
    const content = sequence(body, space, element);
    expect(lossesOf(render, content)).toEqual([`${kind} $.children[2]`]);
    expect(() => render(content, { lost: 'error' })).toThrow(/would lack .*, at \$\.children\[2\]$/);
    if (resolved) expect(lossesOf(render, { ...element, resolved })).toEqual([]);
  });

  test.each([
    { func: 'heading', numbering: null, body },
    { func: 'figure', body },
    { func: 'figure', body, caption, numbering: null },
    { func: 'equation', block: false, numbering: '(1)', body },
    { func: 'cite', key: label('k'), form: null },
    { func: 'list', children: [item(undefined, 'a')] },
    { func: 'enum', children: [item(undefined, 'a')] },
    { func: 'listitem', body },
    { func: 'item', term: body, description: body },
    { func: 'strong', body, newer: 1 },
    { func: 'hide', body: { func: 'context' } },
  ])('loses nothing of %j', (content) => expect(lossesOf(render, content)).toEqual([]));

  test('a set rule can make a heading need its number', () => {
    expect(lossesOf(render, styled({ 'heading.numbering': '1.' }, { func: 'heading', body }))).toEqual([
      'number $.child',
    ]);
  });

  test('what an override replaces is no loss', () => {
    expect(lossesOf(render, { func: 'context' }, { elements: { context: () => 'x' } })).toEqual([]);
  });

  test("a newer element that an upgrade wrapped has the export's path", () => {
    const content = { func: 'emph', body: dictionary({ func: 'sparkle', body: { func: 'context' } }) };
    expect(lossesOf(render, content)).toEqual(['unknown-element $.body', 'context $.body.body']);
  });

  test('a wrapped dictionary is not content', () => {
    const strong = dictionary({ func: 'strong', body });
    expect(() => render(strong)).toThrow(TypeError);
    expect(() => render(sequence(body, strong))).toThrow(
      'expected content, found a dictionary, at $.children[1]',
    );
    expect(() => render([body, [3]])).toThrow('expected content, found 3, at $[1][0]');
  });

  test('wrong options are refused', () => {
    expect(() => render(body, { lost: 'warn' })).toThrow('expected `lost` to be');
    expect(() => render(body, { onLost: true })).toThrow('expected `onLost` to be a function');
  });
});

describe('toTypst', () => {
  test.each(['omit', 'body'])('under `%s` says what it leaves out', (lost) => {
    const content = sequence(
      { func: 'context' },
      styled(undefined, body),
      { func: 'sparkle' },
      { func: 'strong', body, newer: 1 },
    );
    expect(lossesOf(toTypst, [content, { type: 'function' }], { lost })).toEqual([
      'context $[0].children[0]',
      'styles $[0].children[1]',
      'unknown-element $[0].children[2]',
      'format $[0].children[3].newer',
      'value $[1]',
    ]);
  });

  test('an item of unknown kind is said, and is an error only if that is asked for', () => {
    expect(lossesOf(toTypst, item(undefined, 'a'))).toEqual(['list-kind $']);
    expect(() => toTypst(item(undefined, 'a'), { lost: 'error' })).toThrow('whether an item is numbered');
    expect(toTypst({ func: 'list', children: [item(undefined, 'a')] }, { lost: 'error' })).toBe(
      '[#list([a])]',
    );
  });

  test('a reference and a number need no text there', () => {
    const content = sequence({ func: 'ref', target: label('k') }, { func: 'heading', numbering: '1.', body });
    expect(lossesOf(toTypst, content)).toEqual([]);
  });
});

// Markdown, as real readers take it, says what our HTML says.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toHtml, toMarkdown } from '../../src/render.js';
import { elementsIn, nodesOf, textIn } from './html-tree.js';
import { labels, randomContent, randomEmphasis, runs } from './random-content.js';
import { readers } from './readers.js';
import { attribute, readingOf } from './reading.js';

const content = randomContent(
  fc.constantFrom('ul', 'ol', 'li', 'div', 'p', 'span', 'b', 'h2', 'hr', 'td', 'table'),
);

const formula = ({ block }) => ({ func: 'equation', block, body: { func: 'text', text: 'x' } });

describe.each([
  // Whatever a formula holds, it stays one formula. One that shows nothing is left out of Markdown.
  ['micromark', (equation) => (toMarkdown(equation) === '' ? formula(equation) : undefined)],
  ['markdown-it', () => 'x'],
])('%s', (name, equation) => {
  const options = { elements: { equation } };
  const expectSame = (one) =>
    expect(readingOf(readers[name](toMarkdown(one, options)))).toEqual(readingOf(toHtml(one, options)));

  test('reads the same text, blocks, numbers and links', () => {
    fc.assert(fc.property(content, expectSame), runs(500));
  });

  test('reads the same emphasis', () => {
    fc.assert(fc.property(randomEmphasis, expectSame), runs(300));
  });
});

/** The labels that a link with some text leads to, and that an element has as its id. */
function liveLinksIn(html) {
  const elements = elementsIn(nodesOf(html));
  const ids = elements.map((node) => attribute(node, 'id'));
  const hrefs = elements
    .filter((node) => textIn([node]).trim() !== '' && attribute(node.parentNode, 'role') !== 'doc-backlink')
    .map((node) => attribute(node, 'href')?.replace('%C3%A9', 'é'));
  return labels.filter(
    (id) => ids.includes(id) && hrefs.includes(`#${encodeURI(id).replace('%C3%A9', 'é')}`),
  );
}

test('a link to a label finds its anchor', () => {
  const linked = fc.tuple(content, fc.constantFrom(...labels)).map(([one, name]) => {
    const target = { type: 'label', name };
    return [{ ...one, label: target }, { func: 'parbreak' }, { func: 'link', dest: target, body: 'to it' }];
  });
  fc.assert(
    fc.property(linked, (one) => {
      expect(
        liveLinksIn(readers['markdown-it'](toMarkdown(one, { elements: { equation: () => 'x' } }))),
      ).toEqual(liveLinksIn(toHtml(one, { elements: { equation: () => 'x' } })));
    }),
    runs(200),
  );
});

test('nothing that `hide` or `metadata` holds is written', () => {
  fc.assert(
    fc.property(content, (one) => expect(toMarkdown(one) + toHtml(one)).not.toContain('SECRET') ?? true),
    runs(300),
  );
});

// Nothing in content becomes a script, an event attribute or stray markup.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { toHast, toHtml, toMarkdown } from '../../src/render.js';
import { hostileContent, hostileText, hostileUrl } from '../support/hostile.js';
import { dictionary, text } from '../support/values.js';
import { elementsIn, nodesOf, textIn } from './html-tree.js';

const settings = { seed: 1, numRuns: 2000 };

// prettier-ignore
const tags = ['script', 'SCRIPT', 'style', 'iframe', 'svg', 'math', 'object', 'form', 'base', 'meta', 'textarea', 'a', 'img', 'div', 'li', 'td', 'table', 'pre', 'code', 'sup', 'section'];
// prettier-ignore
const names = ['onclick', 'ONERROR', 'href', 'HREF', 'src', 'srcdoc', 'style', 'title', 'role', 'type', 'value', 'xlink:href', '__proto__'];

const withHtml = hostileContent((body, element) => [
  element('elem', {
    tag: fc.oneof({ arbitrary: fc.constantFrom(...tags), weight: 5 }, hostileText),
    attrs: fc
      .dictionary(fc.oneof(fc.constantFrom(...names), hostileText), hostileUrl, { maxKeys: 3 })
      .map(dictionary),
    body,
  }),
  element('image', { source: hostileUrl, alt: hostileText }),
  element('quote', { block: fc.constant(true), body }),
]);

// It lets everything through, as the most trusting reader would.
const markdown = Object.assign(new MarkdownIt({ html: true }), { validateLink: () => true });

const harmlessTags =
  /^(a|b|blockquote|br|code|d[dlt]|div|em|h\d|img|li|m(ath|frac|i|n|o|over|row|space|sup|text)|[ou]l|p|pre|s|section|strong|sup|t(able|body|d|h|head|r))$/;

function expectHarmless(html) {
  for (const { nodeName, attrs } of elementsIn(nodesOf(html))) {
    expect(nodeName).toMatch(harmlessTags);
    for (const { name, value } of attrs) {
      expect(name).toMatch(
        /^(alt|class|data-lang|display|href|id|mathvariant|role|src|start|style|title|value|width)$/,
      );
      if (name === 'style') expect(value).toMatch(/^(list-style-type: none|white-space: pre-wrap)$/);
      if (/^(href|src)$/.test(name) && URL.canParse(value, 'https://site.example'))
        expect(new URL(value, 'https://site.example').protocol).toMatch(/^(https|mailto):$/);
    }
  }
}

test('in HTML', () => {
  fc.assert(
    fc.property(withHtml, (content) => expectHarmless(toHtml(content))),
    settings,
  );
});

test('in Markdown', () => {
  fc.assert(
    fc.property(withHtml, (content) => expectHarmless(markdown.render(toMarkdown(content)))),
    settings,
  );
});

test('HTML stays inside the element that it is put in', () => {
  fc.assert(
    fc.property(withHtml, (content) => {
      const page = `<table><tbody><tr><td><ul><li><div id="host">${toHtml(content)}<hr id="end"></div></li></ul></td></tr></tbody></table>`;
      const end = elementsIn(nodesOf(page)).find(
        ({ tagName, attrs }) => tagName === 'hr' && attrs[0]?.value === 'end',
      );
      expect(end.parentNode.attrs).toEqual([{ name: 'id', value: 'host' }]);
    }),
    settings,
  );
});

test('a text stays that text, in one paragraph', () => {
  const words = (string) => string.replace(/\s+/g, ' ').trim();
  fc.assert(
    fc.property(hostileText, (string) => {
      for (const html of [toHtml(text(string)), markdown.render(toMarkdown(text(string)))]) {
        expect(words(textIn(nodesOf(html)))).toBe(words(string));
        expect(
          elementsIn(nodesOf(html))
            .map(({ tagName }) => tagName)
            .join(),
        ).toMatch(/^p?$/);
      }
    }),
    settings,
  );
});

test('data that looks like a hast node is not one, even beside overrides', () => {
  const body = { type: 'element', tagName: 'script', properties: {}, children: [] };
  expect(toHast({ func: 'strong', body }, { elements: { strong: (it) => it.body } }).children).toEqual([]);
});

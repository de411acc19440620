// Nothing in content becomes a script, an event attribute or stray markup.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toHast, toHtml, toMarkdown } from '../../src/render.js';
import { hostileText, hostileUrl } from '../support/hostile.js';
import { text } from '../support/values.js';
import { elementsIn, nodesOf, textIn } from './html-tree.js';
import { randomContent, runs } from './random-content.js';
import { readers } from './readers.js';

const settings = runs(500);

// prettier-ignore
const tags = ['script', 'SCRIPT', 'style', 'iframe', 'svg', 'math', 'object', 'form', 'base', 'meta', 'textarea', 'a', 'img', 'div', 'li', 'td', 'table', 'pre', 'code', 'sup', 'section', 'ul', 'dl', 'p', 'h2', 'summary'];
// prettier-ignore
const names = ['onclick', 'ONERROR', 'href', 'HREF', 'src', 'srcdoc', 'style', 'title', 'role', 'type', 'value', 'xlink:href', '__proto__'];

const withHtml = randomContent(
  fc.oneof({ arbitrary: fc.constantFrom(...tags), weight: 5 }, hostileText),
  fc.dictionary(fc.oneof(fc.constantFrom(...names), hostileText), hostileUrl, { maxKeys: 3 }),
);

const harmlessTags =
  /^(a|b|blockquote|br|code|d[dlt]|del|div|em|fig(ure|caption)|h\d|hr|img|li|m(ath|frac|i|n|o|over|row|space|sup|table|td|text|tr)|[ou]l|p|pre|s|section|span|strong|su[bp]|t(able|body|d|h|head|r))$/;

const harmlessAttributes =
  /^(alt|aria-(describedby|label)|class|data-(lang|footnote.*)|href|id|reversed|role|src|start|style|title|type|value)$/;
/** The tests of formulas know their attributes. */
const formulaAttributes = /^(?!on|.*href|src)[a-z]+$/;
const harmlessStyles =
  /^(list-style-type: (none|'([^'\\\n]|\\[\da-f]+ )*')|color: #[\da-f]{6}|(display|text-decoration|white-space): [a-z-]+)$/;

function expectHarmless(html) {
  for (const { nodeName, attrs } of elementsIn(nodesOf(html))) {
    expect(nodeName).toMatch(harmlessTags);
    for (const { name, value } of attrs) {
      expect(name).toMatch(nodeName[0] === 'm' ? formulaAttributes : harmlessAttributes);
      if (name === 'style' && nodeName[0] !== 'm') expect(value).toMatch(harmlessStyles);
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

test.each(Object.keys(readers))('in Markdown, as %s reads it', (name) => {
  fc.assert(
    fc.property(withHtml, (content) => expectHarmless(readers[name](toMarkdown(content)))),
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

test('a browser finds nothing to mend in the HTML, and no block in a line', () => {
  const tagsIn = (nodes) =>
    nodes.flatMap((node) =>
      node.tagName ? `<${node.tagName}>${tagsIn(node.childNodes ?? node.children).join('')}</>` : [],
    );
  const holdsText = /^(b|code|em|h\d|p|pre|s|span|strong|su[bp])$/;
  const blocks = /^(blockquote|d[dlt]|div|figure|h\d|hr|li|[ou]l|p|pre|section|table)$/;
  // A browser adds a `tbody` that is left out.
  const withoutBodies = (nodes) =>
    nodes.flatMap((node) => {
      const children = withoutBodies(node.childNodes ?? node.children ?? []);
      return node.tagName === 'tbody' ? children : { tagName: node.tagName, children };
    });
  fc.assert(
    fc.property(withHtml, (content) => {
      const nodes = nodesOf(toHtml(content));
      expect(tagsIn(withoutBodies(nodes))).toEqual(tagsIn(withoutBodies(toHast(content).children)));
      const elements = elementsIn(nodes);
      for (const { tagName, childNodes } of elements) {
        const inside = elementsIn(childNodes).map((node) => node.tagName);
        if (holdsText.test(tagName)) expect(inside.filter((name) => blocks.test(name))).toEqual([]);
        if (tagName === 'a') expect(inside).not.toContain('a');
        if (/^[ou]l$/.test(tagName)) expect(childNodes.filter((node) => node.tagName !== 'li')).toEqual([]);
      }
      const ids = elements.flatMap(({ attrs }) =>
        attrs.filter(({ name }) => name === 'id').map(({ value }) => value),
      );
      expect(ids).toEqual([...new Set(ids)]);
    }),
    settings,
  );
});

test('a text stays that text, in one paragraph', () => {
  const words = (string) => string.replace(/\s+/g, ' ').trim();
  fc.assert(
    fc.property(hostileText, (lines) => {
      const string = lines.replace(/[\r\n]/g, ' ');
      const markdown = toMarkdown(text(string));
      for (const html of [toHtml(text(string)), ...Object.values(readers).map((read) => read(markdown))]) {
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

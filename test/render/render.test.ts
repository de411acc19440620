import { expect, test } from '@jest/globals';
import { h } from 'hastscript';
import { plainText, upgrade } from '../../src/index.js';
import { toHtml, toMarkdown } from '../../src/render.js';
import { observations } from '../model/observations.js';
import { dictionary, label, sequence, space, text } from '../support/values.js';

const item = (body) => ({ func: 'item', body });
const math = (body, block = false) => ({ func: 'equation', block, body });

test.each([
  [
    sequence(item(sequence(text('a'), space, item(text('b')))), space, item(text('c'))),
    '<ul><li><p>a</p><ul><li>b</li></ul></li><li>c</li></ul>',
    '- a\n  - b\n- c',
  ],
  [{ func: 'item', term: text('T'), description: text('d') }, '<dl><dt>T</dt><dd>d</dd></dl>', '- **T**: d'],
  [{ func: 'ref', target: label('sec:a') }, '<p><a href="#sec:a">sec:a</a></p>', '[sec:a](#sec:a)'],
  [{ func: 'cite', key: label('ada') }, '<p>[ada]</p>', '\\[ada]'],
  [
    { func: 'raw', text: 'a\n```', block: true, lang: 'md' },
    '<pre><code class="language-md" data-lang="md">a\n```</code></pre>',
    '````md\na\n```\n````',
  ],
  [
    math({ func: 'attach', base: text('x'), t: text('2') }),
    '<p><math><msup><mi>𝑥</mi><mn>2</mn></msup></math></p>',
    '$x^2$',
  ],
  [math(text('1'), true), '<math display="block"><mn>1</mn></math>', '$$\n1\n$$'],
  [{ func: 'image', source: 'a b.png', alt: 'A' }, '<img src="a%20b.png" alt="A">', '![A](a%20b.png)'],
  [{ func: 'link', dest: 'javascript:x', body: text('a') }, '<p><a>a</a></p>', 'a'],
  [{ func: 'elem', tag: 'script', body: text('x') }, '', ''],
  [
    { func: 'elem', tag: 'p', attrs: dictionary({ class: 'a b', onclick: 'x' }), body: text('c') },
    '<p class="a b">c</p>',
    'c',
  ],
  [null, '', ''],
])('%j', (content, html, markdown) => {
  expect([toHtml(content), toMarkdown(content)]).toEqual([html, markdown]);
});

test('Markdown has footnotes, and cells under a span', () => {
  expect(toMarkdown(sequence(text('a'), { func: 'footnote', body: text('b') }))).toBe('a[^1]\n\n[^1]: b');
  const wide = { func: 'cell', colspan: 2, body: text('a') };
  const table = {
    func: 'table',
    columns: 2,
    children: [{ func: 'header', children: [wide] }, text('b'), text('c')],
  };
  expect(toMarkdown(table)).toBe('| a |   |\n| - | - |\n| b | c |');
});

test('`inline` leaves a single line without a paragraph', () => {
  expect(toHtml({ func: 'emph', body: text('a') }, { inline: true })).toBe('<em>a</em>');
});

test('an override gives text, content or nodes, and can render what its element holds', () => {
  const content = { func: 'strong', body: { func: 'emph', body: text('a') } };
  const htmlWith = (strong) => toHtml(content, { inline: true, elements: { strong } });
  expect(htmlWith(() => '<b>')).toBe('&lt;b>');
  expect(htmlWith(() => null)).toBe('');
  expect(htmlWith(() => undefined)).toBe('<strong><em>a</em></strong>');
  expect(htmlWith(({ body }) => ['(', body, ')'])).toBe('(<em>a</em>)');
  expect(htmlWith(({ body }, render) => h('b', render(body)))).toBe('<b><em>a</em></b>');
  expect(htmlWith(({ body }, render) => `(${render(body)})`)).toBe('(a)');
  expect(htmlWith((element, render) => h('u', render(element)))).toBe('<u><strong><em>a</em></strong></u>');
});

test('every element of every release renders', () => {
  const outputs = observations.flatMap(({ json }) => {
    const content = upgrade(JSON.parse(json));
    return content.func ? [plainText(content), toHtml(content), toMarkdown(content)] : [];
  });
  expect(outputs.length).toBeGreaterThan(20_000);
  expect(outputs.filter((output) => /undefined|\[object|NaN/.test(output))).toEqual([]);
});

test.each([toHtml, toMarkdown])('%p names the place of what is not content', (render) => {
  expect(() => render(3)).toThrow('expected content or a string');
  expect(() => render(sequence({ func: 'emph', body: 3 }))).toThrow('at $.children[0].body');
  expect(() => render({ func: 'table', children: [{ func: 'cell', y: 1e9, body: null }] })).toThrow(
    'at $.children[0]',
  );
  let deep = text('a');
  for (let level = 0; level < 127; level++) deep = item(deep);
  expect(render(deep)).toContain('a');
  expect(() => render(item(deep))).toThrow('expected at most 128 levels');
});

import { describe, expect, test } from '@jest/globals';
import { Run } from '../../src/content/rendering.js';
import { parse } from '../../src/index.js';
import { toHast, toHtml, toMarkdown } from '../../src/render.js';
import { htmlOf } from '../../src/render/html.js';
import { label } from '../support/values.js';
import {
  aligned,
  html,
  link,
  math,
  named,
  numbered,
  of,
  parbreak,
  raw,
  ref,
  space,
  styled,
  table,
} from './content.js';

const cases = (rows) =>
  test.each(rows)('%s', (_, content, expected) => expect(toHtml(content, { inline: true })).toBe(expected));
const note = (body, fields) => of('footnote', body, fields);
const mark = (number, id = ` id="footnote-mark-${number}"`) =>
  `<sup${id} role="doc-noteref"><a href="#footnote-${number}">${number}</a></sup>`;
const withoutNotes = (content) => toHtml(content).replace(/<section.*/, '');
const quotes = (double = true) => ({ func: 'smartquote', double });

describe('the content model', () => {
  // prettier-ignore
  cases([
    ['a box stays in its line', ['A ', of('box', of('rect', 'tag')), ' here'], 'A <span style="display: inline-block">tag</span> here'],
    ['unless it holds a list', of('box', of('item', 'a')), '<div style="display: inline-block"><ul><li>a</li></ul></div>'],
    ['emphasis goes inside blocks', ['a', of('emph', ['b', parbreak, of('item', 'c')])], '<p>a<em>b</em></p><ul><li><em>c</em></li></ul>'],
    ['but not inside code', of('emph', raw('a', { block: true })), '<pre><code>a</code></pre>'],
    ['a heading has lines', of('heading', ['a', parbreak, 'b']), '<h2>a<br>b</h2>'],
    ['a link holds no other', link('u', ['a ', ref('b')]), '<a href="u">a b</a>'],
    ['a list holds items', [html('ul', 'a'), html('dl', 'b')], '<ul><li>a</li></ul><dl><dd>b</dd></dl>'],
    ['an item is in a list', html('li', 'a', { value: '2', class: 'b' }), '<div class="b">a</div>'],
    ['a paragraph holds no block', html('p', of('block', 'a')), '<div><div>a</div></div>'],
    ['an id is given once', [named('x', of('emph', 'a')), named('x', of('emph', 'b'))], '<em id="x">a</em><em>b</em>'],
    ['two labels keep both', named('x', { func: 'sequence', children: [space, named('y', of('emph', 'a'))] }), '<span id="x"><em id="y">a</em></span>'],
    ['an empty block keeps its label', named('x', of('block', null)), '<div id="x"></div>'],
['an item keeps its label', named('x', of('item', 'a')), '<ul><li id="x">a</li></ul>'],
    ['a path is encoded', named('i', { func: 'image', source: 'é/a#1 ?%.svg' }), '<img id="i" src="é/a%231%20%3F%25.svg">'],
    ['an address is not', { func: 'image', source: 'https://a.b/c?d' }, '<img src="https://a.b/c?d">'],
    ['a label is encoded', link(label('a b%'), 'c'), '<a href="#a%20b%25">c</a>'],
    ['a language is one class', raw('a', { lang: 'b c' }), '<code data-lang="b c">a</code>'],
    ['a new line is a break', 'a\r\nb', 'a<br>b'],
    [
      'cells are aligned',
      table(3, ['a', of('cell', 'b', { align: aligned('center') }), 'c'], { align: [aligned('right'), aligned('left')] }),
      `<table><tr>${[['right', 'a'], ['center', 'b'], ['right', 'c']].map(([side, text]) => `<td style="text-align: ${side}">${text}</td>`).join('')}</tr></table>`,
    ],
  ]);
});

describe('as in Typst', () => {
  const linebreak = { func: 'linebreak' };
  // prettier-ignore
  cases([
    ['a caption on top', of('figure', 'a', { caption: of('caption', 'b', { position: { type: 'alignment', vertical: 'top' } }) }), '<figure><figcaption>b</figcaption><p>a</p></figure>'],
    ['a citation of several keys, with a page', { func: 'cite', keys: ['a', 'b'], supplement: of('emph', 'p. 3') }, '[a, b, <em>p. 3</em>]'],
    ['a quote opens on a new line', ['a', linebreak, quotes(false), 'b', quotes(false)], 'a<br>‘b’'],
    ['and after a space', ['a', space, quotes(false), 'b'], 'a ‘b'],
    ['an apostrophe follows a formula', [of('equation', '1'), quotes(false), 's'], '<math><mn>1</mn></math>’s'],
    ['an attribution', of('quote', 'a', { block: true, attribution: link('https://a.b', 'c') }), '<blockquote cite="https://a.b">a</blockquote><p>— <a href="https://a.b">c</a></p>'],
    ['a heading below `h6`', of('heading', 'a', { level: 6 }), '<div role="heading" aria-level="7">a</div>'],
    ['a header and a footer', table(1, [{ func: 'header', children: ['a'] }, 'b', { func: 'footer', children: ['c'] }]), '<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody><tfoot><tr><td>c</td></tr></tfoot></table>'],
    ['a blank line between items', [of('item', 'a'), parbreak, of('item', 'b')], '<ul><li><p>a</p></li><li><p>b</p></li></ul>'],
  ]);
});

test('`html.elem` keeps the tags for text, and changes only attributes that are addresses', () => {
  const tags =
    'abbr b bdi bdo cite code del dfn em i ins kbd mark q ruby s samp small span strong sub sup time u var';
  for (const tag of tags.split(' '))
    expect(toHtml(html(tag, 'a', { title: 'Note: b' }))).toBe(`<p><${tag} title="Note: b">a</${tag}></p>`);
  expect(toHtml(html('a', 'b', { href: 'HTTPS://a.\nb' }))).toBe('<p><a href="https://a.b">b</a></p>');
});

describe('what --resolve tells', () => {
  const item = (kind, body, number) => of('item', body, { resolved: { kind, number } });
  const red = parse('rgb("#ff0000")');
  const supplement = { func: 'text', text: 'Figure' };
  // prettier-ignore
  cases([
    ["a heading's number", of('heading', 'A', { resolved: { number: '2.a' } }), '<h2>2.a A</h2>'],
    ["a heading's offset", styled({ 'heading.offset': 2 }, of('heading', 'A', { depth: 2 })), '<h5>A</h5>'],
    ["a figure's number", of('figure', 'a', { caption: of('caption', 'b'), supplement, resolved: { number: '3' } }), '<figure><p>a</p><figcaption>Figure\u00a03: b</figcaption></figure>'],
    ['a reference', ref('a', { resolved: { text: 'Section 1' } }), '<a href="#a">Section 1</a>'],
    ['a reference to a book', ref('k', { resolved: { text: 'Knuth 1968', kind: 'cite' } }), 'Knuth 1968'],
    ['a reference that may be to a book', ref('k', { supplement }), 'Figure\u00a0k'],
    ['unless its target is here', [ref('k', { supplement }), named('k', of('emph', 'a'))], '<a href="#k">Figure\u00a0k</a><em id="k">a</em>'],
    ['a citation', { func: 'cite', key: label('k'), resolved: { text: '[1]' } }, '[1]'],
    ['a citation that shows nothing', { func: 'cite', key: label('k'), form: null }, ''],
    ['a context', { func: 'context', resolved: { text: '<b>' } }, '&lt;b>'],
    ['the kinds of items', [item('list', 'a'), item('enum', 'b'), space, item('enum', 'c')], '<ul><li>a</li></ul><ol><li>b</li><li>c</li></ol>'],
    ['a start', [item('enum', 'a'), styled({ 'enum.start': 5 }, item('enum', 'b'))], '<ol><li>a</li></ol><ol start="5"><li>b</li></ol>'],
    ['a set rule that ends a list', [item('list', 'a'), styled({ 'list.marker': '-' }, item('list', 'b'))], '<ul><li>a</li></ul><ul><li>b</li></ul>'],
    ["the document's title", styled({ 'document.title': 'A' }, [{ func: 'title' }, of('title', { type: 'auto' })]), '<h1>A</h1><h1>A</h1>'],
    ['letters', numbered(['a'], { numbering: 'A.' }), '<ol type="A"><li>a</li></ol>'],
    [
      'a pattern for each level',
      styled({ 'enum.numbering': '1.i.', 'enum.full': true }, item('enum', item('enum', 'a'))),
      '<ol><li><ol type="i"><li style="list-style-type: &#x27;1.i. &#x27;">a</li></ol></li></ol>',
    ],
    ['a marker, escaped', numbered([item('enum', 'a', "';\\")], { numbering: '*' }), '<ol><li style="list-style-type: &#x27;\\27 \\3b \\5c  &#x27;">a</li></ol>'],
    ['bold, italic and colour', styled({ 'text.weight': 600, 'text.style': 'oblique', 'text.fill': red }, 'a'), '<span style="color: #ff0000"><strong><em>a</em></strong></span>'],
    ['what is no change or no colour', styled({ 'text.weight': 'medium', 'text.style': 'normal', 'text.fill': 'red;x' }, 'a'), 'a'],
    ['a colour that is not finite', styled({ 'text.fill': parse('oklab(50%, float.nan, 0)') }, 'a'), 'a'],
    ['a style that leaves a list whole', [item('list', 'a'), styled({ 'text.weight': 'bold' }, [space, item('list', 'b')])], '<ul><li>a</li><li><strong>b</strong></li></ul>'],
    ['case', ['a', styled({ 'text.case': 'upper' }, ['ß', of('emph', 'c')]), 'd'], 'aSS<em>C</em>d'],
    ["a language's quotes", styled({ 'text.lang': 'de' }, [quotes(), 'a', quotes(), of('quote', of('quote', 'b'))]), '„a“„‚b‘“'],
    ['straight quotes', styled({ 'smartquote.enabled': false }, [quotes(), quotes(false)]), '"\''],
    ['a quote as a block', styled({ 'quote.block': true }, of('quote', 'a')), '<blockquote>a</blockquote>'],
  ]);
});

describe('footnotes', () => {
  test('take the space before them, and stand after a link or a formula', () => {
    expect(withoutNotes(['a', space, note('n')])).toBe(`<p>a${mark(1)}</p>`);
    expect(withoutNotes(link('u', ['a', note('n'), 'b']))).toBe(`<p><a href="u">ab</a>${mark(1)}</p>`);
    expect(withoutNotes(of('equation', ['1', note('n')]))).toBe(`<p><math><mn>1</mn></math>${mark(1)}</p>`);
  });

  test('can be referred to before and after', () => {
    const content = [note(label('n')), named('n', note('a')), ref('n')];
    expect(withoutNotes(content)).toBe(`<p>${mark(1, '')}${mark(1, ' id="n"')}${mark(1, '')}</p>`);
  });

  test('are not in the style around their mark', () => {
    const bold = (child) => styled({ 'text.weight': 'bold' }, child);
    const content = styled({ 'text.case': 'upper' }, bold(of('quote', ['a', note(bold(of('quote', 'b')))])));
    expect(toMarkdown(content)).toBe('**“A[^1]”**\n\n[^1]: **“b”**');
  });

  test('have their printed numbers', () => {
    expect(withoutNotes(note('n', { resolved: { number: '7', counter: [7] } }))).toBe(`<p>${mark(7)}</p>`);
    expect(toHtml(note('n', { numbering: 'i' }))).toContain('<a href="#footnote-mark-1">i</a></sup>n');
  });

  test('have ids of their own in each piece of a run, or under a prefix', () => {
    const run = new Run();
    const ids = (page) => [...page.matchAll(/id="(.*?)"/g)].map(([, id]) => id).join(' ');
    expect(ids(htmlOf(note('a'), {}, { run }) + htmlOf(note('b'), {}, { run }))).toBe(
      'footnote-mark-1 footnote-1 footnote-mark-2 footnote-2',
    );
    expect(ids(toHtml(note('a'), { footnotePrefix: 'p-' }))).toBe('p-footnote-mark-1 p-footnote-1');
    expect(toMarkdown(note('a'), { footnotePrefix: 'p-' })).toBe('[^p-1]\n\n[^p-1]: a');
    expect(() => toHtml('a', { footnotePrefix: ']' })).toThrow('expected `footnotePrefix` to be letters');
  });
});

test('the option `math` chooses how a formula is written', () => {
  expect(toHtml(math('α'), { math: 'latex', inline: true })).toBe(
    '<span class="math math-inline">\\(\\alpha\\)</span>',
  );
  expect(() => toHtml('a', { math: 'tex' })).toThrow('expected `math` to be');
});

describe.each([toHtml, toHast, toMarkdown])('%p', (render) => {
  test.each([
    ['context', { func: 'context' }],
    ['reference', ref('a')],
    ['list-kind', of('item', 'a')],
    ['generated', { func: 'title' }],
    ['unknown-element', of('newer', 'a')],
    ['numbering', numbered(['a'], { numbering: '①' })],
    ['numbering', numbered(['a'], { numbering: `1${'.'.repeat(100)}` })],
    ['number', note('a', { numbering: '*' })],
  ])('reports a loss of the kind %s', (kind, element) => {
    const losses = [];
    render(of('strong', element), { onLost: (loss) => losses.push(loss) });
    expect(losses).toMatchObject([{ kind, path: '$.body' }]);
    expect(() => render(of('strong', element), { lost: 'error' })).toThrow('the output would lack');
  });

  test('reports none for an element that is overridden', () => {
    expect(() => render(ref('a'), { lost: 'error', elements: { ref: () => 'b' } })).not.toThrow();
  });
});

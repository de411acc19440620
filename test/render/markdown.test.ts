import { describe, expect, test } from '@jest/globals';
import { Run } from '../../src/content/rendering.js';
import { toMarkdown } from '../../src/render.js';
import { markdownOf } from '../../src/render/markdown.js';
import { label } from '../support/values.js';
// prettier-ignore
import {
  aligned, html, linebreak, link, math, named, numbered, of, parbreak, raw, ref, space, styled, table,
} from './content.js';
import { h } from 'hastscript';

const [strong, emph, strike, note, item] = ['strong', 'emph', 'strike', 'footnote', 'item'].map(
  (func) => (body) => of(func, body),
);
const header = (...children) => ({ func: 'header', children });
const cases = (rows) =>
  test.each(rows)('%s', (_, content, markdown) => expect(toMarkdown(content)).toBe(markdown));

describe('text stays text', () => {
  // prettier-ignore
  cases([
    ['directly in a list', html('ul', 'hi <img src=x onerror=f()>'), '- hi \\<img src=x onerror=f()>'],
    ['in a strike within a strike', strike([strike('old'), ' price']), '~~old price~~'],
    ['after a footnote that starts a paragraph', [note('n'), ': rest'], '[^1]\\: rest\n\n[^1]: n'],
    ['beside brackets', ['a!', link('u', '^b'), '^', note('n'), '(c)'], 'a\\![\\^b](u)\\^[^1]\\(c)\n\n[^1]: n'],
    ['where a reader would find an address', 'www.a.b https://a.b a@b.c', 'www\\.a.b https\\://a.b a\\@b.c'],
    ['at the start of a line', '# a\n> b\n- c\n+ d\n1. e\n=\n|\n:-', '\\# a\\\n\\> b\\\n\\- c\\\n\\+ d\\\n1\\. e\\\n\\=\\\n\\|\\\n\\:-'],
    ['and is left alone where it is harmless', '-5 + 1.5 < 2 & a\\b_c #1 (x)', '-5 + 1.5 < 2 & a\\b_c #1 (x)'],
    ['at the end of a heading', of('heading', 'C #'), '## C \\#'],
    ['in a link that looks like a definition', link('u', raw('a]: b')), '\u2060[`a]: b`](u)'],
    ['in a note that looks like one', note('javascript:x'), '[^1]\n\n[^1]: \u2060javascript:x'],
    ['in a note that starts with code', note(raw('<b>', { block: true })), '[^1]\n\n[^1]:\n\n    ```\n    <b>\n    ```'],
    ['in the language of code', raw('a', { block: true, lang: 'c++`\n<b>' }), '```c++\na\n```'],
    ['in the code of a cell', table(2, [header(raw('a|b'), raw('\\|'))]), '| `a\\|b` | <code>\\\\\\|</code> |\n| ------ | ----------------- |'],
  ]);
});

describe('a line', () => {
  // prettier-ignore
  cases([
    ['keeps a space outside emphasis', [strong('Theorem '), '(x)'], '**Theorem** (x)'],
    ['keeps a line break outside it', [strong(['a', linebreak]), 'b'], '**a**\\\nb'],
    ['has one space for several, and none beside a break', ['a ', strong(' b '), linebreak, ' c'], 'a **b**\\\nc'],
    ['drops a line break at its end', strong(['a', linebreak]), '**a**'],
    ['has delimiters inside a word', ['a', emph('b'), 'c'], 'a*b*c'],
    ['has them inside one another', strong([emph('a'), ' (', emph('b'), ')']), '***a* (*b*)**'],
    ['has tags where they would not be read', ['a', strong('(b)'), 'c'], 'a<strong>(b)</strong>c'],
    ['joins equal neighbours', [emph('a'), emph('b'), raw('c'), raw('d')], '*ab*`cd`'],
    ['keeps the edges of code', [raw('`a'), space, raw(' b '), space, raw(' ')], '`` `a `` `  b  ` ` `'],
    ['keeps two formulas apart', [math('x'), math('y')], '$x$ $y$'],
    ['leaves out what a formula hides', of('equation', [{ func: 'symbol', text: 'x' }, of('hide', '42')]), '$x$'],
    ['goes on through a box', ['A ', of('box', of('rect', 'tag')), ' here'], 'A tag here'],
    ['takes bold back', styled({ 'text.weight': 'bold' }, ['a ', styled({ 'text.weight': 400 }, 'b')]), '**a** b'],
    ['takes italics back', styled({ 'text.style': 'italic' }, ['a ', styled({ 'text.style': 'normal' }, 'b')]), '*a* b'],
    ['has marks for a quotation', html('q', 'a'), '"a"'],
  ]);
});

describe('a link', () => {
  const long = `https://a.b/${'c'.repeat(300)}`;
  // prettier-ignore
  cases([
    ['keeps a host in brackets', link('http://[::1]/[a] (b)&lt;', 'c'), '[c](http://[::1]/%5Ba%5D%20\\(b\\)\\&lt;)'],
    ['that shows its address', [link('https://a.b/c_d', 'https://a.b/c_d'), link('mailto:a@b.c', 'a@b.c')], '<https://a.b/c_d><a@b.c>'],
    ['that a reader would decode', link('https://a.b/%41', 'https://a.b/%41'), '[https\\://a.b/%41](https://a.b/%41)'],
    ['to a label gives it an anchor', [named('h', of('heading', 'Head')), link(label('h'), 'a')], '## <a id="h"></a>Head\n\n[a](#h)'],
    ['to a formula gives it one before', [named('e', math('x', { block: true })), ref('e')], '<a id="e"></a>\n\n$$\nx\n$$\n\n[e](#e)'],
    ['is the only reason for one', [named('h', of('heading', 'Head')), named('n', note('a'))], '## Head\n\n[^1]\n\n[^1]: a'],
    ['around blocks is repeated', link('u', ['a', parbreak, 'b']), '[a](u)\n\n[b](u)'],
    ['unless it is very long', link(long, ['a', parbreak, 'b']), `[a](${long})\n\nb`],
  ]);
});

describe('a list', () => {
  const at = (number, body) => of('item', body, { number });
  // prettier-ignore
  cases([
    ['starts anew at a number out of turn', [at(3, 'a'), at(7, 'b'), at(8, 'c')], '3. a\n\n7) b\n8) c'],
    ['counts down', numbered(['a', 'b', 'c'], { reversed: true }), '3. a\n\n2) b\n\n1. c'],
    ['starts at zero', numbered(['a', 'b'], { start: 0, tight: false }), '0. a\n\n1. b'],
    ['has too large a number as text', at(1e9, 'a'), '- 1000000000\\.\n\n  a'],
    ['stays apart from the one before', [{ func: 'list', children: [item('a')] }, item('b')], '- a\n\n* b'],
    ['needs a blank line unless it starts at 1', item(['a', at(2, 'b')]), '- a\n\n  2. b'],
    ['is not a rule', item({ func: 'divider' }), '-\n  ---'],
    ['keeps its numbers in a cell', table(1, [header(numbered(['a', 'b']))]), '| 1. a<br>2. b |\n| ------------ |'],
  ]);
});

describe('a table', () => {
  const cell = (body, fields) => of('cell', body, fields);
  // prettier-ignore
  cases([
    ['aligns its columns', table(3, ['a', 'b', 'c'], { align: ['left', 'center', 'end'].map(aligned) }), '|    |     |    |\n| :- | :-: | -: |\n| a  | b   | c  |'],
    ['as its data is aligned', table(1, [header(cell('a', { align: aligned('center') })), 'b'], { align: aligned('right') }), '| a  |\n| -: |\n| b  |'],
    ['unless that disagrees', table(1, [cell('a', { align: aligned('right') }), 'b']), '|   |\n| - |\n| a |\n| b |'],
    ['leaves room under a span', table(2, [cell('a', { rowspan: 2 }), 'b', 'c']), '|   |   |\n| - | - |\n| a | b |\n|   | c |'],
    ['has its caption before it', html('table', [html('caption', 'a'), html('tr', html('th', 'b'))]), 'a\n\n| b |\n| - |'],
  ]);

  test('is not padded to one long cell', () => {
    const markdown = toMarkdown(table(1, ['word '.repeat(5000), ...Array(5000).fill('a')]));
    expect(markdown.length).toBeLessThan(60_000);
    expect(markdown.slice(-12)).toBe('\n| a |\n| a |');
  });

  test('has a limit on spans, which counts for the whole run', () => {
    const wide = html('table', html('tr', html('td', 'a', { colspan: '400', rowspan: '400' })));
    const run = new Run();
    markdownOf(wide, {}, { run });
    expect(() => markdownOf(wide, {}, { run })).toThrow('spanned positions');
    expect(() => toMarkdown(table(1, [of('cell', 'a', { y: 300_000 })]))).toThrow('spanned positions');
  });
});

test('140,000 footnotes do not exhaust the stack', () => {
  expect(toMarkdown(Array(140_000).fill(note(null))).slice(-22)).toBe('[^139999]:\n\n[^140000]:');
});

test('a kind of number that Markdown lacks is a loss', () => {
  const kinds = [];
  const options = { onLost: ({ kind }) => kinds.push(kind) };
  expect(toMarkdown(numbered(['a'], { numbering: '1)' }), options)).toBe('1. a');
  expect(kinds).toEqual([]);
  expect(toMarkdown(numbered(['a', 'b'], { numbering: '(a)' }), options)).toBe('1. a\n2. b');
  expect(kinds).toEqual(['numbering']);
});

test('the option `math` chooses how a formula is written', () => {
  const content = ['a', math('α'), of('equation', '1', { block: true })];
  expect(toMarkdown(content, { math: 'latex' })).toBe('a$\\alpha$\n\n$$\n1\n$$');
  expect(toMarkdown(content, { math: 'mathml' })).toBe(
    'a<math><mi>𝛼</mi></math>\n\n<math display="block"><mn>1</mn></math>',
  );
});

test("an override's nodes are written as well", () => {
  const written = (node) => toMarkdown([strong('a'), '<b>'], { elements: { strong: () => node } });
  expect(written(h('pre', h('code.language-js', 'a', h('br'), 'b')))).toBe('```js\na\nb\n```\n\n\\<b>');
  expect(written(h('my-tag', 'a', h('script', 'b')))).toBe('a\\<b>');
  expect(written({ type: 'root', children: [{ type: 'comment', value: 'more' }] })).toBe(
    '\u2060<!--more-->\\<b>',
  );
});

// What people do with exports, from the export to the answer.
import { expect, test } from '@jest/globals';
import {
  isContent,
  isValue,
  parseRepr,
  plainText,
  tableRows,
  toCss,
  toDate,
  toHex,
  toIso,
  toMm,
  toPt,
  toTypst,
  upgrade,
  walk,
} from '../src/index.js';
import type { Color, Datetime, Dictionary, Length, Relative } from '../src/index.js';
import { toHtml, toMarkdown } from '../src/render.js';
import { run } from './support/cli.js';
import { dictionary, label, pt, sequence, space, text } from './support/values.js';

test('posts sort by date, although a date with a time wraps over several lines', () => {
  const dates = upgrade([
    'datetime(\n  year: 2023,\n  month: 4,\n  day: 9,\n  hour: 7,\n  minute: 5,\n  second: 0,\n)',
    'datetime(year: 2023, month: 10, day: 1)',
    'datetime(year: 2023, month: 4, day: 9)',
  ]) as Datetime[];
  dates.sort((a, b) => toDate(a).getTime() - toDate(b).getTime());
  expect(dates.map(toIso)).toEqual(['2023-04-09', '2023-04-09T07:05:00', '2023-10-01']);
  expect(toDate(dates[1]!).getTime()).toBe(Date.UTC(2023, 3, 9, 7, 5));
});

test("a form field's position becomes points or millimetres, with a minus and an em in it", () => {
  const field = upgrade({ page: 2, x: '56.69pt', y: '-3pt + 1em' });
  const { page, x, y } = (field as Dictionary<{ page: number; x: Length; y: Length }>).entries;
  expect([page, toPt(x), toPt(y, { em: 11 })]).toEqual([2, 56.69, 8]);
  expect(toMm(x)).toBeCloseTo(20, 2);
  expect(() => toPt(y)).toThrow('font size');
});

test.each(['60% + 0pt', '60%'])('an image that is %s wide takes 240 of 400 points', (width) => {
  const image = upgrade({ func: 'image', width }) as { width: Relative };
  expect(toPt(image.width, { base: 400 })).toBe(240);
});

test('a citation gives its bare key', () => {
  const cite = upgrade({ func: 'cite', key: '<smith:20>' });
  expect(isContent(cite, 'cite') && cite.key?.name).toBe('smith:20');
});

test('a heading gives its text as one string', () => {
  const quote = { func: 'smartquote', double: true };
  const raw = { func: 'raw', text: '1pt', block: false };
  const children = [text('The'), space, quote, { func: 'emph', body: text('real') }, quote, space, raw];
  const heading = upgrade({ func: 'heading', level: 1, body: { func: 'sequence', children } });
  expect(plainText(heading)).toBe('The "real" 1pt');
});

test('the paths of files can be collected from anywhere in an export', () => {
  const paths: string[] = [];
  walk(upgrade([{ func: 'metadata', value: { cover: 'path("/img/a.svg")' } }]), (node) => {
    if (isValue(node, 'path')) paths.push(node.value);
  });
  expect(paths).toEqual(['/img/a.svg']);
});

test.each([
  ['rgb("#ff0000")', '#ff0000', '#ff0000'],
  ['luma(100%)', '#ffffff', '#ffffff'],
  ['color.linear-rgb(100%, 0%, 0%)', 'color(srgb-linear 100% 0% 0%)', '#ff0000'],
  ['oklab(0%, 0, 0)', 'oklab(0% 0 0)', '#000000'],
  ['oklch(100%, 0, 0deg)', 'oklch(100% 0 0deg)', '#ffffff'],
  ['color.hsl(240deg, 100%, 50%)', 'hsl(240deg 100% 50%)', '#0000ff'],
  ['color.hsv(60deg, 100%, 100%, 20%)', '#ffff0033', '#ffff0033'],
  // What 0.15 gives for its `.to-hex()`.
  ['cmyk(0%, 0%, 0%, 100%)', '#231f20', '#231f20'],
  ['color.spot("ink", luma(0%)).tint(80%)', '#333333', '#333333'],
])('%s goes on a web page as %s or %s', (exported, css, hex) => {
  const color = upgrade(exported) as Color;
  expect([toCss(color), toHex(color)]).toEqual([css, hex]);
});

const emph = (body) => ({ func: 'emph', body: text(body) });
const square = { func: 'attach', base: { func: 'symbol', text: 'x' }, t: text('2') };
const formula = { func: 'equation', block: false, body: square };
const html = (tag, body) => ({ func: 'elem', tag, body });

test('a script in any language gets the same JSON, with strings in place of content', () => {
  const input = JSON.stringify([{ title: sequence(text('A'), space, emph('title')), draft: true }]);
  expect(run(['render'], { input }).stdout).toBe('[{"title":"A title","draft":true}]');
});

test('a flashcard goes back into a document as a person would have typed it', () => {
  const bold = { func: 'strong', body: text('this') };
  const ask = sequence(text('What is'), space, bold, space, formula, text('? See'), space, {
    func: 'ref',
    target: '<intro>',
  });
  expect(toTypst(upgrade({ due: 'datetime(year: 2024, month: 3, day: 8)', ask }))).toBe(
    '(\n  due: datetime(year: 2024, month: 3, day: 8),\n  ask: [What is *this* $x^2$? See @intro],\n)',
  );
});

test('notes become HTML or Markdown', () => {
  const link = { func: 'link', dest: 'https://a.b', body: { func: 'raw', text: 'c' } };
  const inner = { func: 'item', body: html('kbd', text('k')) };
  const notes = sequence(emph('a'), space, link, { func: 'item', body: sequence(text('d'), inner) });
  expect(toHtml(notes)).toBe(
    '<p><em>a</em> <a href="https://a.b"><code>c</code></a></p><ul><li><p>d</p><ul><li><kbd>k</kbd></li></ul></li></ul>',
  );
  expect(toMarkdown(notes)).toBe('*a* [`c`](https://a.b)\n\n- d\n  - `k`');
});

test('single elements can be overridden', () => {
  const link = { func: 'link', dest: 'https://a.b', body: text('here') };
  const content = sequence(
    text('By'),
    space,
    { func: 'ref', target: label('sec:a') },
    text(', it follows: '),
    formula,
    link,
  );
  const elements = { ref: ({ target }) => target.name, link: () => null };
  const equation = ({ body }, render) => `$${render(body)}$`;
  expect(plainText(content, { elements: { ...elements, equation } })).toBe('By sec:a, it follows: $x^2$');
  expect(toMarkdown(content, { elements })).toBe('By sec:a, it follows: $x^2$');
  expect(toHtml(content, { elements: { ...elements, equation: () => null } })).toBe(
    '<p>By sec:a, it follows: </p>',
  );
});

test("a table's cells each stand in their column, with a header, a span and an empty cell", () => {
  const cell = (body, spans = {}) => ({ func: 'cell', body: text(body), ...spans });
  const header = { func: 'header', children: [cell('A', { colspan: 2 }), cell('B')] };
  const children = [header, cell('1', { rowspan: 2 }), cell(''), cell('3'), { func: 'hline' }, cell('4')];
  const rows = tableRows(upgrade({ func: 'table', columns: ['auto', 'auto', '1fr'], children }));
  expect(rows.map((row) => row.map((one) => one && plainText(one)))).toEqual([
    ['A', null, 'B'],
    ['1', '', '3'],
    [null, '4', ''],
  ]);
});

test('what repr() printed is a dictionary', () => {
  expect(parseRepr('(a: 1pt, b: (1, 2))')).toEqual(dictionary({ a: pt(1), b: [1, 2] }));
});

test("HTML's paragraphs and line breaks keep words apart", () => {
  expect(plainText(sequence(html('p', text('one')), html('p', text('two'))))).toBe('one\n\ntwo');
  expect(plainText(sequence(text('a'), html('br'), text('b')))).toBe('a\nb');
});

// Formulas that no one types: empty ones, odd spaces, and what only the release can tell.
import { expect, test } from '@jest/globals';
import { plainText, toTypst } from '../../src/index.js';
import { toHtml, toLatex, toMarkdown } from '../../src/render.js';
import { markdownOf } from '../../src/render/markdown.js';
import { block, inline, row, space, sym, text } from './content.js';

test.each([
  ['0.12', '$m$', '$m$'],
  ['0.13', '$"m"$', '$\\text{m}$'],
])('from Typst %s, a text of one letter is %s', (release, source, latex) => {
  const written = (math) => markdownOf(inline(text('m')), { math }, { release });
  expect([written('typst'), written('latex')]).toEqual([source, latex]);
});

test.each(['align-point', 'linebreak'])('a formula of one %s shows nothing', (func) => {
  const alone = { func: 'equation', block: false, body: { func } };
  expect([plainText(alone), toLatex(alone), toHtml(alone)]).toEqual(['', '', '<p><math></math></p>']);
});

test('source keeps a space at either end, which Typst would drop', () => {
  expect(toTypst(inline(' x '))).toBe('[$#[ ]x#[ ]$]');
});

test('Markdown keeps a space at the end of a part inside the formula', () => {
  expect(toMarkdown(inline(row('a', space), 'b'))).toBe('$a b$');
});

test('an equation with further fields is a call', () => {
  expect(toTypst({ ...block('x'), numbering: '(1)' })).toBe(
    '[#math.equation($x$.body, block: true, numbering: "(1)")]',
  );
});

test("a name of JavaScript's objects is no accent", () => {
  expect(toTypst(inline({ func: 'accent', base: sym('x'), accent: 'toString' }))).toBe(
    '[$accent(x, "toString")$]',
  );
});

test('a loss is at its own element, and not at the last one inside it', () => {
  const paths = [];
  toLatex(inline({ func: 'overbracket', body: sym('x') }), { onLost: ({ path }) => paths.push(path) });
  expect(paths).toEqual(['$.body.children[0]']);
});

test('a comma in a displayed binomial keeps its space', () => {
  expect(toHtml(block({ func: 'binom', upper: sym('n'), lower: [sym('a'), sym('b')] }))).toContain(
    '<mo>,</mo>',
  );
});

test('a browser spaces a fraction as its numerator, if that is an operator', () => {
  const html = toHtml(inline('a', { func: 'frac', num: sym('='), denom: sym('b') }, 'c'));
  expect(html).toContain('<mfrac><mo lspace="0em" rspace="0em">=</mo>');
});

test('a space that is a symbol shows in LaTeX', () => {
  expect(toLatex(inline('a', sym(' '), 'b', sym('\u00a0'), 'c'))).toBe('a\\ b\\ c');
});

test('the parts of a cell stand right and left in turn', () => {
  const point = { func: 'align-point' };
  const mat = { func: 'mat', delim: null, rows: [[row('a', point, 'b', point, 'c', point, 'd'), sym('e')]] };
  expect(toLatex(mat)).toBe('\\begin{array}{rlrlc} a & b & c & d & e \\end{array}');
});

test('a gap is no wider than TeX allows', () => {
  const gaps = [1e30, -1e30].map((em) => toLatex({ func: 'h', amount: { type: 'length', pt: 0, em } }));
  expect(gaps).toEqual(['\\hspace{999em}', '\\hspace{-999em}']);
});

test('source keeps a factorial out of the script or the denominator before it', () => {
  const parts = [
    { func: 'attach', base: sym('x'), b: sym('n') },
    { func: 'frac', num: sym('x'), denom: sym('n') },
  ];
  expect(parts.map((part) => toTypst(inline(part, '!')))).toEqual(['[$x_n#[]!$]', '[$x/n#[]!$]']);
});

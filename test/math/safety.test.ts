// What is hidden stays hidden, and a user's text stays text.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import katex from 'katex';
import { plainText } from '../../src/index.js';
import { toHtml, toLatex, toMarkdown } from '../../src/render.js';
import { elementsIn, nodesOf, textIn } from '../render/html-tree.js';
import { readers } from '../render/readers.js';
import { hostileText } from '../support/hostile.js';
import { block, inline, label, row, space, styled, sym, text } from './content.js';

const formats = ['typst', 'latex', 'mathml'];

const everyOutput = (content) => [
  plainText(content),
  toLatex(content),
  ...formats.flatMap((math) => [toHtml(content, { math }), toMarkdown(content, { math })]),
];

describe.each([
  ['hide', { func: 'hide', body: text('4242') }],
  ['metadata', { func: 'metadata', value: ['4242', text('4242')] }],
])('what %s holds is in no output', (_, secret) => {
  test.each([
    ['a row', secret],
    ['a script', { func: 'attach', base: sym('x'), t: secret }],
    ['a matrix', { func: 'mat', rows: [[sym('a'), secret]] }],
    ['an operator', { func: 'op', text: secret }],
    ['an annotation', { func: 'underbrace', body: sym('a'), annotation: secret }],
    ['styled content', styled({ 'math.bold': true }, secret)],
    ['a box with a formula', { func: 'box', body: inline(secret) }],
    ['a table', { func: 'table', children: [{ func: 'cell', body: secret }] }],
    ['a footnote', { func: 'footnote', body: secret }],
    ['an unknown element', { func: 'glow', body: secret, halo: secret }],
    [
      'the element of a reference',
      { func: 'ref', target: label('a'), supplement: secret, element: inline(secret) },
    ],
    ['a misfit', { func: 'lr', size: 'huge', body: secret }],
  ])('from %s', (_, part) => {
    for (const output of everyOutput(block('y = ', part))) {
      expect(output).not.toContain('4242');
      expect(output).toMatch(/[y𝑦]/u);
    }
  });
});

test('a hidden answer leaves no trace in the source', () => {
  const hidden = { func: 'hide', body: text('42') };
  expect(toMarkdown(inline('x = ', hidden))).toBe('$x =$');
  expect(toMarkdown(inline(hidden, ' + ', hidden, ' y'))).toBe('$+ y$');
  expect(toMarkdown(row(text('a'), space, inline(hidden)))).toBe('a');
});

const tex = fc.constantFrom(
  '\\',
  '\\frac',
  '\\)',
  '\\]',
  '\\href{a}{b}',
  '}',
  '{',
  '$',
  '$$',
  '%',
  '^',
  "''",
  '--',
  '\u0301',
  '\ue000',
  '𝐱',
  '²',
);
const texts = fc
  .array(fc.oneof(hostileText, tex), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));

/** The places where a user's string can stand in a formula. */
const places = fc.constantFrom(
  (typed) => text(typed),
  (typed) => row(typed),
  (typed) => ({ func: 'raw', text: typed }),
  (typed) => ({ func: 'op', text: text(typed) }),
  (typed) => ({ func: 'attach', base: row(typed), t: text(typed), bl: row(typed) }),
  (typed) => ({ func: 'root', index: row(typed), radicand: text(typed) }),
  (typed) => ({ func: 'accent', base: sym('x'), accent: [...typed][0] }),
  (typed) => ({ func: 'vec', delim: [[...typed][0], null], children: [row(typed), text(typed)] }),
  (typed) => ({ func: 'ref', target: label('a'), resolved: { text: typed } }),
  (typed) => styled({ 'math.variant': 'bb', 'math.bold': true }, text(typed)),
);

const equations = fc
  .tuple(places, texts, fc.boolean(), fc.option(texts, { freq: 2 }))
  .map(([place, typed, block, number]) => ({
    func: 'equation',
    block,
    body: place(typed),
    resolved: { number: number ?? undefined },
  }));

const katexOf = (latex) =>
  nodesOf(katex.renderToString(latex, { displayMode: true, output: 'mathml', strict: false }));

/** KaTeX warns of each character that its fonts lack. */
function quietly(run) {
  const { warn } = console;
  console.warn = () => {};
  try {
    fc.assert(run, { seed: 19, numRuns: Number(process.env.RUNS ?? 150) });
  } finally {
    console.warn = warn;
  }
}

test('KaTeX takes the LaTeX of any text, wherever it stands', () =>
  quietly(fc.property(equations, (equation) => void katexOf(toLatex(equation)))));

test('KaTeX shows a text as it is', () => {
  // These have only a look-alike in mathematics.
  const lookAlikes = { '∼': '~', '∗': '*', '∣': '|', '’': "'", ˋ: '`', '𝐱': 'x' };
  const seen = (shown) =>
    shown
      .normalize('NFD')
      .replace(/[\s\p{M}\p{Co}ˊ]/gu, '')
      .replace(/./gu, (char) => lookAlikes[char] ?? char);
  quietly(
    fc.property(texts, (typed) => {
      const [shown] = elementsIn(katexOf(toLatex(inline(sym('+'), text(typed))))).filter(
        ({ tagName }) => tagName === 'mrow',
      );
      expect(seen(textIn([shown]))).toBe(seen(`+${typed}`));
    }),
  );
});

describe.each(['typst', 'latex'])('between dollars, as %s', (math) => {
  const tagsBy = (reader, content) =>
    elementsIn(nodesOf(readers[reader](toMarkdown(content, { math })))).map(({ tagName }) => tagName);
  const around = (equation) => row(text('a'), space, equation, space, text('b'));
  const inCell = (equation) => ({ func: 'table', children: [{ func: 'cell', body: around(equation) }] });

  test('nothing ends the formula', () =>
    quietly(
      fc.property(equations, (equation) => {
        const html = nodesOf(readers.micromark(toMarkdown(around(equation), { math })));
        expect(textIn(html).replace(/\s/g, '')).toBe('ab');
        expect(
          textIn(nodesOf(readers.micromark(toMarkdown(inCell(equation), { math })))).replace(/\s/g, ''),
        ).toBe('ab');
      }),
    ));

  test('a reader that does not know dollars finds no markup in a text', () =>
    quietly(
      fc.property(texts, fc.boolean(), (typed, isBlock) => {
        const equation = (isBlock ? block : inline)(text(typed));
        expect(tagsBy('markdown-it', around(equation)).filter((name) => name !== 'p')).toEqual([]);
      }),
    ));

  test('and no tag, link, code or block anywhere', () =>
    quietly(
      fc.property(equations, (equation) => {
        expect(
          tagsBy('markdown-it', around(equation)).filter((name) => !/^(p|em|strong)$/.test(name)),
        ).toEqual([]);
      }),
    ));
});

test.each([
  [block('− x'), '$$\n− x\n$$', '$$\n{- x}\n$$'],
  [block('+ x'), '$$\n\\+ x\n$$', '$$\n{+ x}\n$$'],
  [block('> x'), '$$\n\\> x\n$$', '$$\n{> x}\n$$'],
  [block('='), '$$\n\\=\n$$', '$$\n{=}\n$$'],
  [block(text('1'), '. x'), '$$\n1\\. x\n$$', '$$\n{1. x}\n$$'],
  [{ ...block('+ x'), resolved: { number: '(1)' } }, '$$\n\\+ x quad "(1)"\n$$', '$$\n{+ x} \\tag{1}\n$$'],
  [inline('+ x'), '$+ x$', '$+ x$'],
  [inline('∼@', text('^[a]')), '$∼@"^\\u{5b}a]"$', '$\\sim @\\hat{}[\\text{a}]$'],
  [inline('a<b'), '$a< b$', '$a< b$'],
  [inline('a∗b'), '$a*b$', '$a{\\ast}b$'],
  [inline(text('$5')), '$"\\u{24}5"$', '$\\text{＄}\\text{5}$'],
  [
    inline(text('www.a.b x@y.z a://b')),
    '$"www\\u{2e}a.b x\\u{40}y.z a\\u{3a}//b"$',
    '$\\text{www}\\text{.a.b x}\\text{@y.z a:}\\text{//b}$',
  ],
  [
    inline(text('a_b [c] & d')),
    '$"a_b [c] & d"$',
    '$\\text{a}\\_\\text{b }[\\text{c}]\\text{ }\\&\\text{ d}$',
  ],
])('between dollars, formula %# changes only where it must', (equation, source, latex) => {
  expect([toMarkdown(equation), toMarkdown(equation, { math: 'latex' })]).toEqual([source, latex]);
});

test('in a cell, LaTeX has no bar', () => {
  const body = inline('|x', { func: 'mat', augment: 1, delim: null, rows: [[sym('a'), sym('b')]] });
  const markdown = toMarkdown({ func: 'table', children: [{ func: 'cell', body }] }, { math: 'latex' });
  expect(markdown).toContain('$\\vert x\\begin{array}{c:c} a & b \\end{array}$');
});

test('MathML in Markdown reads as the MathML of the HTML', () =>
  quietly(
    fc.property(equations, (equation) => {
      const mathIn = (html) =>
        elementsIn(nodesOf(html))
          .filter(({ tagName }) => tagName !== 'p')
          .map((node) => [node.tagName, textIn([node]).replace(/\r\n?/g, '\n')]);
      for (const read of Object.values(readers))
        expect(mathIn(read(toMarkdown(equation, { math: 'mathml' })))).toEqual(mathIn(toHtml(equation)));
    }),
  ));

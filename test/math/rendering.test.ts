// Formulas with the options, settings, losses and old exports that every format shares.
import { describe, expect, test } from '@jest/globals';
import { h } from 'hastscript';
import { plainText, toTypst } from '../../src/index.js';
import { toHtml, toLatex, toMarkdown } from '../../src/render.js';
import { elementsIn, nodesOf } from '../render/html-tree.js';
import { block, inline, label, row, space, styled, sym, text } from './content.js';

const mathml = (content, options) => /<math[^>]*>(.*)<\/math>/s.exec(toHtml(content, options))[1];
const square = { func: 'attach', base: sym('x'), t: text('2') };

function lossesOf(render, content, options = {}) {
  const losses = [];
  render(content, { ...options, onLost: ({ kind, path }) => losses.push(`${kind} ${path}`) });
  return losses;
}

describe('the option `math`', () => {
  test.each([
    [undefined, '<p><math><msup><mi>𝑥</mi><mn>2</mn></msup></math></p>', '$x^2$'],
    ['typst', '<p><code class="language-typst">$x^2$</code></p>', '$x^2$'],
    ['latex', '<p><span class="math math-inline">\\(x^2\\)</span></p>', '$x^2$'],
    [
      'mathml',
      '<p><math><msup><mi>𝑥</mi><mn>2</mn></msup></math></p>',
      '<math><msup><mi>𝑥</mi><mn>2</mn></msup></math>',
    ],
  ])('%s, in a line', (math, html, markdown) => {
    expect([toHtml(inline(square), { math }), toMarkdown(inline(square), { math })]).toEqual([
      html,
      markdown,
    ]);
  });

  test.each([
    ['typst', '<div><code class="language-typst">$ alpha $</code></div>', '$$\nalpha\n$$'],
    ['latex', '<div><span class="math math-display">\\[\\alpha\\]</span></div>', '$$\n\\alpha\n$$'],
  ])('%s, as a block', (math, html, markdown) => {
    expect([toHtml(block('α'), { math }), toMarkdown(block('α'), { math })]).toEqual([html, markdown]);
  });

  test('an empty formula has no delimiters', () => expect(toHtml(inline(), { math: 'latex' })).toBe(''));

  test('refuses another format', () => {
    expect(() => toMarkdown(inline(), { math: 'tex' })).toThrow(
      'expected `math` to be "typst" or "latex" or "mathml", found "tex"',
    );
  });
});

describe('toLatex', () => {
  test('takes the body of an equation, and an index from `map`', () => {
    expect([square, row('α β'), 'a b', null].map(toLatex)).toEqual([
      'x^2',
      '\\alpha \\beta',
      '\\text{a b}',
      '',
    ]);
  });

  test('names the place of what is malformed', () => {
    expect(() => toLatex(3)).toThrow('expected content');
    expect(() => toLatex(inline({ func: 'frac', num: 3, denom: sym('x') }))).toThrow(
      '$.body.children[0].num',
    );
    expect(() => toLatex({ func: 'primes', count: 1001 })).toThrow('at most 1000 primes');
  });
});

test.each([
  ['(1.2)', 'x \\tag{1.2}'],
  ['A', 'x \\tag*{A}'],
  ['[1]', 'x \\qquad [\\text{1}]'],
])('an equation shows its number %s', (number, latex) => {
  const equation = { ...block('x'), numbering: '1', resolved: { number } };
  expect(toLatex(equation, { lost: 'error' })).toBe(latex);
  expect(plainText(equation)).toBe(`x ${number}`);
  expect(mathml(equation)).toBe(
    `<mi>𝑥</mi><mspace width="2em"></mspace><mtext class="equation-number">${number}</mtext>`,
  );
});

test.each([
  (body) => ({ func: 'table', children: [{ func: 'cell', body }] }),
  (body) => ({ func: 'heading', body }),
  (body) => ({ func: 'box', body }),
  (term) => ({ func: 'item', term, description: text('a') }),
])('where Markdown displays no formula, a number is no tag: %#', (around) => {
  const content = around({ ...block('x'), resolved: { number: '(1)' } });
  expect(toMarkdown(content, { math: 'latex' })).toContain('$x \\qquad \\text{(1)}$');
});

describe('set rules', () => {
  test('give delimiters, inside and outside the equation', () => {
    const vec = { func: 'vec', children: [sym('a')] };
    const set = { 'math.vec.delim': ['[', ']'] };
    for (const content of [
      inline(styled(set, vec)),
      styled(set, inline(vec)),
      { ...inline(vec), resolved: { set } },
    ]) {
      expect(toMarkdown(content, { math: 'latex' })).toBe('$\\begin{bmatrix} a \\end{bmatrix}$');
      expect(toMarkdown(content)).toBe('$vec(delim: "[", a)$');
    }
  });

  test('give an alphabet from outside the equation', () => {
    expect(plainText(styled({ 'math.variant': 'bb', 'math.bold': true }, inline('R α')))).toBe('ℝ 𝛂');
    expect(toLatex(styled({ 'math.italic': false }, inline('R')))).toBe('\\mathrm{R}');
  });

  test('put back the parentheses of a horizontal fraction', () => {
    const call = row('f', { func: 'lr', body: row('(x)') });
    const frac = { func: 'frac', num: row('a+b'), denom: call };
    expect(toLatex(styled({ 'math.frac.style': 'horizontal' }, frac))).toBe('(a+b)/f(x)');
    const nested = {
      func: 'frac',
      num: row('−', call.children[1]),
      denom: { func: 'frac', num: row(), denom: sym('c') },
    };
    expect(toLatex(styled({ 'math.frac.style': 'horizontal' }, nested))).toBe('(-(x))/(()/c)');
    expect(toLatex({ ...frac, style: 'horizontal' })).toBe('a+b/f(x)');
  });

  test.each([
    [{ 'text.weight': 'bold' }, '\\textbf{ab}'],
    [{ 'text.weight': 600 }, '\\textbf{ab}'],
    [{ 'text.weight': 500 }, '\\text{ab}'],
    [{ 'text.style': 'italic' }, '\\textit{ab}'],
    [{ 'text.case': 'upper' }, '\\text{AB}'],
    [{ 'text.fill': { type: 'tiling' } }, '\\text{ab}'],
  ])('%j reaches a text', (set, latex) => expect(toLatex(styled(set, text('ab')))).toBe(latex));
});

describe('losses', () => {
  const content = inline(styled(undefined, sym('v')), { func: 'context' }, { func: 'glow', body: sym('x') });

  test.each(['typst', 'latex', 'mathml'])('are told with their paths, as %s', (math) => {
    expect(lossesOf(toMarkdown, content, { math })).toEqual([
      'styles $.body.children[0]',
      'context $.body.children[1]',
      'unknown-element $.body.children[2]',
    ]);
    expect(() => toMarkdown(content, { math, lost: 'error' })).toThrow('$.body.children[0]');
  });

  const thin = { func: 'h', amount: { type: 'length', pt: 0, em: 0.17 }, weak: true };
  const d = styled(undefined, sym('d'));

  test.each([
    ['0.15', row(thin, { func: 'class', class: 'unary', body: d })],
    ['0.13', row(thin, d)],
    ['0.10', row(thin, { func: 'math-style', body: text('d'), italic: false })],
  ])('`dif` from %s is none, even in a plain export', (_, dif) => {
    const integral = inline('f ', dif, ' x');
    expect(toLatex(integral, { lost: 'error' })).toBe('f \\,\\mathrm{d}x');
    expect(toMarkdown(integral, { lost: 'error' })).toBe('$f dif x$');
  });

  test.each([
    [row({ ...thin, weak: false }, d)],
    [row({ ...thin, amount: { type: 'length', pt: 0, em: 1 } }, d)],
    [row({ ...thin, amount: { type: 'length', pt: 1, em: 0.17 } }, d)],
    [row(thin, styled(undefined, sym('e')))],
    [row(thin, { func: 'class', class: 'binary', body: d })],
    [row(thin, { ...d, label: label('a') })],
    [row(thin, d, 'x')],
  ])('what only looks like `dif` is one: %#', (lookalike) => {
    expect(lossesOf(toLatex, lookalike)).toEqual([expect.stringMatching(/^styles/)]);
  });

  test('a bold `d` after a thin space is no `dif`', () => {
    expect(toLatex(row(thin, styled({ 'math.bold': true }, sym('d'))))).toBe('\\boldsymbol{d}');
    expect(toLatex(row(thin, { func: 'math-style', body: sym('d'), bold: true }))).toBe('\\boldsymbol{d}');
  });

  test('a rounded `thin` reads as typed in Markdown', () => {
    expect(toMarkdown(inline('a ', { func: 'h', amount: thin.amount }, ' b'))).toBe('$a thin b$');
  });

  test('a block in a formula keeps its text', () => {
    const list = inline('x ', { func: 'list', children: [{ func: 'item', body: text('one') }] });
    expect([toLatex(list), lossesOf(toLatex, list)]).toEqual([
      'x \\text{ one}',
      ['format $.body.children[2]'],
    ]);
  });

  test('a character that LaTeX refuses is left out', () => {
    const odd = inline(text('a\ue000b'));
    expect([toLatex(odd), lossesOf(toLatex, odd)]).toEqual(['\\text{ab}', ['format $.body.children[0]']]);
  });

  test('a misfit costs a formula its source, and not the whole text', () => {
    const misfit = inline({ func: 'lr', size: 'huge', body: row('(x)') });
    expect([toMarkdown(misfit), lossesOf(toMarkdown, misfit)]).toEqual(['$"(x)"$', ['format $']]);
  });
});

test('a footnote in a formula stands after it', () => {
  const noted = inline('x', { func: 'footnote', body: text('note') });
  for (const math of ['typst', 'latex']) expect(toMarkdown(noted, { math })).toBe('$x$[^1]\n\n[^1]: note');
  expect(lossesOf(toLatex, noted)).toEqual(['format $.body.children[1]']);
});

test('a reference in a formula shows its resolved text', () => {
  const cited = inline('x ', { func: 'ref', target: label('a'), resolved: { text: 'Eq. 1' } });
  expect([plainText(cited), toLatex(cited), toMarkdown(cited)]).toEqual([
    'x Eq. 1',
    'x \\text{ Eq. 1}',
    '$x "Eq. 1"$',
  ]);
});

test('HTML in a formula leaves the text that a browser shows', () => {
  const elem = (tag) => ({ func: 'elem', tag, body: text(tag) });
  expect(toLatex(row(elem('span'), elem('script')))).toBe('\\text{span}');
});

describe('overrides', () => {
  const content = inline('y = ', { func: 'hide', body: square });
  const cloze = { elements: { hide: ({ body }, render) => ['[', render(body), ']'] } };

  test('can wrap what `render` gives', () => {
    expect(plainText(content, cloze)).toBe('y = [x^2]');
    expect(toLatex(content, cloze)).toBe('y = [x^2]');
    expect(toMarkdown(content, cloze)).toBe('$y = "["x^2"]"$');
    expect(mathml(content, cloze)).toContain('<msup><mi>𝑥</mi><mn>2</mn></msup><mo stretchy="false">]</mo>');
  });

  test('can give hast, of which the other formats keep the text', () => {
    const boxed = { elements: { hide: ({ body }, render) => h('merror', [render(body), '?']) } };
    expect(mathml(content, boxed)).toContain('<merror><msup><mi>𝑥</mi><mn>2</mn></msup>?</merror>');
    expect(toLatex(content, boxed)).toBe('y = \\textit{x}\\text{2?}');
    expect(toMarkdown(content, boxed)).toBe('$y = "x^2?"$');
  });

  test('can use `render` in a template', () => {
    const elements = { hide: ({ body }, render) => `(${render(body)})` };
    expect(toMarkdown(content, { elements })).toBe('$y = "(x^2)"$');
  });

  test('reach the equation itself, and remove a loss', () => {
    expect(toLatex(content, { elements: { equation: () => 'gone' } })).toBe('\\text{gone}');
    expect(lossesOf(toLatex, inline({ func: 'context' }), { elements: { context: () => null } })).toEqual([]);
  });

  test('do not make a dictionary in the content a node', () => {
    const forged = inline({ type: 'element', tagName: 'script', properties: {}, children: [] });
    expect(mathml(forged, cloze)).toBe('');
  });
});

describe('old exports', () => {
  test('a text of one letter is a variable, unless a symbol is beside it', () => {
    expect(toLatex(row(text('a'), text('+'), text('1')))).toBe('a+1');
    expect(toLatex(row(text('a'), '+'))).toBe('\\text{a}+');
    expect([toMarkdown(inline(text('a'))), toMarkdown(row(inline(text('a')), space, inline('b')))]).toEqual([
      '$a$',
      '$"a"$ $b$',
    ]);
  });

  test('primes with a script stand in an attachment of their own', () => {
    const inner = { func: 'attach', base: sym('f'), b: text('1'), tr: { func: 'primes', count: 1 } };
    const old = inline({ func: 'attach', base: inner });
    expect([toLatex(old), toMarkdown(old), toTypst(old, { typst: '0.13' })]).toEqual([
      "f'_1",
      "$f'_1$",
      "[$f'_1$]",
    ]);
    expect(toTypst(inline(inner), { typst: '0.13' })).toBe('[$attach(f, b: 1, tr: primes(#1))$]');
  });

  test('styles, operators and delimiters have their old fields', () => {
    expect(toLatex({ func: 'math-style', body: text('R'), variant: 'bb' })).toBe('\\mathbb{R}');
    expect(toLatex({ func: 'math-style', body: text('x'), size: 'script-script' })).toBe(
      '{\\scriptscriptstyle x}',
    );
    expect(toLatex({ func: 'op', text: 'f', limits: false })).toBe('\\operatorname{f}');
    expect(plainText(['||', '[', '|'].map((delim) => ({ func: 'vec', delim, children: [text('1')] })))).toBe(
      '‖1‖[1]|1|',
    );
  });
});

describe('MathML needs no stylesheet', () => {
  const cellsOf = (content) =>
    elementsIn(nodesOf(toHtml(content)))
      .filter(({ tagName }) => /^(mtd|mtable)$/.test(tagName))
      .map(({ attrs }) =>
        attrs.map(({ name, value }) => `${name}=${value.replace(/justify-items: \w+; /, '')}`).join(' '),
      );
  const [point, next] = [{ func: 'align-point' }, { func: 'linebreak' }];

  test('for lines', () => {
    expect(cellsOf(block('a', point, '=b', next, 'c', next))).toEqual([
      'class=multiline-equation aligned displaystyle=true',
      'style=text-align: right; padding: 0',
      'style=text-align: left; padding: 0',
      'style=text-align: right; padding: 0.5em 0 0',
    ]);
    expect(cellsOf(inline('a', next, 'b'))).toEqual([
      'class=multiline-equation',
      'style=text-align: left; padding: 0',
      'style=text-align: left; padding: 0.5em 0 0',
    ]);
  });

  test('for cases', () => {
    expect(cellsOf(block({ func: 'cases', children: [row('a', point, 'b')] }))).toEqual([
      'class=cases',
      ...Array(2).fill('style=text-align: left; padding-left: 0; padding-right: 0'),
    ]);
  });

  test('for a matrix with rules and alignment points, which is smaller in a line', () => {
    const augment = { type: 'dictionary', entries: { hline: [0, 1], vline: [0, -1] } };
    const [above, left] = [
      'border-top: 0.05em solid; border-bottom: 0.05em solid',
      'border-left: 0.05em solid',
    ];
    expect(cellsOf(inline({ func: 'mat', augment, rows: [[row('a', point, 'b'), sym('c')]] }))).toEqual([
      '',
      `scriptlevel=1 style=text-align: right; padding-right: 0; ${above}; ${left}`,
      `scriptlevel=1 style=text-align: left; padding-left: 0; ${above}; border-right: 0.05em solid`,
      `scriptlevel=1 style=${above}`,
    ]);
  });
});

test('a matrix cannot ask for far more cells than it holds', () => {
  const points = row(...Array(1000).fill({ func: 'align-point' }));
  const rows = [[points, sym('a')], ...Array(1000).fill([sym('b'), sym('c')])];
  expect(() => toLatex({ func: 'mat', rows })).toThrow('expected fewer empty places');
  expect(toLatex({ func: 'mat', rows: rows.slice(0, 2) })).toMatch(/b( +&){1001} c/);
});

test('overrides inside overrides are each asked once', () => {
  let [calls, content] = [0, sym('x')];
  for (let level = 0; level < 20; level++) content = { func: 'hide', body: content };
  const elements = { hide: ({ body }, render) => (calls++, render(body)) };
  expect([toLatex(content, { elements }), calls]).toEqual(['x', 20]);
});

// A case for every row of the element table, worked out from Typst's manual. elements.compilers.ts has the compiler
// confirm that each source gives its data.
import { auto, label, pt, sequence, space, text } from '../support/values.js';

export interface Case {
  data: { func: string };
  /** The element alone, as `toTypst` writes it. With `isLost`, under `lost: 'body'`. */
  source: string;
  isLost?: boolean;
  /** A compiler that has the element as it is here. `none`: only 0.7 or 0.10 does. */
  release?: string;
  /** Prose stands between the letters x and y, which shows whether it is a block. A formula stands alone. */
  text: string;
  html: string;
  markdown: string;
}

const [a, b] = [text('a'), text('b')];
const body = a;
const of = (func, fields = {}) => ({ func, ...fields });
const relative = (points) => ({ type: 'relative', percent: 0, pt: points, em: 0 });
const point = [relative(1), relative(2)];
const call = { callback: { type: 'function' } };

const inline = (html = 'a', markdown = html, text = 'a') => ({
  text: `x${text}y`,
  html: `<p>x${html}y</p>`,
  markdown: `x${markdown}y`,
});
const block = (html = '<div>a</div>', markdown = 'a', text = 'a') => ({
  text: `x\n${text}\ny`,
  html: `<p>x</p>${html}<p>y</p>`,
  markdown: `x\n\n${markdown}\n\ny`,
});
const nothing = inline('', '', '');
const gap = (text = '\n') => ({ text: `x${text}y`, html: '<p>x</p><p>y</p>', markdown: 'x\n\ny' });

const row = (data, source, shown, release = '0.15'): Case => ({
  data,
  source: `[${source}]`,
  release,
  ...shown,
});
const lost = (data, source, shown): Case => ({ ...row(data, source, shown, 'none'), isLost: true });

const items = { ul: block('<ul><li>a</li></ul>', '- a'), ol: block('<ol><li value="3">a</li></ol>', '3. a') };
const terms = block('<dl><dt>a</dt><dd>b</dd></dl>', '- **a**: b', 'a: b');
const term = { term: a, description: b };
const cell = of('cell', { body });
const note = of('footnote', { body });
const heading = of('heading', { depth: 1, body });
const noteMark = '<sup id="footnote-mark-1" role="doc-noteref"><a href="#footnote-1">1</a></sup>';
const noteList =
  '<section role="doc-endnotes"><ol style="list-style-type: none"><li id="footnote-1"><sup role="doc-backlink"><a href="#footnote-mark-1">1</a></sup>a</li></ol></section>';
const noted = (shown) => ({
  ...shown,
  html: shown.html + noteList,
  markdown: `${shown.markdown}\n\n[^1]: a`,
});

// prettier-ignore
export const proseCases: Case[] = [
  row(a, 'a', inline()),
  row(of('symbol', { text: '–' }), '--', inline('–', '–', '–')),
  row(space, ' ', inline(' ', ' ', ' ')),
  row(sequence(a, space, b), 'a b', inline('a b', 'a b', 'a b')),
  row(of('h', { amount: pt(1) }), '#h(1pt)', inline(' ', ' ', ' ')),
  row(of('linebreak'), '#linebreak()', inline('<br>', '\\\n', '\n')),
  row(of('smartquote', { double: false }), "'", inline('’', '’', "'")),
  row(of('quote', { body }), '#quote[a]', inline('“a”', '“a”', '"a"')),
  row(of('strong', { body }), '*a*', inline('<strong>a</strong>', '**a**')),
  row(of('emph', { body }), '_a_', inline('<em>a</em>', '*a*')),
  row(of('strike', { body }), '#strike[a]', inline('<s>a</s>', '~~a~~')),
  row(of('highlight', { body }), '#highlight[a]', inline('<mark>a</mark>', 'a')),
  row(of('sub', { body }), '#sub[a]', inline('<sub>a</sub>', '<sub>a</sub>', '_a ')),
  row(of('super', { body }), '#super[a]', inline('<sup>a</sup>', '<sup>a</sup>', '^a ')),
  row(of('underline', { body }), '#underline[a]', inline('<span style="text-decoration: underline">a</span>', 'a')),
  row(of('overline', { body }), '#overline[a]', inline('<span style="text-decoration: overline">a</span>', 'a')),
  row(of('smallcaps', { body }), '#smallcaps[a]', inline('<span style="font-variant-caps: small-caps">a</span>', 'a')),
  row(of('box', { body }), '#box[a]', inline('<span style="display: inline-block">a</span>', 'a')),
  row(of('raw', { text: 'a', block: false }), '`a`', inline('<code>a</code>', '`a`')),
  row(of('line', { number: 1, count: 1, text: 'a', body }), '#raw.line(1, 1, "a")[a]', inline()),
  row(of('link', { dest: 'tel:1', body }), '#link("tel:1")[a]', inline('<a href="tel:1">a</a>', '[a](tel:1)')),
  row(of('strong', { body, label: label('k') }), '*a*<k>', inline('<strong id="k">a</strong>', '**a**')),
  row(of('ref', { target: label('k') }), '@k', inline('<a href="#k">k</a>', '[k](#k)', '')),
  row(of('cite', { key: label('k') }), '#cite(<k>)', inline('[k]', '\\[k]', '')),
  row(note, '#footnote[a]', noted(inline(noteMark, '[^1]', ''))),
  row(of('elem', { tag: 'b', body }), '#html.elem("b")[a]', inline('<b>a</b>', '**a**')),
  row(of('frame', { body }), '#html.frame[a]', inline()),
  row(of('artifact', { body }), '#pdf.artifact[a]', inline()),
  row(of('repeat', { body }), '#repeat[a]', inline()),
  row(cell, '#table.cell[a]', inline()),

  row(of('parbreak'), '\n\n', gap('\n\n')),
  row(of('pagebreak'), '#pagebreak()', gap('\n\n')),
  row(of('colbreak'), '#colbreak()', gap('\n\n')),
  row(of('v', { amount: pt(1) }), '#v(1pt)', gap()),
  row(of('line'), '#line()', gap()),
  row(of('outline'), '#outline()', gap()),
  row(of('bibliography', { sources: ['works.bib'] }), '#bibliography(("works.bib",))', gap()),
  row(of('par', { body }), '#par[a]', block('<p>a</p>', 'a', '\na\n')),
  row(of('title', { body }), '#title[a]', block('<h1>a</h1>', '# a')),
  row(heading, '= a', block('<h2>a</h2>', '## a')),
  row({ ...heading, offset: 2 }, '#heading(depth: 1, offset: 2)[a]', block('<h4>a</h4>', '#### a')),
  row(of('divider'), '#divider()', { ...block('<hr>', '---'), text: 'x\ny' }),
  row(of('quote', { block: true, body }), '#quote(block: true)[a]', block('<blockquote>a</blockquote>', '> a')),
  row(of('raw', { text: 'a', block: true }), '```\na\n```', block('<pre><code>a</code></pre>', '```\na\n```')),
  row(of('item', { body }), '- a', items.ul),
  row(of('item', { number: 3, body }), '3. a', items.ol),
  row(of('item', term), '/ a: b', terms),
  row(of('listitem', { body }), '- a', items.ul, 'none'),
  row(of('enumitem', { number: 3, body }), '3. a', items.ol, 'none'),
  row(of('termitem', term), '/ a: b', terms, 'none'),
  row(of('list', { children: [of('item', { body })] }), '#list([a])', items.ul),
  row(of('enum', { children: [of('item', { body })] }), '#enum([a])', block('<ol><li>a</li></ol>', '1. a')),
  row(of('terms', { children: [of('item', term)] }), '#terms(terms.item([a])[b])', terms),
  row(of('table', { children: [cell] }), '#table([a])', block('<table><tr><td>a</td></tr></table>', '|   |\n| - |\n| a |')),
  row(of('grid', { children: [cell] }), '#grid([a])', block('<table role="presentation"><tr><td>a</td></tr></table>', '|   |\n| - |\n| a |')),
  row(of('header', { children: [cell] }), '#table.header([a])', block()),
  row(of('footer', { children: [cell] }), '#table.footer([a])', block()),
  row(of('stack', { children: [a, b] }), '#stack([a], [b])', block('<div><div>a</div><div>b</div></div>', 'a\n\nb', 'a\nb')),
  row(of('caption', { body }), '#figure.caption[a]', block('<figcaption>a</figcaption>')),
  row(
    of('figure', { body, caption: of('caption', { body: b }) }), '#figure(caption: figure.caption[b])[a]',
    block('<figure><p>a</p><figcaption>b</figcaption></figure>', 'a\n\nb', 'a\nb'),
  ),
  row(of('image', { source: 'dot.svg' }), '#image("dot.svg")', { ...block('<img src="dot.svg">', '![](dot.svg)'), text: 'x\ny' }),
  ...['align', 'block', 'circle', 'columns', 'ellipse', 'move', 'pad', 'place', 'rect', 'rotate', 'scale', 'skew', 'square'].map(
    (func) => row(of(func, { body }), `#${func}[a]`, block()),
  ),
  row(of('page', { body }), '#page[a]', block(), '0.11'),
  row(of('document', { path: '/a.pdf', body }), '#document("/a.pdf")[a]', block(), 'none'),
  ...[['entry', '0.15'], ['footnoteentry', 'none']].map(([func, release]) =>
    row(of(func, { note }), '#footnote.entry(footnote[a])', { ...noted(block(`<p>${noteMark}</p>`, '[^1]')), text: 'x\ny' }, release),
  ),
  ...[['entry', '0.15'], ['outlineentry', 'none']].map(([func, release]) =>
    row(of(func, { level: 1, element: heading }), '#outline.entry(1, heading(depth: 1)[a])', block('<h2>a</h2>', '## a'), release),
  ),

  row(of('hide', { body }), '#hide[a]', nothing),
  row(of('metadata', { value: a }), '#metadata[a]', nothing),
  row(of('hline'), '#table.hline()', nothing),
  row(of('vline'), '#table.vline()', nothing),
  row(of('flush'), '#place.flush()', nothing),
  row(of('polygon', { vertices: [point] }), '#polygon((1pt, 2pt))', nothing),
  row(of('path', { vertices: [point] }), '#path((1pt, 2pt))', nothing, '0.13'),
  row(of('curve', { components: [of('close')] }), '#curve(curve.close())', nothing),
  row(of('close'), '#curve.close()', nothing),
  row(of('move', { start: point }), '#curve.move((1pt, 2pt))', nothing),
  row(of('line', { end: point, relative: true }), '#curve.line((1pt, 2pt), relative: true)', nothing),
  row(of('quad', { control: auto, end: point }), '#curve.quad(auto, (1pt, 2pt))', nothing),
  row(of('cubic', { 'control-start': auto, 'control-end': null, end: point }), '#curve.cubic(auto, none, (1pt, 2pt))', nothing),
  row(of('attach', { path: '/a.typ' }), '#pdf.attach("/a.typ")', nothing, 'none'),
  lost(of('embed', { path: '/a.typ' }), '', nothing),
  lost(of('asset', { path: '/a.txt', data: { type: 'bytes', length: 1 } }), '', nothing),

  lost(of('styled', { child: a, styles: { type: 'styles' } }), 'a', inline()),
  lost(of('cite-group', { children: [a] }), 'a', inline()),
  ...['csl-light', 'pdf-marker-tag'].map((func) => lost(of(func, { body }), 'a', inline())),
  lost(of('csl-indent', { body }), 'a', block()),
  lost(of('flow', { children: [a] }), 'a', block()),
  ...[of('context'), of('counter-display'), of('state-display'), of('layout', call), of('locate', call), of('style', call)].map(
    (data) => lost({ ...data, resolved: { text: 'a' } }, 'a', inline()),
  ),
  ...[
    of('display', { both: false }), of('display', call), of('update', { key: 'k' }), of('counter-update', { key: 'k' }),
    of('state-update', { key: 'k' }), of('prefix-info', { key: { type: 'location' } }),
    ...['direct-link', 'footnote-container', 'footnote-marker', 'inline', 'link-marker', 'meta', 'par-line-marker', 'tag'].map((func) => of(func)),
  ].map((data) => lost(data, '', nothing)),
];

const symbol = (text) => of('symbol', { text });
const [u, v] = [symbol('u'), symbol('v')];

/** `latex` is what Markdown holds between dollars, and `tags` are those of the MathML, outermost first. */
const formula = (body, source, text, tags, latex, release = '0.15'): Case => ({
  data: of('equation', { block: false, body }),
  source: `[$${source}$]`,
  release,
  text,
  html: tags,
  markdown: `$${latex}$`,
});
const spanner = (func, tag, latex): Case =>
  formula(
    of(func, { body: u, annotation: v }),
    `${func}(u, v)`,
    `${func}(u, v)`,
    `${tag} ${tag} mi mo mi`,
    latex,
  );

// prettier-ignore
export const formulaCases: Case[] = [
  formula(of('accent', { base: u, accent: '\u0302' }), 'hat(u)', 'u\u0302', 'mover mi mo', '\\hat{u}'),
  formula(of('attach', { base: u, t: v }), 'u^v', 'u^v', 'msup mi mi', 'u^v'),
  formula(of('attach', { base: u, tr: of('primes', { count: 2 }) }), "u''", 'u′′', 'msup mi mo', "u''"),
  formula(of('attach', { base: of('limits', { body: u }), t: v }), 'limits(u)^v', 'u^v', 'mover mi mi', '\\overset{v}{u}'),
  formula(of('attach', { base: of('scripts', { body: u }), t: v }), 'scripts(u)^v', 'u^v', 'msup mi mi', 'u^v'),
  formula(of('frac', { num: u, denom: v }), 'u/v', 'u/v', 'mfrac mi mi', '\\frac{u}{v}'),
  formula(of('binom', { upper: u, lower: [v] }), 'binom(u, v)', 'binom(u, v)', 'mrow mo mfrac mi mi mo', '\\binom{u}{v}'),
  formula(of('root', { index: u, radicand: v }), 'root(u, v)', 'root(u, v)', 'mroot mi mi', '\\sqrt[u]{v}'),
  formula(of('cancel', { body: u }), 'cancel(u)', 'cancel(u)', 'mrow mi', '\\cancel{u}'),
  formula(of('class', { class: 'relation', body: u }), 'class("relation", u)', 'u', 'mo', '\\mathrel{u}'),
  formula(of('op', { text: text('rank') }), 'op("rank")', 'rank', 'mo', '\\operatorname{rank}'),
  formula(of('lr', { body: sequence(symbol('('), u, symbol(')')) }), '(u)', '(u)', 'mrow mo mi mo', '(u)'),
  formula(of('mid', { body: symbol('|') }), 'mid(|)', '|', 'mo', '\\mid'),
  formula(of('stretch', { body: symbol('=') }), 'stretch(=)', '=', 'mo', '='),
  formula(of('vec', { children: [u, v] }), 'vec(u, v)', '(u, v)', 'mrow mo mtable mtr mtd mi mtr mtd mi mo', '\\begin{pmatrix} u \\\\ v \\end{pmatrix}'),
  formula(of('mat', { rows: [[u, v]] }), 'mat(u, v)', '(u, v)', 'mrow mo mtable mtr mtd mi mtd mi mo', '\\begin{pmatrix} u & v \\end{pmatrix}'),
  formula(of('cases', { children: [u, v] }), 'cases(u, v)', '{u; v}', 'mrow mo mtable mtr mtd mi mtr mtd mi', '\\begin{cases} u \\\\ v \\end{cases}'),
  formula(sequence(u, of('align-point'), v), 'u&v', 'u v', 'mi mi', 'u v'),
  formula(sequence(u, of('alignpoint'), v), 'u&v', 'u v', 'mi mi', 'u v', 'none'),
  formula(of('overline', { body: u }), 'overline(u)', 'overline(u)', 'mrow mi', '\\overline{u}'),
  formula(of('underline', { body: u }), 'underline(u)', 'underline(u)', 'mrow mi', '\\underline{u}'),
  spanner('overbrace', 'mover', '\\overbrace{u}^{v}'),
  spanner('underbrace', 'munder', '\\underbrace{u}_{v}'),
  // KaTeX and MathJax share no command for these marks, so the nearest one stands in.
  spanner('overbracket', 'mover', '\\overbrace{u}^{v}'),
  spanner('underbracket', 'munder', '\\underbrace{u}_{v}'),
  spanner('overparen', 'mover', '\\overset{v}{\\overset{\\frown}{u}}'),
  spanner('underparen', 'munder', '\\underset{v}{\\underset{\\smile}{u}}'),
  spanner('overshell', 'mover', '\\overbrace{u}^{v}'),
  spanner('undershell', 'munder', '\\underbrace{u}_{v}'),
  ...['math-style', 'mathstyle'].map((func) => ({
    ...formula(of(func, { body: text('R'), variant: 'bb' }), 'R', 'ℝ', 'mi', '\\mathbb{R}', 'none'),
    isLost: true,
  })),
];

// Calls of every element function, with each argument set to each kind of value. Nothing here says which
// release accepts what: every call is tried on every compiler.
// prettier-ignore
import {
  alignment, angle, auto, bool, celled, content, file, fill, func, inset, int, length, none, numbering,
  optional, point, radius, relative, sizing, smart, spacing, stroke, strokeSides, supplement, text, tracks, words,
} from './samples.mjs';

/** For each function, a call with the plainest arguments, and calls that vary one argument. */
function calls(functions, positional = [], named = {}) {
  const plainest = positional.map(([first]) => first);
  const argumentLists = [
    plainest,
    ...positional.flatMap((samples, index) => samples.slice(1).map((sample) => plainest.with(index, sample))),
    ...Object.entries(named).flatMap(([key, samples]) =>
      samples.map((sample) => [...plainest, `${key}: ${sample}`]),
    ),
  ];
  return functions.split(' ').flatMap((name) => argumentLists.map((list) => `${name}(${list.join(', ')})`));
}

const body = [content];
const shape = { width: sizing, height: sizing, fill, inset, outset: inset };
const container = { ...shape, stroke: strokeSides, radius, clip: bool };
const drawing = { fill, 'fill-rule': words('non-zero even-odd'), stroke: smart(none, stroke) };
const transform = { origin: alignment, reflow: bool };
const listing = { tight: bool, indent: length, spacing: sizing };
const gridLine = { start: int, end: optional(int), stroke: optional(stroke) };
const vector = { delim: optional(words('( [ { | ||'), ['("(", none)']), align: ['right'], gap: relative };
const scope = words('column parent');
const citationStyle = ['"apa"', ...file('plain.csl')];
const margins = [
  '(rest: 1pt, top: auto)',
  '(rest: auto, top: 1pt)',
  '(inside: 1pt, outside: auto)',
  '(inside: auto, outside: 50%)',
];
const pixels = words('rgb8 rgba8 luma8 lumaa8').map(
  (encoding) => `(encoding: ${encoding}, width: 1, height: 1)`,
);

// prettier-ignore
export const constructed = [
  // Text
  '[right]', '[ ]', '[a *b* _c_]', 'text(red)[a]', '[#sym.alpha]', '[a <name>]', '$a & b\'$', '$&$', '$b\'$',
  calls('emph hide title math.scripts math.mid html.frame', body),
  calls('parbreak place.flush divider title'),
  calls('title', [auto]),
  calls('strong', body, { delta: int }),
  calls('smallcaps', body, { all: bool }),
  calls('sub super', body, { typographic: bool, baseline: smart(length), size: smart(length) }),
  calls('underline overline strike', body, {
    stroke: smart(stroke), offset: smart(length), extent: length, evade: bool, background: bool,
  }),
  calls('highlight', body, {
    fill, stroke: strokeSides, extent: length, radius,
    'top-edge': [...length, ...words('ascender cap-height x-height baseline bounds')],
    'bottom-edge': [...length, ...words('baseline descender bounds')],
  }),
  calls('linebreak', [], { justify: bool }),
  calls('smartquote', [], {
    double: bool, enabled: bool, alternative: bool, quotes: smart(['"<>"', '(single: ("1pt", "auto"))']),
  }),
  calls('raw', [text], {
    block: bool, lang: optional(text), align: ['right'], 'tab-size': int,
    syntaxes: file('plain.sublime-syntax'), theme: smart(none, file('plain.tmTheme')),
  }),
  calls('raw.line', [int, int, text, content]),

  // Document structure
  calls('par', body, {
    leading: length, spacing: length, justify: bool, linebreaks: smart(words('simple optimized')),
    'first-line-indent': [...length, '(amount: 1pt, all: true)'], 'hanging-indent': length,
    'justification-limits': ['(spacing: (min: 50%, max: 150% + 1pt), tracking: (min: -1pt, max: 1em))'],
  }),
  calls('heading', body, {
    level: smart(int), depth: int, offset: int, numbering: optional(numbering), supplement, outlined: bool,
    bookmarked: smart(bool), 'hanging-indent': smart(length),
  }),
  calls('list', body, { ...listing, 'body-indent': length, marker: [...content, '([a], [b])', ...func], 'marker-align': alignment }),
  calls('enum', body, {
    ...listing, 'body-indent': length, numbering, start: smart(int), full: bool, reversed: bool, 'number-align': alignment,
  }),
  calls('enum.item', [smart(int, none), content]),
  calls('terms', [['terms.item[a][b]']], { ...listing, separator: content, 'hanging-indent': length }),
  calls('figure', body, {
    alt: optional(text), placement: smart(none, ['top']), scope, caption: optional(content),
    kind: smart(['table', '"table"', '"1pt"']), supplement, numbering: optional(numbering), gap: length, outlined: bool,
  }),
  calls('figure.caption', body, { position: ['top'], separator: smart(content) }),
  calls('footnote', [[...content, '<name>']], { numbering }),
  calls('footnote.entry', [['footnote[a]']], { separator: content, clearance: length, gap: length, indent: length }),
  calls('outline', [], {
    title: smart(none, content), target: ['heading', '<name>', 'figure.where(kind: table)'], depth: optional(int),
    indent: smart(none, bool, relative, func), fill: optional(content),
  }),
  calls('outline.entry', [int, ['heading[a]']], { fill: optional(content) }),
  calls('outline.entry', [int, ['heading[a]'], content, optional(content), content]),
  calls('quote', body, { block: bool, quotes: smart(bool), attribution: optional(content, ['<name>']) }),
  calls('link', [['"https://example.com"', '"<name>"', '<name>', '(page: 1, x: 1pt, y: 2pt)'], content]),
  calls('ref', [['<name>']], { supplement, form: words('normal page') }),
  calls('cite', [['<work>']], {
    supplement: optional(content), form: optional(words('normal prose full author year')), style: smart(citationStyle),
  }),
  calls('cite', [['"work"']], {
    style: words('numerical alphanumerical keys chicago-author-date chicago-notes chicago-author-title'),
  }),
  calls('bibliography', [file('works.bib')], {
    title: smart(none, content), full: bool, target: smart(['cite']), group: smart(none, text),
    style: [...citationStyle, ...words('chicago-author-date chicago-notes mla')],
  }),
  calls('document', [['"a.pdf"'], content], {
    format: smart(words('pdf png svg html')), title: optional(content), author: text, description: optional(content),
    keywords: text, date: smart(none, ['datetime(year: 2024, month: 3, day: 8)']),
  }),

  // Layout
  calls('align', [alignment, content]),
  calls('block', [optional(content)], { ...container, breakable: bool, sticky: bool, above: sizing, below: sizing, spacing: length }),
  calls('box', [optional(content)], { ...container, baseline: [...relative, 'top', '(at: auto, shift: 1pt)'] }),
  calls('colbreak', [], { weak: bool }),
  calls('columns', [int, content], { gutter: relative }),
  calls('h v', [spacing], { weak: bool }),
  calls('layout locate style', [[...func, 'repr']]),
  calls('move', body, { dx: relative, dy: relative }),
  calls('pad', body, { left: relative, top: relative, right: relative, bottom: relative, rest: length }),
  calls('page', body, {
    paper: ['"a5"'], width: smart(length), height: smart(length), flipped: bool, margin: smart(length, margins),
    binding: smart(['left']), columns: int, fill, numbering: optional(numbering), 'number-align': alignment,
    header: optional(content), 'header-ascent': relative, footer: optional(content), 'footer-descent': relative,
    background: optional(content), foreground: optional(content),
  }),
  calls('pagebreak', [], { weak: bool, to: optional(words('even odd')) }),
  calls('place', [smart(alignment), content], { scope, float: bool, clearance: length, dx: relative, dy: relative }),
  calls('repeat', body, { gap: length, justify: bool }),
  calls('rotate', [angle, content], transform),
  calls('scale', body, { x: smart(['50%'], length), y: smart(['50%'], length), ...transform }),
  calls('skew', body, { ax: angle, ay: angle, ...transform }),
  calls('stack', [[...content, ...spacing]], { dir: ['ltr', 'btt'], spacing: optional(spacing) }),
  calls('grid table', body, {
    columns: tracks, rows: tracks, gutter: length, 'column-gutter': tracks, 'row-gutter': tracks, fill: celled(fill),
    align: celled(smart(alignment)), stroke: celled(strokeSides), inset: celled(inset),
  }),
  calls('grid.cell table.cell', body, {
    x: smart(int), y: smart(int), colspan: int, rowspan: int, fill: smart(fill), align: smart(alignment),
    inset: smart(inset), stroke: strokeSides, breakable: smart(bool),
  }),
  calls('grid.header table.header grid.footer table.footer', body, { repeat: bool, level: int }),
  calls('grid.hline table.hline', [], { y: smart(int), position: ['top'], ...gridLine }),
  calls('grid.vline table.vline', [], { x: smart(int), position: ['end'], ...gridLine }),

  // Drawing
  calls('rect square', [optional(content)], { ...shape, stroke: smart(strokeSides), radius, size: length }),
  calls('circle ellipse', [optional(content)], { ...shape, stroke: smart(none, stroke), radius: length }),
  calls('line', [], { start: point, end: optional(point), length: relative, angle, stroke }),
  calls('polygon', [point], drawing),
  calls('path', [[...point, `(${point}, ${point})`, `(${point}, ${point}, ${point})`]], { ...drawing, closed: bool }),
  calls('curve', [['curve.close()']], drawing),
  calls('curve.move curve.line', [point], { relative: bool }),
  calls('curve.quad', [smart(point, none), point], { relative: bool }),
  calls('curve.cubic', [smart(point, none), optional(point), point], { relative: bool }),
  calls('curve.close', [], { mode: words('smooth straight') }),
  calls('image', [file('dot.svg')], {
    format: smart(words('png jpg gif svg webp pdf'), pixels), width: sizing, height: sizing, alt: optional(text),
    page: int, fit: words('cover contain stretch'), scaling: smart(words('smooth pixelated')), icc: smart(file('dot.svg')),
  }),
  calls('image.decode', [[...text, 'bytes("a")']]),

  // Math
  calls('math.equation', body, {
    block: bool, numbering: optional(numbering), 'number-align': alignment, supplement, alt: optional(text),
  }),
  calls('math.accent', [content, ['"~"', 'sym.arrow']], { size: smart(relative), dotless: bool }),
  calls('math.attach', body, Object.fromEntries(['t', 'b', 'tl', 'bl', 'tr', 'br'].map((key) => [key, optional(content)]))),
  calls('math.binom', [content, content]),
  calls('math.cancel', body, { length: relative, inverted: bool, cross: bool, angle: smart(angle, func), rotation: angle, stroke }),
  calls('math.cases', body, { ...vector, reverse: bool }),
  calls('math.vec', body, vector),
  calls('math.mat', [['([a], [b])']], {
    ...vector, 'row-gap': relative, 'column-gap': relative,
    augment: optional(['1', '(hline: 1, vline: 1)', '(vline: 1, stroke: 1pt)']),
  }),
  calls('math.class', [words('normal punctuation opening closing fence large relation unary binary vary'), content]),
  calls('math.frac', [content, content], { style: words('vertical skewed horizontal') }),
  calls('math.limits', body, { inline: bool }),
  calls('math.lr math.stretch', body, { size: smart(relative) }),
  calls('math.op', [text], { limits: bool }),
  calls('math.primes', [int]),
  calls('math.root', [optional(content), content]),
  calls('math.underline math.overline', body),
  ...['brace', 'bracket', 'paren', 'shell'].map((mark) => calls(`math.under${mark} math.over${mark}`, [content, optional(content)])),
  ...'serif sans cal frak mono bb display inline script sscript bold italic upright'.split(' ').map((style) => calls(`math.${style}`, body)),

  // Introspection
  calls('metadata', [['1pt', '"1pt"', '(a: (auto, [b]))']]),
  ['"1pt"', '"page"', 'page', 'heading', '<name>'].map((key) => `counter(${key}).update(1)`),
  'counter(page).display()', 'state("1pt").update(1)', 'state("a", 1pt).display()', 'context 1',
  calls('counter(page).display', [numbering]),
  calls('state("a").display', [func]),

  // Export formats
  calls('pdf.embed pdf.attach', [['"dot.svg"', 'path("dot.svg")']], {
    relationship: optional(words('source data alternative supplement')), 'mime-type': optional(['"text/plain"']),
    description: optional(text),
  }),
  calls('pdf.artifact', body, {
    kind: words('header footer page other watermark page-number line-number redaction bates pagination-other layout background'),
  }),
  calls('html.elem', [['"table"'], optional(content)], { attrs: ['(width: "50%", align: "left", func: "text")'] }),
].flat();

// The object model: every element that Typst can export, what its fields hold, how it shows and how it is called.
// Elements that share a name have a row each. Fields that only set rules can reach, such as `text.size`,
// never export and are not here. Internal fields all export up to 0.9, and required ones also in 0.10.
import type { ElementName } from '../../grammar/names.js';
import { between, everyRelease as all, only, since, until, type ReleaseSet } from '../../grammar/releases.js';
// prettier-ignore
import {
  alignment, angle, auto, bool, bytes, celled, citationStyle, content, contents, counter, counterKey,
  dataSource, delimiters, figureKind, filePath, fill, fillRule, func, height, inset, int, label,
  length, location, none, numbering, opaque, optional, paint, parity, placementScope, point, radius, ratio,
  relative, selector, sizing, smart, spacing, str, stroke, strokeSides, supplement, tracks, width,
} from './common-shapes.js';
// prettier-ignore
import {
  anything, array, dictionary, dictionaryOf, during, from, keywords, or, unchecked, unreleased, upTo, value,
} from './notation.js';
import { block, inline, math, unseen, type WrittenRow } from './row.js';

const body = content;
const children = contents;

// Fields that several elements have in common.
const shape = { body: optional(content), width, height, fill, inset, outset: inset };
const container = { ...shape, stroke: strokeSides, radius, clip: bool };
const angular = { ...shape, stroke: smart(strokeSides), radius };
const round = { ...shape, stroke: smart(none, stroke) };
const drawing = { fill, 'fill-rule': from('0.12', fillRule), stroke: smart(none, stroke) };
const transform = { origin: alignment, reflow: from('0.11', bool) };
const decoration = {
  stroke: smart(stroke),
  offset: smart(length),
  extent: length,
  background: from('0.9', bool),
};
const script = {
  typographic: bool,
  baseline: or(length, from('0.14', auto)),
  size: or(length, from('0.14', auto)),
};
const listing = { tight: bool, indent: length, spacing: smart(length, upTo('0.11', spacing)) };
const gridTracks = { columns: tracks, rows: tracks, 'column-gutter': tracks, 'row-gutter': tracks };
const gridLine = { start: int, end: optional(int), stroke: optional(stroke), position: alignment };
const language = { lang: during('0.9', '0.9', str), region: during('0.9', '0.9', optional(str)) };
const mathSize = { size: or(relative, upTo('0.12', auto)) };
const vector = { align: from('0.12', alignment), delim: or(delimiters, upTo('0.11', none)) };

// Rows that stand more than once.
const inGridAndTable = (row: WrittenRow): WrittenRow[] =>
  ['grid', 'table'].map((module) => ({ ...row, module }));
const enumItem = (releases: ReleaseSet): WrittenRow =>
  block(
    releases,
    { body },
    { number: or(int, upTo('0.13', none), from('0.14', auto)) },
    { role: 'item', module: 'enum', leading: ['number'] },
  );
const termItem = (releases: ReleaseSet): WrittenRow =>
  block(releases, { term: content, description: content }, {}, { role: 'item', module: 'terms' });
const footnoteEntry = (releases: ReleaseSet): WrittenRow =>
  block(
    releases,
    { note: content },
    { separator: content, clearance: length, gap: length, indent: length },
    { role: 'entry', module: 'footnote' },
  );
const outlineEntry = (releases: ReleaseSet): WrittenRow =>
  block(
    releases,
    { level: int, element: content, body: upTo('0.12', content), page: upTo('0.12', content) },
    { fill: optional(content) },
    { role: 'entry', module: 'outline' },
  );
const mathStyle = (releases: ReleaseSet): WrittenRow =>
  math(
    releases,
    { body },
    {
      variant: keywords('serif', 'sans', 'cal', 'frak', 'mono', 'bb'),
      size: keywords('display', 'text', 'script', 'script-script'),
      bold: bool,
      italic: bool,
      cramped: bool,
    },
    { role: 'math-style', madeBy: 'typst' },
  );
const attachment = (releases: ReleaseSet): WrittenRow =>
  unseen(
    releases,
    { path: filePath, data: bytes },
    {
      relationship: optional(keywords('source', 'data', 'alternative', 'supplement')),
      'mime-type': optional(str),
      description: optional(str),
    },
    { module: 'pdf', computed: ['data'] },
  );
const spanner = (releases: ReleaseSet, role: 'over' | 'under', mark: string): WrittenRow =>
  math(releases, { body }, { annotation: optional(content) }, { role, mark, shown: ['body', 'annotation'] });

const margin = smart(relative);
const quotePair = smart(array(str));

/** Each row is `how it shows(releases, required fields, other fields, other facts)`. */
// prettier-ignore
export const elements: Readonly<Record<ElementName, WrittenRow | readonly WrittenRow[]>> = {
  accent: math(all, { base: content, accent: str }, { size: from('0.11', mathSize.size), dotless: from('0.14', bool) }, {
    role: 'accent',
  }),
  align: block(all, { body }, { alignment }, { leading: ['alignment'] }),
  'align-point': math(since('0.8'), {}, {}, { role: 'align-point', madeBy: 'markup' }),
  alignpoint: math(only('0.7'), {}, {}, { role: 'align-point', madeBy: 'markup', renamedTo: 'align-point' }),
  artifact: inline(since('0.14'), { body }, {
    kind: or(keywords('header', 'footer', 'page', 'other'), from('0.15', keywords(
      'watermark', 'page-number', 'line-number', 'redaction', 'bates', 'pagination-other', 'layout', 'background',
    ))),
  }, { module: 'pdf' }),
  asset: unseen(since('0.15'), { path: str, data: bytes }, {}, { unchecked: all }),
  attach: [
    math(all, { base: content }, {
      t: optional(content), b: optional(content), tl: optional(content), bl: optional(content),
      tr: optional(content), br: optional(content),
    }, { role: 'attach', shown: ['base', 'tl', 'bl', 'tr', 'br', 'b', 't'] }),
    attachment(since('0.14')),
  ],
  bibliography: block(all, {
    path: upTo('0.12', array(str)), sources: from('0.13', array(dataSource)),
    data: upTo('0.8', array(bytes)), bibliography: during('0.9', '0.10', opaque),
  }, {
    title: smart(none, content), full: from('0.9', bool), ...language,
    style: or(upTo('0.8', keywords('apa', 'chicago-author-date', 'chicago-notes', 'ieee', 'mla')), citationStyle),
    target: from('0.15', smart(selector)), group: from('0.15', smart(none, str)),
  }, { role: 'generated', computed: ['data', 'bibliography', 'lang', 'region'] }),
  binom: math(all, { upper: content, lower: or(upTo('0.8', content), from('0.9', contents)) }, {}, {
    role: 'binom', variadic: 'lower',
  }),
  block: block(all, {}, {
    ...container, breakable: bool, sticky: or(upTo('0.9', unchecked(bool)), from('0.12', bool)),
    // A show rule can catch a block that Typst made, whose body is a layout routine.
    body: optional(content, from('0.12', auto)),
    above: or(upTo('0.9', content), from('0.12', smart(spacing))),
    below: or(upTo('0.9', content), from('0.12', smart(spacing))),
  }),
  box: inline(all, {}, {
    ...container, width: sizing, height: smart(relative),
    baseline: or(upTo('0.14', relative), from('0.15', dictionary({ at: smart(alignment), shift: relative }))),
  }, { role: 'box' }),
  cancel: math(all, { body }, {
    length: relative, inverted: bool, cross: bool, stroke, background: unreleased(bool),
    rotation: upTo('0.8', angle), angle: from('0.9', smart(angle, func)),
  }, { role: 'cancel' }),
  caption: block(since('0.8'), { body }, {
    position: alignment, separator: or(content, from('0.9', auto)), kind: figureKind,
    supplement: optional(content), numbering: optional(numbering), counter: or(counter, during('0.10', '0.10', none), unchecked(none)),
    location: upTo('0.9', or(location, unchecked(none))),
  }, { role: 'caption', module: 'figure', computed: ['kind', 'supplement', 'numbering', 'counter', 'location'] }),
  cases: math(all, { children }, { delim: delimiters, reverse: from('0.9', bool), gap: from('0.9', relative) }, {
    role: 'cases',
  }),
  cell: inGridAndTable(inline(since('0.11'), { body }, {
    x: smart(int), y: smart(int), colspan: int, rowspan: int, fill: smart(fill), align: smart(alignment),
    inset: smart(inset), stroke: strokeSides, breakable: smart(bool),
  }, { role: 'cell' })),
  circle: block(all, {}, round),
  cite: inline(all, { keys: upTo('0.8', array(str)), key: from('0.9', label) }, {
    supplement: optional(content), brackets: upTo('0.8', bool), ...language,
    form: from('0.9', optional(keywords('normal', 'prose', 'full', 'author', 'year'))),
    style: smart(citationStyle, upTo('0.8', keywords(
      'numerical', 'alphanumerical', 'keys', 'chicago-author-date', 'chicago-notes', 'chicago-author-title',
    ))),
  }, { role: 'cite', shown: ['supplement'], variadic: 'keys', computed: ['lang', 'region'] }),
  'cite-group': inline(since('0.9'), { children }, {}, { madeBy: 'typst', unchecked: all }),
  class: math(all, {
    body,
    class: or(
      keywords('normal', 'punctuation', 'opening', 'closing', 'fence', 'large', 'relation', 'unary', 'binary', 'vary'),
      unchecked(keywords('alphabetic', 'diacritic', 'glyph-part', 'space', 'special')),
    ),
  }, {}, { role: 'class', leading: ['class'] }),
  close: unseen(since('0.13'), {}, { mode: keywords('smooth', 'straight') }, { module: 'curve' }),
  colbreak: inline(all, {}, { weak: bool }, { role: 'parbreak' }),
  columns: block(all, { body }, { count: int, gutter: relative, balanced: unreleased(bool) }, { leading: ['count'] }),
  context: inline(since('0.11'), {}, {}, { role: 'late', madeBy: 'typst' }),
  'counter-display': inline(since('0.11'), {}, {}, { role: 'late', madeBy: 'typst', unchecked: since('0.13') }),
  'counter-update': unseen(since('0.11'), { key: counterKey }, {}, { madeBy: 'typst' }),
  'csl-indent': block(since('0.14'), { body }, {}, { madeBy: 'typst', unchecked: all }),
  'csl-light': inline(since('0.14'), { body }, {}, { madeBy: 'typst', unchecked: all }),
  cubic: unseen(since('0.13'), { 'control-start': smart(none, point), 'control-end': optional(point), end: point }, { relative: bool }, {
    module: 'curve',
  }),
  curve: unseen(since('0.13'), { components: contents }, drawing, { variadic: 'components' }),
  'direct-link': inline(since('0.14'), {}, {}, { madeBy: 'typst', unchecked: only('0.14') }),
  display: [
    inline(until('0.10'), { counter, numbering: optional(numbering), both: bool }, {}, {
      role: 'late', module: 'counter', madeBy: 'typst',
    }),
    inline(until('0.10'), { state: value('state'), func: optional(func) }, {}, {
      role: 'late', module: 'state', madeBy: 'typst',
    }),
  ],
  divider: block(since('0.15'), {}, {}, { role: 'divider' }),
  document: block(since('0.15'), { path: str, body }, {
    format: smart(keywords('pdf', 'png', 'svg', 'html')), title: optional(content), author: array(str),
    description: optional(content), keywords: array(str), date: smart(none, value('datetime')),
  }),
  elem: inline(since('0.13'), { tag: str }, { attrs: dictionaryOf(str), body: optional(content) }, {
    role: 'html', module: 'html',
  }),
  ellipse: block(all, {}, round),
  embed: attachment(only('0.13')),
  emph: inline(all, { body }, {}, { role: 'emph' }),
  entry: [footnoteEntry(since('0.8')), outlineEntry(since('0.8'))],
  enum: block(all, { children }, {
    ...listing, numbering, start: or(int, from('0.13', auto)), full: bool, reversed: from('0.13', bool),
    'body-indent': length, 'number-align': alignment,
  }, { role: 'enum' }),
  enumitem: { ...enumItem(only('0.7')), renamedTo: 'item' },
  equation: inline(all, { body }, {
    block: bool, numbering: optional(numbering), 'number-align': from('0.11', alignment), supplement,
    alt: from('0.14', optional(str)),
  }, { role: 'equation', module: 'math' }),
  figure: block(all, { body }, {
    alt: from('0.14', optional(str)), placement: smart(none, alignment), scope: from('0.12', placementScope),
    caption: optional(content), 'caption-pos': upTo('0.7', alignment), kind: smart(figureKind), supplement,
    numbering: optional(numbering), gap: length, outlined: bool, counter: or(counter, unchecked(none)),
  }, { role: 'figure', shown: ['body', 'caption'], computed: ['counter'] }),
  flow: block(until('0.11'), { children }, {}, { madeBy: 'typst', unchecked: all }),
  flush: unseen(since('0.12'), {}, {}, { module: 'place' }),
  footer: inGridAndTable(block(since('0.11'), { children }, { repeat: bool }, { role: 'section' })),
  footnote: inline(all, { body: or(content, label) }, { numbering }, { role: 'footnote' }),
  'footnote-container': unseen(since('0.14'), {}, {}, { madeBy: 'typst', unchecked: all }),
  'footnote-marker': unseen(since('0.14'), {}, {}, { madeBy: 'typst', unchecked: all }),
  footnoteentry: { ...footnoteEntry(only('0.7')), renamedTo: 'entry' },
  frac: math(all, { num: content, denom: content }, { style: from('0.14', keywords('vertical', 'skewed', 'horizontal')) }, {
    role: 'frac',
  }),
  frame: inline(since('0.13'), { body }, {}, { module: 'html' }),
  grid: block(all, { children }, {
    ...gridTracks, fill: from('0.11', celled(fill)), align: from('0.11', celled(smart(alignment))),
    stroke: from('0.11', celled(strokeSides)), inset: from('0.11', celled(inset)),
  }, { role: 'table' }),
  h: inline(all, { amount: spacing }, { weak: bool }, { role: 'h' }),
  header: inGridAndTable(block(since('0.11'), { children }, { repeat: bool, level: from('0.14', int) }, {
    role: 'section',
  })),
  heading: block(all, { body }, {
    level: or(int, from('0.11', auto)), depth: from('0.11', int), offset: from('0.11', int),
    numbering: optional(numbering), supplement, outlined: bool, bookmarked: smart(bool),
    'hanging-indent': from('0.12', smart(length)),
  }, { role: 'heading' }),
  hide: unseen(all, { body }),
  highlight: inline(since('0.8'), { body }, {
    fill: or(paint, from('0.12', none)), stroke: from('0.11', strokeSides), extent: length, radius: from('0.11', radius),
    'top-edge': or(length, keywords('ascender', 'cap-height', 'x-height', 'baseline', 'bounds')),
    'bottom-edge': or(length, keywords('baseline', 'descender', 'bounds')),
  }, { role: 'highlight' }),
  hline: inGridAndTable(unseen(since('0.11'), {}, { y: smart(int), ...gridLine }, { role: 'rule' })),
  image: block(all, { path: upTo('0.12', str), data: upTo('0.10', or(str, bytes)), source: from('0.13', dataSource) }, {
    width, height, alt: optional(str), page: from('0.14', int), fit: keywords('cover', 'contain', 'stretch'),
    format: smart(
      keywords('png', 'jpg', 'gif', 'svg'), from('0.14', keywords('webp', 'pdf')),
      from('0.13', dictionary({ encoding: keywords('rgb8', 'rgba8', 'luma8', 'lumaa8'), width: int, height: int })),
    ),
    scaling: from('0.13', smart(keywords('smooth', 'pixelated'))), icc: from('0.13', smart(dataSource)),
  }, { role: 'image', computed: ['data'] }),
  inline: unseen(since('0.12'), {}, {}, { madeBy: 'typst', unchecked: only('0.12') }),
  item: [
    block(since('0.8'), { body }, {}, { role: 'item', module: 'list' }),
    enumItem(since('0.8')),
    termItem(since('0.8')),
  ],
  layout: inline(all, { func }, {}, { role: 'late' }),
  limits: math(all, { body }, { inline: bool }, { role: 'limits' }),
  line: [
    block(all, {}, { start: point, end: optional(point), length: relative, angle, stroke }, { role: 'nothing' }),
    inline(since('0.9'), { number: int, count: int, text: str, body }, {}, { module: 'raw' }),
    unseen(since('0.13'), { end: point }, { relative: bool }, { module: 'curve' }),
  ],
  linebreak: inline(all, {}, { justify: bool }, { role: 'linebreak' }),
  link: inline(all, { dest: or(str, label, location, dictionary({ page: int, x: length, y: length })), body }, {}, {
    role: 'link',
  }),
  'link-marker': unseen(since('0.14'), {}, {}, { madeBy: 'typst', unchecked: all }),
  list: block(all, { children }, {
    ...listing, marker: or(content, contents, func), 'body-indent': length, 'marker-align': from('0.15', alignment),
  }, { role: 'list' }),
  listitem: block(only('0.7'), { body }, {}, { role: 'item', module: 'list', renamedTo: 'item' }),
  locate: inline(until('0.12'), { func }, {}, { role: 'late' }),
  lr: math(all, { body }, mathSize, { role: 'lr' }),
  mat: math(all, { rows: array(contents) }, {
    ...vector, 'row-gap': from('0.9', relative), 'column-gap': from('0.9', relative),
    augment: from('0.8', optional(
      from('0.10', int), dictionary({ hline: array(int), vline: array(int), stroke: or(stroke, from('0.10', auto)) }),
    )),
  }, { role: 'mat', variadic: 'rows' }),
  'math-style': mathStyle(between('0.8', '0.10')),
  mathstyle: mathStyle(only('0.7')),
  meta: unseen(until('0.11'), {}, {}, { madeBy: 'typst', unchecked: between('0.8', '0.9') | only('0.11') }),
  metadata: unseen(all, { value: anything }),
  mid: math(since('0.10'), { body }, {}, { role: 'mid' }),
  move: [
    block(all, { body }, { dx: relative, dy: relative }),
    unseen(since('0.13'), { start: point }, { relative: bool }, { module: 'curve' }),
  ],
  op: math(all, { text: or(upTo('0.9', str), from('0.10', content)) }, { limits: bool }, { role: 'op' }),
  outline: block(all, {}, {
    title: smart(none, content), target: selector, depth: optional(int), fill: upTo('0.12', optional(content)),
    indent: smart(relative, func, upTo('0.12', optional(bool))),
  }, { role: 'generated' }),
  outlineentry: { ...outlineEntry(only('0.7')), renamedTo: 'entry' },
  overbrace: spanner(all, 'over', '⏞'),
  overbracket: spanner(all, 'over', '⎴'),
  overline: [
    inline(all, { body }, { ...decoration, evade: bool }, { role: 'overline' }),
    math(all, { body }, {}, { role: 'overline' }),
  ],
  overparen: spanner(since('0.12'), 'over', '⏜'),
  overshell: spanner(since('0.12'), 'over', '⏠'),
  pad: block(all, { body }, { left: relative, top: relative, right: relative, bottom: relative }),
  page: block(until('0.11'), { body }, {
    width: smart(length), height: smart(length), flipped: bool, binding: smart(alignment), columns: int, fill,
    margin: or(
      dictionary({ top: margin, bottom: margin, left: margin, right: margin, inside: margin, outside: margin }),
      from('0.11', margin),
    ),
    numbering: optional(numbering), 'number-align': alignment, header: optional(content), 'header-ascent': relative,
    footer: optional(content), 'footer-descent': relative, background: optional(content),
    foreground: optional(content), 'clear-to': upTo('0.9', unchecked(optional(parity))),
  }),
  pagebreak: inline(all, {}, { weak: bool, to: optional(parity) }, { role: 'parbreak' }),
  par: block(all, { children: upTo('0.10', contents), body: from('0.13', content) }, {
    leading: from('0.13', length), spacing: from('0.13', length), justify: from('0.13', bool),
    linebreaks: from('0.13', smart(keywords('simple', 'optimized'))), 'hanging-indent': from('0.13', length),
    'first-line-indent': from('0.13', dictionary({ amount: length, all: bool })),
    'justification-limits': from('0.14', dictionary({
      spacing: dictionary({ min: relative, max: relative }), tracking: dictionary({ min: length, max: length }),
    })),
  }, { role: 'par' }),
  'par-line-marker': unseen(since('0.12'), {}, {}, { madeBy: 'typst', unchecked: all }),
  parbreak: inline(all, {}, {}, { role: 'parbreak' }),
  path: unseen(until('0.14'), { vertices: array(array(or(relative, point))) }, { ...drawing, closed: bool }, {
    variadic: 'vertices',
  }),
  'pdf-marker-tag': inline(since('0.14'), { body }, {}, { madeBy: 'typst' }),
  place: block(all, { body }, {
    alignment: smart(alignment), scope: from('0.12', placementScope), float: bool, clearance: length,
    dx: relative, dy: relative,
  }, { leading: ['alignment'] }),
  polygon: unseen(all, { vertices: array(point) }, drawing, { variadic: 'vertices' }),
  'prefix-info': unseen(since('0.13'), { key: location }, {}, { madeBy: 'typst' }),
  primes: math(all, { count: int }, {}, { role: 'primes' }),
  quad: unseen(since('0.13'), { control: smart(none, point), end: point }, { relative: bool }, { module: 'curve' }),
  quote: inline(since('0.9'), { body }, { block: bool, quotes: smart(bool), attribution: optional(content, label) }, {
    role: 'quote', shown: ['body', 'attribution'],
  }),
  raw: inline(all, { text: str }, {
    block: bool, lang: optional(str), align: alignment, 'tab-size': from('0.8', int), lines: from('0.9', contents),
    syntaxes: array(dataSource), theme: or(dataSource, from('0.11', none), from('0.12', auto)),
    'syntaxes-data': upTo('0.9', array(bytes)), 'theme-data': upTo('0.9', bytes),
  }, { role: 'raw', shown: ['text'], computed: ['lines', 'syntaxes-data', 'theme-data'] }),
  rect: block(all, {}, angular),
  ref: inline(all, { target: label }, {
    supplement, form: from('0.13', keywords('normal', 'page')), citation: or(content, unchecked(none)),
    element: optional(content),
  }, { role: 'ref', shown: ['supplement'], computed: ['citation', 'element'] }),
  repeat: inline(all, { body }, { gap: from('0.12', length), justify: from('0.12', bool) }),
  root: math(all, { radicand: content }, { index: optional(content) }, {
    role: 'root', shown: ['index', 'radicand'], leading: ['index'],
  }),
  rotate: block(all, { body }, { angle, ...transform }, { leading: ['angle'] }),
  scale: block(all, { body }, {
    x: or(ratio, from('0.12', smart(length))), y: or(ratio, from('0.12', smart(length))), ...transform,
  }),
  scripts: math(all, { body }, {}, { role: 'scripts' }),
  sequence: inline(all, { children: or(upTo('0.7', contents), from('0.10', contents)) }, {}, { madeBy: 'markup' }),
  skew: block(since('0.12'), { body }, { ax: angle, ay: angle, ...transform }),
  smallcaps: inline(since('0.12'), { body }, { all: from('0.13', bool) }, { role: 'smallcaps' }),
  smartquote: inline(all, {}, {
    double: bool, enabled: bool, alternative: bool,
    quotes: from('0.9', smart(dictionary({ double: quotePair, single: quotePair }))),
  }, { role: 'smartquote' }),
  space: inline(all, {}, {}, { role: 'space', madeBy: 'markup' }),
  square: block(all, {}, angular),
  stack: block(all, { children: array(or(content, spacing)) }, { dir: value('direction'), spacing: optional(spacing) }, {
    role: 'stack',
  }),
  'state-display': inline(between('0.11', '0.12'), {}, {}, { role: 'late', madeBy: 'typst' }),
  'state-update': unseen(since('0.11'), { key: str }, {}, { madeBy: 'typst' }),
  stretch: math(since('0.12'), { body }, mathSize, { role: 'stretch' }),
  strike: inline(all, { body }, decoration, { role: 'strike' }),
  strong: inline(all, { body }, { delta: int }, { role: 'strong' }),
  style: inline(until('0.12'), { func }, {}, { role: 'late' }),
  styled: inline(all, { child: or(upTo('0.7', content), from('0.10', content)), styles: from('0.10', value('styles')) }, {}, {
    role: 'styled', madeBy: 'typst',
  }),
  sub: inline(all, { body }, script, { role: 'sub' }),
  super: inline(all, { body }, script, { role: 'super' }),
  symbol: inline(since('0.13'), { text: str }, {}, { role: 'text', shown: ['text'], madeBy: 'markup' }),
  table: block(all, { children }, {
    ...gridTracks, fill: celled(fill), align: celled(smart(alignment)),
    stroke: or(optional(stroke), from('0.11', celled(strokeSides))),
    inset: or(relative, from('0.9', inset), from('0.11', celled(inset))),
  }, { role: 'table' }),
  tag: unseen(since('0.12'), {}, {}, { madeBy: 'typst', unchecked: only('0.12') }),
  termitem: { ...termItem(only('0.7')), renamedTo: 'item' },
  terms: block(all, { children }, { ...listing, separator: content, 'hanging-indent': length }, { role: 'terms' }),
  text: inline(all, { text: str }, {}, { role: 'text', shown: ['text'] }),
  title: block(since('0.14'), {}, { body: smart(content) }, { role: 'title' }),
  underbrace: spanner(all, 'under', '⏟'),
  underbracket: spanner(all, 'under', '⎵'),
  underline: [
    inline(all, { body }, { ...decoration, evade: bool }, { role: 'underline' }),
    math(all, { body }, {}, { role: 'underline' }),
  ],
  underparen: spanner(since('0.12'), 'under', '⏝'),
  undershell: spanner(since('0.12'), 'under', '⏡'),
  update: [
    unseen(until('0.10'), { key: counterKey, update: opaque }, {}, { module: 'counter', madeBy: 'typst' }),
    unseen(until('0.10'), { key: str, update: opaque }, {}, { module: 'state', madeBy: 'typst' }),
  ],
  v: inline(all, { amount: spacing }, { weak: from('0.12', bool), weakness: upTo('0.9', int) }, { role: 'v' }),
  vec: math(all, { children }, { ...vector, gap: from('0.9', relative) }, { role: 'vec' }),
  vline: inGridAndTable(unseen(since('0.11'), {}, { x: smart(int), ...gridLine }, { role: 'rule' })),
};

// The object model: every element that Typst 0.7 to 0.15 can export, and what each of its fields holds.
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
  anything, array, dictionary, dictionaryOf, during, from, keywords, or, unchecked, upTo, value, type Shapes,
} from './notation.js';

export interface Element {
  readonly releases: ReleaseSet;
  /** Exported by every instance, in the releases that have the field. */
  readonly required: Shapes;
  /** Exported when set, or computed for a queried element. */
  readonly optional: Shapes;
  /** How Typst's manual calls an element that shares its name. */
  readonly fullName?: string;
  /** The releases in which no compiler was seen to export this element. */
  readonly unchecked?: ReleaseSet;
}

const row = (releases: ReleaseSet, required: Shapes = {}, optional: Shapes = {}): Element => ({
  releases,
  required,
  optional,
});
const named = (fullName: string, element: Element): Element => ({ ...element, fullName });
const unseen = (element: Element, releases = element.releases): Element => ({
  ...element,
  unchecked: releases,
});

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
const annotated = { annotation: optional(content) };
const listing = { tight: bool, indent: length, spacing: smart(length, upTo('0.11', spacing)) };
const gridTracks = { columns: tracks, rows: tracks, 'column-gutter': tracks, 'row-gutter': tracks };
const gridLine = { start: int, end: optional(int), stroke: optional(stroke), position: alignment };
const language = { lang: during('0.9', '0.9', str), region: during('0.9', '0.9', optional(str)) };
const mathSize = { size: or(relative, upTo('0.12', auto)) };
const vector = { align: from('0.12', alignment), delim: or(delimiters, upTo('0.11', none)) };

// Rows that appear under two names.
const inGridAndTable = (name: string, element: Element): Element[] => [
  named(`grid.${name}`, element),
  named(`table.${name}`, element),
];
const enumItem = (releases: ReleaseSet): Element =>
  row(releases, { body }, { number: or(int, upTo('0.13', none), from('0.14', auto)) });
const termItem = (releases: ReleaseSet): Element => row(releases, { term: content, description: content });
const footnoteEntry = (releases: ReleaseSet): Element =>
  row(releases, { note: content }, { separator: content, clearance: length, gap: length, indent: length });
const outlineEntry = (releases: ReleaseSet): Element =>
  row(
    releases,
    { level: int, element: content, body: upTo('0.12', content), page: upTo('0.12', content) },
    { fill: optional(content) },
  );
const mathStyle = (releases: ReleaseSet): Element =>
  row(
    releases,
    { body },
    {
      variant: keywords('serif', 'sans', 'cal', 'frak', 'mono', 'bb'),
      size: keywords('display', 'text', 'script', 'script-script'),
      bold: bool,
      italic: bool,
      cramped: bool,
    },
  );
const attachment = (releases: ReleaseSet): Element =>
  row(
    releases,
    { path: filePath, data: bytes },
    {
      relationship: optional(keywords('source', 'data', 'alternative', 'supplement')),
      'mime-type': optional(str),
      description: optional(str),
    },
  );

const margin = smart(relative);
const quotePair = smart(array(str));

/** Each row is `row(releases, required fields, other fields)`. */
// prettier-ignore
export const elements: Readonly<Record<ElementName, Element | readonly Element[]>> = {
  accent: row(all, { base: content, accent: str }, { size: from('0.11', mathSize.size), dotless: from('0.14', bool) }),
  align: row(all, { body }, { alignment }),
  'align-point': row(since('0.8')),
  alignpoint: row(only('0.7')),
  artifact: row(since('0.14'), { body }, {
    kind: or(keywords('header', 'footer', 'page', 'other'), from('0.15', keywords(
      'watermark', 'page-number', 'line-number', 'redaction', 'bates', 'pagination-other', 'layout', 'background',
    ))),
  }),
  asset: unseen(row(since('0.15'), { path: str, data: bytes })),
  attach: [
    named('math.attach', row(all, { base: content }, {
      t: optional(content), b: optional(content), tl: optional(content), bl: optional(content),
      tr: optional(content), br: optional(content),
    })),
    named('pdf.attach', attachment(since('0.14'))),
  ],
  bibliography: row(all, {
    path: upTo('0.12', array(str)), sources: from('0.13', array(dataSource)),
    data: upTo('0.8', array(bytes)), bibliography: during('0.9', '0.10', opaque),
  }, {
    title: smart(none, content), full: from('0.9', bool), ...language,
    style: or(upTo('0.8', keywords('apa', 'chicago-author-date', 'chicago-notes', 'ieee', 'mla')), citationStyle),
    target: from('0.15', smart(selector)), group: from('0.15', smart(none, str)),
  }),
  binom: row(all, { upper: content, lower: or(upTo('0.8', content), from('0.9', contents)) }),
  block: row(all, {}, {
    ...container, breakable: bool, sticky: or(upTo('0.9', unchecked(bool)), from('0.12', bool)),
    // A show rule can catch a block that Typst made, whose body is a layout routine.
    body: optional(content, from('0.12', auto)),
    above: or(upTo('0.9', content), from('0.12', smart(spacing))),
    below: or(upTo('0.9', content), from('0.12', smart(spacing))),
  }),
  box: row(all, {}, {
    ...container, width: sizing, height: smart(relative),
    baseline: or(upTo('0.14', relative), from('0.15', dictionary({ at: smart(alignment), shift: relative }))),
  }),
  cancel: row(all, { body }, {
    length: relative, inverted: bool, cross: bool, stroke,
    rotation: upTo('0.8', angle), angle: from('0.9', smart(angle, func)),
  }),
  caption: row(since('0.8'), { body }, {
    position: alignment, separator: or(content, from('0.9', auto)), kind: figureKind,
    supplement: optional(content), numbering: optional(numbering), counter: or(counter, during('0.10', '0.10', none), unchecked(none)),
    location: upTo('0.9', or(location, unchecked(none))),
  }),
  cases: row(all, { children }, { delim: delimiters, reverse: from('0.9', bool), gap: from('0.9', relative) }),
  cell: inGridAndTable('cell', row(since('0.11'), { body }, {
    x: smart(int), y: smart(int), colspan: int, rowspan: int, fill: smart(fill), align: smart(alignment),
    inset: smart(inset), stroke: strokeSides, breakable: smart(bool),
  })),
  circle: row(all, {}, round),
  cite: row(all, { keys: upTo('0.8', array(str)), key: from('0.9', label) }, {
    supplement: optional(content), brackets: upTo('0.8', bool), ...language,
    form: from('0.9', optional(keywords('normal', 'prose', 'full', 'author', 'year'))),
    style: smart(citationStyle, upTo('0.8', keywords(
      'numerical', 'alphanumerical', 'keys', 'chicago-author-date', 'chicago-notes', 'chicago-author-title',
    ))),
  }),
  'cite-group': unseen(row(since('0.9'), { children })),
  class: row(all, {
    body,
    class: or(
      keywords('normal', 'punctuation', 'opening', 'closing', 'fence', 'large', 'relation', 'unary', 'binary', 'vary'),
      unchecked(keywords('alphabetic', 'diacritic', 'glyph-part', 'space', 'special')),
    ),
  }),
  close: row(since('0.13'), {}, { mode: keywords('smooth', 'straight') }),
  colbreak: row(all, {}, { weak: bool }),
  columns: row(all, { body }, { count: int, gutter: relative }),
  context: row(since('0.11')),
  'counter-display': unseen(row(since('0.11')), since('0.13')),
  'counter-update': row(since('0.11'), { key: counterKey }),
  'csl-indent': unseen(row(since('0.14'), { body })),
  'csl-light': unseen(row(since('0.14'), { body })),
  cubic: row(since('0.13'), { 'control-start': smart(none, point), 'control-end': optional(point), end: point }, { relative: bool }),
  curve: row(since('0.13'), { components: contents }, drawing),
  'direct-link': unseen(row(since('0.14')), only('0.14')),
  display: [
    named('counter.display', row(until('0.10'), { counter, numbering: optional(numbering), both: bool })),
    named('state.display', row(until('0.10'), { state: value('state'), func: optional(func) })),
  ],
  divider: row(since('0.15')),
  document: row(since('0.15'), { path: str, body }, {
    format: smart(keywords('pdf', 'png', 'svg', 'html')), title: optional(content), author: array(str),
    description: optional(content), keywords: array(str), date: smart(none, value('datetime')),
  }),
  elem: row(since('0.13'), { tag: str }, { attrs: dictionaryOf(str), body: optional(content) }),
  ellipse: row(all, {}, round),
  embed: attachment(only('0.13')),
  emph: row(all, { body }),
  entry: [named('footnote.entry', footnoteEntry(since('0.8'))), named('outline.entry', outlineEntry(since('0.8')))],
  enum: row(all, { children }, {
    ...listing, numbering, start: or(int, from('0.13', auto)), full: bool, reversed: from('0.13', bool),
    'body-indent': length, 'number-align': alignment,
  }),
  enumitem: enumItem(only('0.7')),
  equation: row(all, { body }, {
    block: bool, numbering: optional(numbering), 'number-align': from('0.11', alignment), supplement,
    alt: from('0.14', optional(str)),
  }),
  figure: row(all, { body }, {
    alt: from('0.14', optional(str)), placement: smart(none, alignment), scope: from('0.12', placementScope),
    caption: optional(content), 'caption-pos': upTo('0.7', alignment), kind: smart(figureKind), supplement,
    numbering: optional(numbering), gap: length, outlined: bool, counter: or(counter, unchecked(none)),
  }),
  flow: unseen(row(until('0.11'), { children })),
  flush: row(since('0.12')),
  footer: inGridAndTable('footer', row(since('0.11'), { children }, { repeat: bool })),
  footnote: row(all, { body: or(content, label) }, { numbering }),
  'footnote-container': unseen(row(since('0.14'))),
  'footnote-marker': unseen(row(since('0.14'))),
  footnoteentry: footnoteEntry(only('0.7')),
  frac: row(all, { num: content, denom: content }, { style: from('0.14', keywords('vertical', 'skewed', 'horizontal')) }),
  frame: row(since('0.13'), { body }),
  grid: row(all, { children }, {
    ...gridTracks, fill: from('0.11', celled(fill)), align: from('0.11', celled(smart(alignment))),
    stroke: from('0.11', celled(strokeSides)), inset: from('0.11', celled(inset)),
  }),
  h: row(all, { amount: spacing }, { weak: bool }),
  header: inGridAndTable('header', row(since('0.11'), { children }, { repeat: bool, level: from('0.14', int) })),
  heading: row(all, { body }, {
    level: or(int, from('0.11', auto)), depth: from('0.11', int), offset: from('0.11', int),
    numbering: optional(numbering), supplement, outlined: bool, bookmarked: smart(bool),
    'hanging-indent': from('0.12', smart(length)),
  }),
  hide: row(all, { body }),
  highlight: row(since('0.8'), { body }, {
    fill: or(paint, from('0.12', none)), stroke: from('0.11', strokeSides), extent: length, radius: from('0.11', radius),
    'top-edge': or(length, keywords('ascender', 'cap-height', 'x-height', 'baseline', 'bounds')),
    'bottom-edge': or(length, keywords('baseline', 'descender', 'bounds')),
  }),
  hline: inGridAndTable('hline', row(since('0.11'), {}, { y: smart(int), ...gridLine })),
  image: row(all, { path: upTo('0.12', str), data: upTo('0.10', or(str, bytes)), source: from('0.13', dataSource) }, {
    width, height, alt: optional(str), page: from('0.14', int), fit: keywords('cover', 'contain', 'stretch'),
    format: smart(
      keywords('png', 'jpg', 'gif', 'svg'), from('0.14', keywords('webp', 'pdf')),
      from('0.13', dictionary({ encoding: keywords('rgb8', 'rgba8', 'luma8', 'lumaa8'), width: int, height: int })),
    ),
    scaling: from('0.13', smart(keywords('smooth', 'pixelated'))), icc: from('0.13', smart(dataSource)),
  }),
  inline: unseen(row(since('0.12')), only('0.12')),
  item: [
    named('list.item', row(since('0.8'), { body })),
    named('enum.item', enumItem(since('0.8'))),
    named('terms.item', termItem(since('0.8'))),
  ],
  layout: row(all, { func }),
  limits: row(all, { body }, { inline: bool }),
  line: [
    named('line', row(all, {}, { start: point, end: optional(point), length: relative, angle, stroke })),
    named('raw.line', row(since('0.9'), { number: int, count: int, text: str, body })),
    named('curve.line', row(since('0.13'), { end: point }, { relative: bool })),
  ],
  linebreak: row(all, {}, { justify: bool }),
  link: row(all, { dest: or(str, label, location, dictionary({ page: int, x: length, y: length })), body }),
  'link-marker': unseen(row(since('0.14'))),
  list: row(all, { children }, {
    ...listing, marker: or(content, contents, func), 'body-indent': length, 'marker-align': from('0.15', alignment),
  }),
  listitem: row(only('0.7'), { body }),
  locate: row(until('0.12'), { func }),
  lr: row(all, { body }, mathSize),
  mat: row(all, { rows: array(contents) }, {
    ...vector, 'row-gap': from('0.9', relative), 'column-gap': from('0.9', relative),
    augment: from('0.8', optional(
      from('0.10', int), dictionary({ hline: array(int), vline: array(int), stroke: or(stroke, from('0.10', auto)) }),
    )),
  }),
  'math-style': mathStyle(between('0.8', '0.10')),
  mathstyle: mathStyle(only('0.7')),
  meta: unseen(row(until('0.11')), between('0.8', '0.9') | only('0.11')),
  metadata: row(all, { value: anything }),
  mid: row(since('0.10'), { body }),
  move: [
    named('move', row(all, { body }, { dx: relative, dy: relative })),
    named('curve.move', row(since('0.13'), { start: point }, { relative: bool })),
  ],
  op: row(all, { text: or(upTo('0.9', str), from('0.10', content)) }, { limits: bool }),
  outline: row(all, {}, {
    title: smart(none, content), target: selector, depth: optional(int), fill: upTo('0.12', optional(content)),
    indent: smart(relative, func, upTo('0.12', optional(bool))),
  }),
  outlineentry: outlineEntry(only('0.7')),
  overbrace: row(all, { body }, annotated),
  overbracket: row(all, { body }, annotated),
  overline: [
    named('overline', row(all, { body }, { ...decoration, evade: bool })),
    named('math.overline', row(all, { body })),
  ],
  overparen: row(since('0.12'), { body }, annotated),
  overshell: row(since('0.12'), { body }, annotated),
  pad: row(all, { body }, { left: relative, top: relative, right: relative, bottom: relative }),
  page: row(until('0.11'), { body }, {
    width: smart(length), height: smart(length), flipped: bool, binding: smart(alignment), columns: int, fill,
    margin: or(
      dictionary({ top: margin, bottom: margin, left: margin, right: margin, inside: margin, outside: margin }),
      from('0.11', margin),
    ),
    numbering: optional(numbering), 'number-align': alignment, header: optional(content), 'header-ascent': relative,
    footer: optional(content), 'footer-descent': relative, background: optional(content),
    foreground: optional(content), 'clear-to': upTo('0.9', unchecked(optional(parity))),
  }),
  pagebreak: row(all, {}, { weak: bool, to: optional(parity) }),
  par: row(all, { children: upTo('0.10', contents), body: from('0.13', content) }, {
    leading: from('0.13', length), spacing: from('0.13', length), justify: from('0.13', bool),
    linebreaks: from('0.13', smart(keywords('simple', 'optimized'))), 'hanging-indent': from('0.13', length),
    'first-line-indent': from('0.13', dictionary({ amount: length, all: bool })),
    'justification-limits': from('0.14', dictionary({
      spacing: dictionary({ min: relative, max: relative }), tracking: dictionary({ min: length, max: length }),
    })),
  }),
  'par-line-marker': unseen(row(since('0.12'))),
  parbreak: row(all),
  path: row(until('0.14'), { vertices: array(array(or(relative, point))) }, { ...drawing, closed: bool }),
  'pdf-marker-tag': row(since('0.14'), { body }),
  place: row(all, { body }, {
    alignment: smart(alignment), scope: from('0.12', placementScope), float: bool, clearance: length,
    dx: relative, dy: relative,
  }),
  polygon: row(all, { vertices: array(point) }, drawing),
  'prefix-info': row(since('0.13'), { key: location }),
  primes: row(all, { count: int }),
  quad: row(since('0.13'), { control: smart(none, point), end: point }, { relative: bool }),
  quote: row(since('0.9'), { body }, { block: bool, quotes: smart(bool), attribution: optional(content, label) }),
  raw: row(all, { text: str }, {
    block: bool, lang: optional(str), align: alignment, 'tab-size': from('0.8', int), lines: from('0.9', contents),
    syntaxes: array(dataSource), theme: or(dataSource, from('0.11', none), from('0.12', auto)),
    'syntaxes-data': upTo('0.9', array(bytes)), 'theme-data': upTo('0.9', bytes),
  }),
  rect: row(all, {}, angular),
  ref: row(all, { target: label }, {
    supplement, form: from('0.13', keywords('normal', 'page')), citation: or(content, unchecked(none)),
    element: optional(content),
  }),
  repeat: row(all, { body }, { gap: from('0.12', length), justify: from('0.12', bool) }),
  root: row(all, { radicand: content }, { index: optional(content) }),
  rotate: row(all, { body }, { angle, ...transform }),
  scale: row(all, { body }, {
    x: or(ratio, from('0.12', smart(length))), y: or(ratio, from('0.12', smart(length))), ...transform,
  }),
  scripts: row(all, { body }),
  sequence: row(all, { children: or(upTo('0.7', contents), from('0.10', contents)) }),
  skew: row(since('0.12'), { body }, { ax: angle, ay: angle, ...transform }),
  smallcaps: row(since('0.12'), { body }, { all: from('0.13', bool) }),
  smartquote: row(all, {}, {
    double: bool, enabled: bool, alternative: bool,
    quotes: from('0.9', smart(dictionary({ double: quotePair, single: quotePair }))),
  }),
  space: row(all),
  square: row(all, {}, angular),
  stack: row(all, { children: array(or(content, spacing)) }, { dir: value('direction'), spacing: optional(spacing) }),
  'state-display': row(between('0.11', '0.12')),
  'state-update': row(since('0.11'), { key: str }),
  stretch: row(since('0.12'), { body }, mathSize),
  strike: row(all, { body }, decoration),
  strong: row(all, { body }, { delta: int }),
  style: row(until('0.12'), { func }),
  styled: row(all, { child: or(upTo('0.7', content), from('0.10', content)), styles: from('0.10', value('styles')) }),
  sub: row(all, { body }, script),
  super: row(all, { body }, script),
  symbol: row(since('0.13'), { text: str }),
  table: row(all, { children }, {
    ...gridTracks, fill: celled(fill), align: celled(smart(alignment)),
    stroke: or(optional(stroke), from('0.11', celled(strokeSides))),
    inset: or(relative, from('0.9', inset), from('0.11', celled(inset))),
  }),
  tag: unseen(row(since('0.12')), only('0.12')),
  termitem: termItem(only('0.7')),
  terms: row(all, { children }, { ...listing, separator: content, 'hanging-indent': length }),
  text: row(all, { text: str }),
  title: row(since('0.14'), {}, { body: smart(content) }),
  underbrace: row(all, { body }, annotated),
  underbracket: row(all, { body }, annotated),
  underline: [
    named('underline', row(all, { body }, { ...decoration, evade: bool })),
    named('math.underline', row(all, { body })),
  ],
  underparen: row(since('0.12'), { body }, annotated),
  undershell: row(since('0.12'), { body }, annotated),
  update: [
    named('counter.update', row(until('0.10'), { key: counterKey, update: opaque })),
    named('state.update', row(until('0.10'), { key: str, update: opaque })),
  ],
  v: row(all, { amount: spacing }, { weak: from('0.12', bool), weakness: upTo('0.9', int) }),
  vec: row(all, { children }, { ...vector, gap: from('0.9', relative) }),
  vline: inGridAndTable('vline', row(since('0.11'), {}, { x: smart(int), ...gridLine })),
};

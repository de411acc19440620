// Generated from src/model/elements.ts by `npm run generate`. Do not edit.
import type { Float, Value, ValueOf } from '../../grammar/types.js';
import type { Resolved } from './resolved.js';

/** Any data in the tagged format. */
export type Tagged = null | boolean | number | bigint | string | Value | Float | Content | Tagged[] | Dictionary;

export interface Dictionary<Entries = Record<string, Tagged>> {
  type: 'dictionary';
  entries: Entries;
}

/** An element of any release. Elements that share a name, such as `list.item` and `enum.item`, share a member. */
export type Content =
  | AccentElement
  | AlignElement
  | AlignPointElement
  | AlignpointElement
  | ArtifactElement
  | AssetElement
  | AttachElement
  | BibliographyElement
  | BinomElement
  | BlockElement
  | BoxElement
  | CancelElement
  | CaptionElement
  | CasesElement
  | CellElement
  | CircleElement
  | CiteElement
  | CiteGroupElement
  | ClassElement
  | CloseElement
  | ColbreakElement
  | ColumnsElement
  | ContextElement
  | CounterDisplayElement
  | CounterUpdateElement
  | CslIndentElement
  | CslLightElement
  | CubicElement
  | CurveElement
  | DirectLinkElement
  | DisplayElement
  | DividerElement
  | DocumentElement
  | ElemElement
  | EllipseElement
  | EmbedElement
  | EmphElement
  | EntryElement
  | EnumElement
  | EnumitemElement
  | EquationElement
  | FigureElement
  | FlowElement
  | FlushElement
  | FooterElement
  | FootnoteElement
  | FootnoteContainerElement
  | FootnoteMarkerElement
  | FootnoteentryElement
  | FracElement
  | FrameElement
  | GridElement
  | HElement
  | HeaderElement
  | HeadingElement
  | HideElement
  | HighlightElement
  | HlineElement
  | ImageElement
  | InlineElement
  | ItemElement
  | LayoutElement
  | LimitsElement
  | LineElement
  | LinebreakElement
  | LinkElement
  | LinkMarkerElement
  | ListElement
  | ListitemElement
  | LocateElement
  | LrElement
  | MatElement
  | MathStyleElement
  | MathstyleElement
  | MetaElement
  | MetadataElement
  | MidElement
  | MoveElement
  | OpElement
  | OutlineElement
  | OutlineentryElement
  | OverbraceElement
  | OverbracketElement
  | OverlineElement
  | OverparenElement
  | OvershellElement
  | PadElement
  | PageElement
  | PagebreakElement
  | ParElement
  | ParLineMarkerElement
  | ParbreakElement
  | PathElement
  | PdfMarkerTagElement
  | PlaceElement
  | PolygonElement
  | PrefixInfoElement
  | PrimesElement
  | QuadElement
  | QuoteElement
  | RawElement
  | RectElement
  | RefElement
  | RepeatElement
  | RootElement
  | RotateElement
  | ScaleElement
  | ScriptsElement
  | SequenceElement
  | SkewElement
  | SmallcapsElement
  | SmartquoteElement
  | SpaceElement
  | SquareElement
  | StackElement
  | StateDisplayElement
  | StateUpdateElement
  | StretchElement
  | StrikeElement
  | StrongElement
  | StyleElement
  | StyledElement
  | SubElement
  | SuperElement
  | SymbolElement
  | TableElement
  | TagElement
  | TermitemElement
  | TermsElement
  | TextElement
  | TitleElement
  | UnderbraceElement
  | UnderbracketElement
  | UnderlineElement
  | UnderparenElement
  | UndershellElement
  | UpdateElement
  | VElement
  | VecElement
  | VlineElement;

type AccentElement = {
  func: 'accent';
  base: Content;
  accent: string;
  size?: ValueOf<'relative' | 'auto'>;
  dotless?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type AlignElement = {
  func: 'align';
  body: Content;
  alignment?: ValueOf<'alignment'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type AlignPointElement = {
  func: 'align-point';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type AlignpointElement = {
  func: 'alignpoint';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ArtifactElement = {
  func: 'artifact';
  body: Content;
  kind?: 'header' | 'footer' | 'page' | 'other' | 'watermark' | 'page-number' | 'line-number' | 'redaction' | 'bates' | 'pagination-other' | 'layout' | 'background';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type AssetElement = {
  func: 'asset';
  path: string;
  data: ValueOf<'bytes'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type AttachElement = {
  func: 'attach';
  base?: Content;
  t?: null | Content;
  b?: null | Content;
  tl?: null | Content;
  bl?: null | Content;
  tr?: null | Content;
  br?: null | Content;
  path?: string | ValueOf<'path'>;
  data?: ValueOf<'bytes'>;
  relationship?: null | 'source' | 'data' | 'alternative' | 'supplement';
  'mime-type'?: null | string;
  description?: null | string;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type BibliographyElement = {
  func: 'bibliography';
  path?: Array<string>;
  sources?: Array<string | ValueOf<'path' | 'bytes'>>;
  data?: Array<ValueOf<'bytes'>>;
  bibliography?: ValueOf<'opaque'>;
  title?: null | Content | ValueOf<'auto'>;
  full?: boolean;
  lang?: string;
  region?: null | string;
  style?: string | ValueOf<'csl-style' | 'path' | 'bytes'>;
  target?: ValueOf<'auto' | 'selector'>;
  group?: null | string | ValueOf<'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type BinomElement = {
  func: 'binom';
  upper: Content;
  lower: Content | Array<Content>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type BlockElement = {
  func: 'block';
  body?: null | Content | ValueOf<'auto'>;
  width?: ValueOf<'auto' | 'relative'>;
  height?: ValueOf<'auto' | 'relative' | 'fraction'>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  inset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  outset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  radius?: ValueOf<'relative'> | Dictionary<{ 'top-left'?: ValueOf<'relative'>; 'top-right'?: ValueOf<'relative'>; 'bottom-right'?: ValueOf<'relative'>; 'bottom-left'?: ValueOf<'relative'> }>;
  clip?: boolean;
  breakable?: boolean;
  sticky?: boolean;
  above?: Content | ValueOf<'auto' | 'length' | 'ratio' | 'relative' | 'fraction'>;
  below?: Content | ValueOf<'auto' | 'length' | 'ratio' | 'relative' | 'fraction'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type BoxElement = {
  func: 'box';
  body?: null | Content;
  width?: ValueOf<'auto' | 'relative' | 'fraction'>;
  height?: ValueOf<'auto' | 'relative'>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  inset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  outset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  radius?: ValueOf<'relative'> | Dictionary<{ 'top-left'?: ValueOf<'relative'>; 'top-right'?: ValueOf<'relative'>; 'bottom-right'?: ValueOf<'relative'>; 'bottom-left'?: ValueOf<'relative'> }>;
  clip?: boolean;
  baseline?: ValueOf<'relative'> | Dictionary<{ at?: ValueOf<'auto' | 'alignment'>; shift?: ValueOf<'relative'> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CancelElement = {
  func: 'cancel';
  body: Content;
  length?: ValueOf<'relative'>;
  inverted?: boolean;
  cross?: boolean;
  stroke?: ValueOf<'stroke'>;
  background?: boolean;
  rotation?: ValueOf<'angle'>;
  angle?: ValueOf<'auto' | 'angle' | 'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CaptionElement = {
  func: 'caption';
  body: Content;
  position?: ValueOf<'alignment'>;
  separator?: Content | ValueOf<'auto'>;
  kind?: string | ValueOf<'function'>;
  supplement?: null | Content;
  numbering?: null | string | ValueOf<'function'>;
  counter?: null | ValueOf<'counter'>;
  location?: null | ValueOf<'location'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CasesElement = {
  func: 'cases';
  children: Array<Content>;
  delim?: '(' | '[' | '{' | '|' | '||' | Array<null | string>;
  reverse?: boolean;
  gap?: ValueOf<'relative'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CellElement = {
  func: 'cell';
  body: Content;
  x?: number | ValueOf<'auto'>;
  y?: number | ValueOf<'auto'>;
  colspan?: number;
  rowspan?: number;
  fill?: null | ValueOf<'auto' | 'color' | 'gradient' | 'tiling'>;
  align?: ValueOf<'auto' | 'alignment'>;
  inset?: ValueOf<'auto' | 'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  breakable?: boolean | ValueOf<'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CircleElement = {
  func: 'circle';
  body?: null | Content;
  width?: ValueOf<'auto' | 'relative'>;
  height?: ValueOf<'auto' | 'relative' | 'fraction'>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  inset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  outset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'auto' | 'stroke'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CiteElement = {
  func: 'cite';
  keys?: Array<string>;
  key?: ValueOf<'label'>;
  supplement?: null | Content;
  brackets?: boolean;
  lang?: string;
  region?: null | string;
  form?: null | 'normal' | 'prose' | 'full' | 'author' | 'year';
  style?: string | ValueOf<'auto' | 'csl-style' | 'path' | 'bytes'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CiteGroupElement = {
  func: 'cite-group';
  children: Array<Content>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ClassElement = {
  func: 'class';
  body: Content;
  class: 'normal' | 'punctuation' | 'opening' | 'closing' | 'fence' | 'large' | 'relation' | 'unary' | 'binary' | 'vary' | 'alphabetic' | 'diacritic' | 'glyph-part' | 'space' | 'special';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CloseElement = {
  func: 'close';
  mode?: 'smooth' | 'straight';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ColbreakElement = {
  func: 'colbreak';
  weak?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ColumnsElement = {
  func: 'columns';
  body: Content;
  count?: number;
  gutter?: ValueOf<'relative'>;
  balanced?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ContextElement = {
  func: 'context';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CounterDisplayElement = {
  func: 'counter-display';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CounterUpdateElement = {
  func: 'counter-update';
  key: string | ValueOf<'selector' | 'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CslIndentElement = {
  func: 'csl-indent';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CslLightElement = {
  func: 'csl-light';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CubicElement = {
  func: 'cubic';
  'control-start': null | ValueOf<'auto'> | Array<ValueOf<'relative'>>;
  'control-end': null | Array<ValueOf<'relative'>>;
  end: Array<ValueOf<'relative'>>;
  relative?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type CurveElement = {
  func: 'curve';
  components: Array<Content>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  'fill-rule'?: 'non-zero' | 'even-odd';
  stroke?: null | ValueOf<'auto' | 'stroke'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type DirectLinkElement = {
  func: 'direct-link';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type DisplayElement = {
  func: 'display';
  counter?: ValueOf<'counter'>;
  numbering?: null | string | ValueOf<'function'>;
  both?: boolean;
  state?: ValueOf<'state'>;
  callback?: null | ValueOf<'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type DividerElement = {
  func: 'divider';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type DocumentElement = {
  func: 'document';
  path: string;
  body: Content;
  format?: 'pdf' | 'png' | 'svg' | 'html' | ValueOf<'auto'>;
  title?: null | Content;
  author?: Array<string>;
  description?: null | Content;
  keywords?: Array<string>;
  date?: null | ValueOf<'auto' | 'datetime'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ElemElement = {
  func: 'elem';
  tag: string;
  attrs?: Dictionary<Record<string, string>>;
  body?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EllipseElement = {
  func: 'ellipse';
  body?: null | Content;
  width?: ValueOf<'auto' | 'relative'>;
  height?: ValueOf<'auto' | 'relative' | 'fraction'>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  inset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  outset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'auto' | 'stroke'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EmbedElement = {
  func: 'embed';
  path: string;
  data: ValueOf<'bytes'>;
  relationship?: null | 'source' | 'data' | 'alternative' | 'supplement';
  'mime-type'?: null | string;
  description?: null | string;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EmphElement = {
  func: 'emph';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EntryElement = {
  func: 'entry';
  note?: Content;
  separator?: Content;
  clearance?: ValueOf<'length'>;
  gap?: ValueOf<'length'>;
  indent?: ValueOf<'length'>;
  level?: number;
  element?: Content;
  body?: Content;
  page?: Content;
  fill?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EnumElement = {
  func: 'enum';
  children: Array<Content>;
  tight?: boolean;
  indent?: ValueOf<'length'>;
  spacing?: ValueOf<'auto' | 'length' | 'ratio' | 'relative' | 'fraction'>;
  numbering?: string | ValueOf<'function'>;
  start?: number | ValueOf<'auto'>;
  full?: boolean;
  reversed?: boolean;
  'body-indent'?: ValueOf<'length'>;
  'number-align'?: ValueOf<'alignment'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EnumitemElement = {
  func: 'enumitem';
  body: Content;
  number?: number | null;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type EquationElement = {
  func: 'equation';
  body: Content;
  block?: boolean;
  numbering?: null | string | ValueOf<'function'>;
  'number-align'?: ValueOf<'alignment'>;
  supplement?: null | Content | ValueOf<'auto' | 'function'>;
  alt?: null | string;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FigureElement = {
  func: 'figure';
  body: Content;
  alt?: null | string;
  placement?: null | ValueOf<'auto' | 'alignment'>;
  scope?: 'column' | 'parent';
  caption?: null | Content;
  'caption-pos'?: ValueOf<'alignment'>;
  kind?: string | ValueOf<'auto' | 'function'>;
  supplement?: null | Content | ValueOf<'auto' | 'function'>;
  numbering?: null | string | ValueOf<'function'>;
  gap?: ValueOf<'length'>;
  outlined?: boolean;
  counter?: null | ValueOf<'counter'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FlowElement = {
  func: 'flow';
  children: Array<Content>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FlushElement = {
  func: 'flush';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FooterElement = {
  func: 'footer';
  children: Array<Content>;
  repeat?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FootnoteElement = {
  func: 'footnote';
  body: Content | ValueOf<'label'>;
  numbering?: string | ValueOf<'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FootnoteContainerElement = {
  func: 'footnote-container';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FootnoteMarkerElement = {
  func: 'footnote-marker';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FootnoteentryElement = {
  func: 'footnoteentry';
  note: Content;
  separator?: Content;
  clearance?: ValueOf<'length'>;
  gap?: ValueOf<'length'>;
  indent?: ValueOf<'length'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FracElement = {
  func: 'frac';
  num: Content;
  denom: Content;
  style?: 'vertical' | 'skewed' | 'horizontal';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type FrameElement = {
  func: 'frame';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type GridElement = {
  func: 'grid';
  children: Array<Content>;
  columns?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  rows?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  'column-gutter'?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  'row-gutter'?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling' | 'function'> | Array<null | ValueOf<'color' | 'gradient' | 'tiling'>>;
  align?: ValueOf<'auto' | 'alignment' | 'function'> | Array<ValueOf<'auto' | 'alignment'>>;
  stroke?: null | ValueOf<'stroke' | 'function'> | Array<null | ValueOf<'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  inset?: ValueOf<'relative' | 'function'> | Array<ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type HElement = {
  func: 'h';
  amount: ValueOf<'length' | 'ratio' | 'relative' | 'fraction'>;
  weak?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type HeaderElement = {
  func: 'header';
  children: Array<Content>;
  repeat?: boolean;
  level?: number;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type HeadingElement = {
  func: 'heading';
  body: Content;
  level?: number | ValueOf<'auto'>;
  depth?: number;
  offset?: number;
  numbering?: null | string | ValueOf<'function'>;
  supplement?: null | Content | ValueOf<'auto' | 'function'>;
  outlined?: boolean;
  bookmarked?: boolean | ValueOf<'auto'>;
  'hanging-indent'?: ValueOf<'auto' | 'length'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type HideElement = {
  func: 'hide';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type HighlightElement = {
  func: 'highlight';
  body: Content;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  stroke?: null | ValueOf<'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  extent?: ValueOf<'length'>;
  radius?: ValueOf<'relative'> | Dictionary<{ 'top-left'?: ValueOf<'relative'>; 'top-right'?: ValueOf<'relative'>; 'bottom-right'?: ValueOf<'relative'>; 'bottom-left'?: ValueOf<'relative'> }>;
  'top-edge'?: 'ascender' | 'cap-height' | 'x-height' | 'baseline' | 'bounds' | ValueOf<'length'>;
  'bottom-edge'?: 'baseline' | 'descender' | 'bounds' | ValueOf<'length'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type HlineElement = {
  func: 'hline';
  y?: number | ValueOf<'auto'>;
  start?: number;
  end?: null | number;
  stroke?: null | ValueOf<'stroke'>;
  position?: ValueOf<'alignment'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ImageElement = {
  func: 'image';
  path?: string;
  data?: string | ValueOf<'bytes'>;
  source?: string | ValueOf<'path' | 'bytes'>;
  width?: ValueOf<'auto' | 'relative'>;
  height?: ValueOf<'auto' | 'relative' | 'fraction'>;
  alt?: null | string;
  page?: number;
  fit?: 'cover' | 'contain' | 'stretch';
  format?: 'png' | 'jpg' | 'gif' | 'svg' | 'webp' | 'pdf' | ValueOf<'auto'> | Dictionary<{ encoding?: 'rgb8' | 'rgba8' | 'luma8' | 'lumaa8'; width?: number; height?: number }>;
  scaling?: 'smooth' | 'pixelated' | ValueOf<'auto'>;
  icc?: string | ValueOf<'auto' | 'path' | 'bytes'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type InlineElement = {
  func: 'inline';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ItemElement = {
  func: 'item';
  body?: Content;
  number?: number | null | ValueOf<'auto'>;
  term?: Content;
  description?: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LayoutElement = {
  func: 'layout';
  callback: ValueOf<'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LimitsElement = {
  func: 'limits';
  body: Content;
  inline?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LineElement = {
  func: 'line';
  start?: Array<ValueOf<'relative'>>;
  end?: null | Array<ValueOf<'relative'>>;
  length?: ValueOf<'relative'>;
  angle?: ValueOf<'angle'>;
  stroke?: ValueOf<'stroke'>;
  number?: number;
  count?: number;
  text?: string;
  body?: Content;
  relative?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LinebreakElement = {
  func: 'linebreak';
  justify?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LinkElement = {
  func: 'link';
  dest: string | ValueOf<'label' | 'location'> | Dictionary<{ page?: number; x?: ValueOf<'length'>; y?: ValueOf<'length'> }>;
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LinkMarkerElement = {
  func: 'link-marker';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ListElement = {
  func: 'list';
  children: Array<Content>;
  tight?: boolean;
  indent?: ValueOf<'length'>;
  spacing?: ValueOf<'auto' | 'length' | 'ratio' | 'relative' | 'fraction'>;
  marker?: Content | ValueOf<'function'> | Array<Content>;
  'body-indent'?: ValueOf<'length'>;
  'marker-align'?: ValueOf<'alignment'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ListitemElement = {
  func: 'listitem';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LocateElement = {
  func: 'locate';
  callback: ValueOf<'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type LrElement = {
  func: 'lr';
  body: Content;
  size?: ValueOf<'relative' | 'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MatElement = {
  func: 'mat';
  rows: Array<Array<Content>>;
  align?: ValueOf<'alignment'>;
  delim?: null | '(' | '[' | '{' | '|' | '||' | Array<null | string>;
  'row-gap'?: ValueOf<'relative'>;
  'column-gap'?: ValueOf<'relative'>;
  augment?: null | number | Dictionary<{ hline?: Array<number>; vline?: Array<number>; stroke?: ValueOf<'stroke' | 'auto'> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MathStyleElement = {
  func: 'math-style';
  body: Content;
  variant?: 'serif' | 'sans' | 'cal' | 'frak' | 'mono' | 'bb';
  size?: 'display' | 'text' | 'script' | 'script-script';
  bold?: boolean;
  italic?: boolean;
  cramped?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MathstyleElement = {
  func: 'mathstyle';
  body: Content;
  variant?: 'serif' | 'sans' | 'cal' | 'frak' | 'mono' | 'bb';
  size?: 'display' | 'text' | 'script' | 'script-script';
  bold?: boolean;
  italic?: boolean;
  cramped?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MetaElement = {
  func: 'meta';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MetadataElement = {
  func: 'metadata';
  value: Tagged;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MidElement = {
  func: 'mid';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type MoveElement = {
  func: 'move';
  body?: Content;
  dx?: ValueOf<'relative'>;
  dy?: ValueOf<'relative'>;
  start?: Array<ValueOf<'relative'>>;
  relative?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OpElement = {
  func: 'op';
  text: string | Content;
  limits?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OutlineElement = {
  func: 'outline';
  title?: null | Content | ValueOf<'auto'>;
  target?: ValueOf<'selector'>;
  depth?: null | number;
  fill?: null | Content;
  indent?: null | boolean | ValueOf<'auto' | 'relative' | 'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OutlineentryElement = {
  func: 'outlineentry';
  level: number;
  element: Content;
  body: Content;
  page: Content;
  fill?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OverbraceElement = {
  func: 'overbrace';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OverbracketElement = {
  func: 'overbracket';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OverlineElement = {
  func: 'overline';
  body: Content;
  stroke?: ValueOf<'auto' | 'stroke'>;
  offset?: ValueOf<'auto' | 'length'>;
  extent?: ValueOf<'length'>;
  background?: boolean;
  evade?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OverparenElement = {
  func: 'overparen';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type OvershellElement = {
  func: 'overshell';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PadElement = {
  func: 'pad';
  body: Content;
  left?: ValueOf<'relative'>;
  top?: ValueOf<'relative'>;
  right?: ValueOf<'relative'>;
  bottom?: ValueOf<'relative'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PageElement = {
  func: 'page';
  body: Content;
  width?: ValueOf<'auto' | 'length'>;
  height?: ValueOf<'auto' | 'length'>;
  flipped?: boolean;
  binding?: ValueOf<'auto' | 'alignment'>;
  columns?: number;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  margin?: ValueOf<'auto' | 'relative'> | Dictionary<{ top?: ValueOf<'auto' | 'relative'>; bottom?: ValueOf<'auto' | 'relative'>; left?: ValueOf<'auto' | 'relative'>; right?: ValueOf<'auto' | 'relative'>; inside?: ValueOf<'auto' | 'relative'>; outside?: ValueOf<'auto' | 'relative'> }>;
  numbering?: null | string | ValueOf<'function'>;
  'number-align'?: ValueOf<'alignment'>;
  header?: null | Content;
  'header-ascent'?: ValueOf<'relative'>;
  footer?: null | Content;
  'footer-descent'?: ValueOf<'relative'>;
  background?: null | Content;
  foreground?: null | Content;
  'clear-to'?: null | 'even' | 'odd';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PagebreakElement = {
  func: 'pagebreak';
  weak?: boolean;
  to?: null | 'even' | 'odd';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ParElement = {
  func: 'par';
  children?: Array<Content>;
  body?: Content;
  leading?: ValueOf<'length'>;
  spacing?: ValueOf<'length'>;
  justify?: boolean;
  linebreaks?: 'simple' | 'optimized' | ValueOf<'auto'>;
  'hanging-indent'?: ValueOf<'length'>;
  'first-line-indent'?: Dictionary<{ amount?: ValueOf<'length'>; all?: boolean }>;
  'justification-limits'?: Dictionary<{ spacing?: Dictionary<{ min?: ValueOf<'relative'>; max?: ValueOf<'relative'> }>; tracking?: Dictionary<{ min?: ValueOf<'length'>; max?: ValueOf<'length'> }> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ParLineMarkerElement = {
  func: 'par-line-marker';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ParbreakElement = {
  func: 'parbreak';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PathElement = {
  func: 'path';
  vertices: Array<Array<ValueOf<'relative'> | Array<ValueOf<'relative'>>>>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  'fill-rule'?: 'non-zero' | 'even-odd';
  stroke?: null | ValueOf<'auto' | 'stroke'>;
  closed?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PdfMarkerTagElement = {
  func: 'pdf-marker-tag';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PlaceElement = {
  func: 'place';
  body: Content;
  alignment?: ValueOf<'auto' | 'alignment'>;
  scope?: 'column' | 'parent';
  float?: boolean;
  clearance?: ValueOf<'length'>;
  dx?: ValueOf<'relative'>;
  dy?: ValueOf<'relative'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PolygonElement = {
  func: 'polygon';
  vertices: Array<Array<ValueOf<'relative'>>>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  'fill-rule'?: 'non-zero' | 'even-odd';
  stroke?: null | ValueOf<'auto' | 'stroke'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PrefixInfoElement = {
  func: 'prefix-info';
  key: ValueOf<'location'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type PrimesElement = {
  func: 'primes';
  count: number;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type QuadElement = {
  func: 'quad';
  control: null | ValueOf<'auto'> | Array<ValueOf<'relative'>>;
  end: Array<ValueOf<'relative'>>;
  relative?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type QuoteElement = {
  func: 'quote';
  body: Content;
  block?: boolean;
  quotes?: boolean | ValueOf<'auto'>;
  attribution?: null | Content | ValueOf<'label'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type RawElement = {
  func: 'raw';
  text: string;
  block?: boolean;
  lang?: null | string;
  align?: ValueOf<'alignment'>;
  'tab-size'?: number;
  lines?: Array<Content>;
  syntaxes?: Array<string | ValueOf<'path' | 'bytes'>>;
  theme?: string | null | ValueOf<'path' | 'bytes' | 'auto'>;
  'syntaxes-data'?: Array<ValueOf<'bytes'>>;
  'theme-data'?: ValueOf<'bytes'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type RectElement = {
  func: 'rect';
  body?: null | Content;
  width?: ValueOf<'auto' | 'relative'>;
  height?: ValueOf<'auto' | 'relative' | 'fraction'>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  inset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  outset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'auto' | 'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  radius?: ValueOf<'relative'> | Dictionary<{ 'top-left'?: ValueOf<'relative'>; 'top-right'?: ValueOf<'relative'>; 'bottom-right'?: ValueOf<'relative'>; 'bottom-left'?: ValueOf<'relative'> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type RefElement = {
  func: 'ref';
  target: ValueOf<'label'>;
  supplement?: null | Content | ValueOf<'auto' | 'function'>;
  form?: 'normal' | 'page';
  citation?: Content | null;
  element?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type RepeatElement = {
  func: 'repeat';
  body: Content;
  gap?: ValueOf<'length'>;
  justify?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type RootElement = {
  func: 'root';
  radicand: Content;
  index?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type RotateElement = {
  func: 'rotate';
  body: Content;
  angle?: ValueOf<'angle'>;
  origin?: ValueOf<'alignment'>;
  reflow?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ScaleElement = {
  func: 'scale';
  body: Content;
  x?: ValueOf<'ratio' | 'auto' | 'length'>;
  y?: ValueOf<'ratio' | 'auto' | 'length'>;
  origin?: ValueOf<'alignment'>;
  reflow?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type ScriptsElement = {
  func: 'scripts';
  body: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SequenceElement = {
  func: 'sequence';
  children?: Array<Content>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SkewElement = {
  func: 'skew';
  body: Content;
  ax?: ValueOf<'angle'>;
  ay?: ValueOf<'angle'>;
  origin?: ValueOf<'alignment'>;
  reflow?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SmallcapsElement = {
  func: 'smallcaps';
  body: Content;
  all?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SmartquoteElement = {
  func: 'smartquote';
  double?: boolean;
  enabled?: boolean;
  alternative?: boolean;
  quotes?: ValueOf<'auto'> | Dictionary<{ double?: ValueOf<'auto'> | Array<string>; single?: ValueOf<'auto'> | Array<string> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SpaceElement = {
  func: 'space';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SquareElement = {
  func: 'square';
  body?: null | Content;
  width?: ValueOf<'auto' | 'relative'>;
  height?: ValueOf<'auto' | 'relative' | 'fraction'>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling'>;
  inset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  outset?: ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  stroke?: null | ValueOf<'auto' | 'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  radius?: ValueOf<'relative'> | Dictionary<{ 'top-left'?: ValueOf<'relative'>; 'top-right'?: ValueOf<'relative'>; 'bottom-right'?: ValueOf<'relative'>; 'bottom-left'?: ValueOf<'relative'> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StackElement = {
  func: 'stack';
  children: Array<Content | ValueOf<'length' | 'ratio' | 'relative' | 'fraction'>>;
  dir?: ValueOf<'direction'>;
  spacing?: null | ValueOf<'length' | 'ratio' | 'relative' | 'fraction'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StateDisplayElement = {
  func: 'state-display';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StateUpdateElement = {
  func: 'state-update';
  key: string;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StretchElement = {
  func: 'stretch';
  body: Content;
  size?: ValueOf<'relative' | 'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StrikeElement = {
  func: 'strike';
  body: Content;
  stroke?: ValueOf<'auto' | 'stroke'>;
  offset?: ValueOf<'auto' | 'length'>;
  extent?: ValueOf<'length'>;
  background?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StrongElement = {
  func: 'strong';
  body: Content;
  delta?: number;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StyleElement = {
  func: 'style';
  callback: ValueOf<'function'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type StyledElement = {
  func: 'styled';
  child?: Content;
  styles?: ValueOf<'styles'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SubElement = {
  func: 'sub';
  body: Content;
  typographic?: boolean;
  baseline?: ValueOf<'length' | 'auto'>;
  size?: ValueOf<'length' | 'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SuperElement = {
  func: 'super';
  body: Content;
  typographic?: boolean;
  baseline?: ValueOf<'length' | 'auto'>;
  size?: ValueOf<'length' | 'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type SymbolElement = {
  func: 'symbol';
  text: string;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type TableElement = {
  func: 'table';
  children: Array<Content>;
  columns?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  rows?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  'column-gutter'?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  'row-gutter'?: Array<ValueOf<'auto' | 'relative' | 'fraction'>>;
  fill?: null | ValueOf<'color' | 'gradient' | 'tiling' | 'function'> | Array<null | ValueOf<'color' | 'gradient' | 'tiling'>>;
  align?: ValueOf<'auto' | 'alignment' | 'function'> | Array<ValueOf<'auto' | 'alignment'>>;
  stroke?: null | ValueOf<'stroke' | 'function'> | Array<null | ValueOf<'stroke'> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>> | Dictionary<{ left?: null | ValueOf<'stroke'>; top?: null | ValueOf<'stroke'>; right?: null | ValueOf<'stroke'>; bottom?: null | ValueOf<'stroke'> }>;
  inset?: ValueOf<'relative' | 'function'> | Array<ValueOf<'relative'> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>> | Dictionary<{ left?: ValueOf<'relative'>; top?: ValueOf<'relative'>; right?: ValueOf<'relative'>; bottom?: ValueOf<'relative'> }>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type TagElement = {
  func: 'tag';
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type TermitemElement = {
  func: 'termitem';
  term: Content;
  description: Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type TermsElement = {
  func: 'terms';
  children: Array<Content>;
  tight?: boolean;
  indent?: ValueOf<'length'>;
  spacing?: ValueOf<'auto' | 'length' | 'ratio' | 'relative' | 'fraction'>;
  separator?: Content;
  'hanging-indent'?: ValueOf<'length'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type TextElement = {
  func: 'text';
  text: string;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type TitleElement = {
  func: 'title';
  body?: Content | ValueOf<'auto'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type UnderbraceElement = {
  func: 'underbrace';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type UnderbracketElement = {
  func: 'underbracket';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type UnderlineElement = {
  func: 'underline';
  body: Content;
  stroke?: ValueOf<'auto' | 'stroke'>;
  offset?: ValueOf<'auto' | 'length'>;
  extent?: ValueOf<'length'>;
  background?: boolean;
  evade?: boolean;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type UnderparenElement = {
  func: 'underparen';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type UndershellElement = {
  func: 'undershell';
  body: Content;
  annotation?: null | Content;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type UpdateElement = {
  func: 'update';
  key: string | ValueOf<'selector' | 'function'>;
  update: ValueOf<'opaque'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type VElement = {
  func: 'v';
  amount: ValueOf<'length' | 'ratio' | 'relative' | 'fraction'>;
  weak?: boolean;
  weakness?: number;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type VecElement = {
  func: 'vec';
  children: Array<Content>;
  align?: ValueOf<'alignment'>;
  delim?: null | '(' | '[' | '{' | '|' | '||' | Array<null | string>;
  gap?: ValueOf<'relative'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

type VlineElement = {
  func: 'vline';
  x?: number | ValueOf<'auto'>;
  start?: number;
  end?: null | number;
  stroke?: null | ValueOf<'stroke'>;
  position?: ValueOf<'alignment'>;
  label?: ValueOf<'label'>;
  resolved?: Resolved<Record<string, Tagged>>;
};

// Generated from src/tagged/shapes.ts by `npm run generate`. Do not edit.
import type { ChannelSpace, ColorSpace } from './forms/color-spaces.js';
import type { TypeName } from './names.js';

export interface Printed {
  /** The original string, where the other members cannot give it back. Only an outermost value has it. */
  repr?: string;
}

/** A colour of one space: its channels as printed, and an `alpha` in percent where the space has one. */
export type ChannelColor<Space extends ChannelSpace = ChannelSpace> = Extract<
  | (Printed & { type: 'luma'; lightness: number; alpha: number })
  | (Printed & { type: 'linear-rgb'; red: number; green: number; blue: number; alpha: number })
  | (Printed & { type: 'oklab'; lightness: number; a: number; b: number; alpha: number })
  | (Printed & { type: 'oklch'; lightness: number; chroma: number; hue: number; alpha: number })
  | (Printed & { type: 'hsl'; hue: number; saturation: number; lightness: number; alpha: number })
  | (Printed & { type: 'hsv'; hue: number; saturation: number; value: number; alpha: number })
  | (Printed & { type: 'cmyk'; cyan: number; magenta: number; yellow: number; key: number }),
  { type: Space }
>;

/** Whatever an export writes as a string. */
export type Value =
  | Auto
  | Alignment
  | Direction
  | Length
  | Ratio
  | Relative
  | Angle
  | Fraction
  | Color
  | Spot
  | Gradient
  | Tiling
  | Stroke
  | Datetime
  | Duration
  | Version
  | Regex
  | Module
  | Label
  | Decimal
  | Bytes
  | Path
  | Plugin
  | Location
  | Styles
  | CslStyle
  | Type
  | Func
  | Selector
  | Counter
  | State
  | Arguments
  | Opaque;

export interface Length extends Printed {
  type: 'length';
  pt: number;
  em: number;
}

export interface Ratio extends Printed {
  type: 'ratio';
  percent: number;
}

export interface Relative extends Printed {
  type: 'relative';
  percent: number;
  pt: number;
  em: number;
}

export interface Angle extends Printed {
  type: 'angle';
  deg: number;
}

export interface Fraction extends Printed {
  type: 'fraction';
  fr: number;
}

export type Color =
  | ProcessColor
  | SpotColor;

export type ProcessColor =
  | Rgb
  | ChannelColor;

export interface Rgb extends Printed {
  type: 'rgb';
  /** `#rrggbb`, or `#rrggbbaa` when not opaque. */
  hex: string;
}

/** A named ink, and the colour that stands in for it. */
export interface Spot extends Printed {
  type: 'spot';
  name: string | null;
  fallback: ProcessColor;
}

export interface SpotColor extends Printed {
  type: 'spot-color';
  colorant: Spot;
  /** In percent. */
  tint: number;
}

export type Gradient =
  | LinearGradient
  | RadialGradient
  | ConicGradient;

export interface LinearGradient extends Printed {
  type: 'gradient';
  kind: 'linear';
  /** In degrees. */
  angle: number;
  space: ColorSpace | Spot;
  stops: Stop[];
  relative?: 'self' | 'parent';
}

export interface RadialGradient extends Printed {
  type: 'gradient';
  kind: 'radial';
  /** In percent. */
  center: [x: number, y: number];
  /** In percent. */
  radius: number;
  /** In percent. */
  'focal-center': [x: number, y: number];
  /** In percent. */
  'focal-radius': number;
  space: ColorSpace | Spot;
  stops: Stop[];
  relative?: 'self' | 'parent';
}

export interface ConicGradient extends Printed {
  type: 'gradient';
  kind: 'conic';
  /** In degrees. */
  angle: number;
  /** In percent. */
  center: [x: number, y: number];
  space: ColorSpace | Spot;
  stops: Stop[];
  relative?: 'self' | 'parent';
}

export interface Stop {
  color: Color;
  /** In percent, for conic gradients too. */
  offset: number;
}

/** A tiling, which older releases call a pattern. Its body is never printed. */
export interface Tiling extends Printed {
  type: 'tiling';
  size: [x: Length, y: Length];
  offset: [x: Length, y: Length];
  /** Absent where the string does not tell. */
  spacing?: [x: Length, y: Length];
  /** In degrees. Absent where it is not rotated. */
  angle?: number;
}

export type Paint =
  | Color
  | Gradient
  | Tiling;

/** A stroke, with only the members that its author set. */
export interface Stroke extends Printed {
  type: 'stroke';
  paint?: Paint;
  thickness?: Length;
  cap?: 'butt' | 'round' | 'square';
  join?: 'miter' | 'round' | 'bevel';
  dash?: Dash | null;
  'miter-limit'?: number;
}

export interface Dash {
  array: (Length | 'dot')[];
  phase: Length;
}

export interface Auto extends Printed {
  type: 'auto';
}

/** At least one of the two parts is set. */
export interface Alignment extends Printed {
  type: 'alignment';
  horizontal?: 'start' | 'left' | 'center' | 'right' | 'end';
  vertical?: 'top' | 'horizon' | 'bottom';
}

export interface Direction extends Printed {
  type: 'direction';
  value: 'ltr' | 'rtl' | 'ttb' | 'btt';
}

export interface Type extends Printed {
  type: 'type';
  name: TypeName;
}

export interface Func extends Printed {
  type: 'function';
  /** Without its scope: `pow` for `calc.pow`. Absent for an unnamed closure. */
  name?: string;
}

/** A date, a time, or both: each with all three of its members. It has no time zone. */
export interface Datetime extends Printed {
  type: 'datetime';
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
}

export interface Duration extends Printed {
  type: 'duration';
  weeks: number;
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
}

export interface Version extends Printed {
  type: 'version';
  components: number[];
}

export interface Regex extends Printed {
  type: 'regex';
  /** In the syntax of Rust's `regex` crate. */
  pattern: string;
}

export interface Decimal extends Printed {
  type: 'decimal';
  value: string;
}

export interface Bytes extends Printed {
  type: 'bytes';
  length: number;
  /** Absent where the export gives only the length. */
  data?: number[];
}

export interface Path extends Printed {
  type: 'path';
  /** Absolute within its project or package. */
  value: string;
}

export interface Label extends Printed {
  type: 'label';
  name: string;
}

export interface Module extends Printed {
  type: 'module';
  /** Absent for a plugin's module. */
  name?: string;
}

export interface Location extends Printed {
  type: 'location';
}

export interface Styles extends Printed {
  type: 'styles';
}

export interface Plugin extends Printed {
  type: 'plugin';
}

/** A citation style, in the releases where it is not a plain string. */
export interface CslStyle extends Printed {
  type: 'csl-style';
  /** Absent for a style from a file. */
  name?: string;
}

/** Text that cannot be read with certainty: a bare `..`, or a nested part. */
export interface Opaque {
  type: 'opaque';
  repr: string;
}

export type Selector =
  | (Printed & { type: 'selector'; kind: 'element'; element: string; where?: Record<string, Nested> })
  | (Printed & { type: 'selector'; kind: 'label'; name: string })
  | (Printed & { type: 'selector'; kind: 'regex'; pattern: string })
  | (Printed & { type: 'selector'; kind: 'location' })
  | (Printed & { type: 'selector'; kind: 'internal' })
  | (Printed & { type: 'selector'; kind: 'or'; selectors: Selector[] })
  | (Printed & { type: 'selector'; kind: 'and'; selectors: Selector[] })
  | (Printed & { type: 'selector'; kind: 'before'; selector: Selector; end: Selector; inclusive: boolean })
  | (Printed & { type: 'selector'; kind: 'after'; selector: Selector; start: Selector; inclusive: boolean })
  | (Printed & { type: 'selector'; kind: 'within'; selector: Selector; ancestor: Selector });

export interface Counter extends Printed {
  type: 'counter';
  /** The page counter's key is the selector of the element `page`. */
  key: string | Selector;
}

export interface State extends Printed {
  type: 'state';
  key: string;
  /** The initial value, not the current one. */
  init: Nested;
}

export interface Arguments extends Printed {
  type: 'arguments';
  /** In the order of the call. */
  items: Argument[];
}

export interface Argument {
  value: Nested;
  /** Absent for a positional argument. */
  name?: string;
}

/** Whatever can stand inside arguments, a state's initial value or the fields of `.where`. An int can take 64 bits. One whose digits a number would change is a `bigint` at run time. */
export type Nested =
  | null
  | boolean
  | number
  | string
  | Nested[]
  | Value
  | Float
  | Sym
  | NestedDictionary
  | NestedContent;

/** A float that JSON has no number for. */
export interface Float {
  type: 'float';
  value: number;
}

export interface Sym {
  type: 'symbol';
  variants: SymbolVariant[];
}

export interface SymbolVariant {
  text: string;
  /** Its modifiers, joined by dots. Absent for the plain variant. */
  name?: string;
}

export interface NestedDictionary {
  type: 'dictionary';
  entries: Record<string, Nested>;
}

export interface NestedContent {
  func: string;
  [field: string]: Nested;
}

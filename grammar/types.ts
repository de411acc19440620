// The tagged values, as one union. Each shape is defined beside its rule and printer, in `forms/`.
import type { Arguments, NestedDictionary } from './forms/collection.js';
import type { Color, Spot } from './forms/color.js';
import type { NestedContent } from './forms/content.js';
import type { Bytes, Decimal, Path, Regex, Version } from './forms/data.js';
import type { Angle, Fraction, Length, Ratio, Relative } from './forms/dimension.js';
import type { Label, Module } from './forms/label.js';
import type { Float } from './forms/number.js';
import type { CslStyle, Location, Opaque, Plugin, Styles } from './forms/placeholder.js';
import type { Counter, Selector, State } from './forms/selector.js';
import type { Paint, Stroke } from './forms/stroke.js';
import type { Sym } from './forms/symbol.js';
import type { Datetime, Duration } from './forms/time.js';
import type { Word } from './forms/word.js';
import type { ValueType } from './names.js';

export type { Argument, Arguments, NestedDictionary } from './forms/collection.js';
export type { ColorSpace } from './forms/color-spaces.js';
export type { ChannelColor, Color, ProcessColor, Rgb, Spot, SpotColor } from './forms/color.js';
export type { NestedContent } from './forms/content.js';
export type { Bytes, Decimal, Path, Regex, Version } from './forms/data.js';
export type { Angle, Fraction, Length, Ratio, Relative } from './forms/dimension.js';
export type { ConicGradient, Gradient, LinearGradient, RadialGradient, Stop } from './forms/gradient.js';
export type { Label, Module } from './forms/label.js';
export type { Float } from './forms/number.js';
export type { CslStyle, Location, Opaque, Plugin, Styles } from './forms/placeholder.js';
export type { Counter, Selector, State } from './forms/selector.js';
export type { Dash, Paint, Stroke } from './forms/stroke.js';
export type { Sym, SymbolVariant } from './forms/symbol.js';
export type { Tiling } from './forms/tiling.js';
export type { Datetime, Duration } from './forms/time.js';
export type { Alignment, Auto, Direction, Func, Type } from './forms/word.js';

export interface Printed {
  /** The original string, where the other members cannot give it back. Only an outermost value has it. */
  repr?: string;
}

/** Whatever an export writes as a string. */
export type Value =
  | Length
  | Ratio
  | Relative
  | Angle
  | Fraction
  | Paint
  | Spot
  | Stroke
  | Word
  | Datetime
  | Duration
  | Version
  | Regex
  | Decimal
  | Bytes
  | Path
  | Label
  | Module
  | Location
  | Styles
  | Plugin
  | CslStyle
  | Opaque
  | Selector
  | Counter
  | State
  | Arguments;

/** The values of a Typst type. Every colour space has a tag of its own, so `color` is a union. */
export type ValueOf<T extends ValueType> = T extends 'color' ? Color : Extract<Value, { type: T }>;

/** Whatever can stand inside arguments, a state's initial value or the fields of `.where`. */
export type Nested =
  null | boolean | number | string | Value | Float | Sym | NestedContent | NestedDictionary | Nested[];

// The parts of the Rust file that are written by hand, in the order in which they are joined.
import type { Scope } from '../scope.js';
import Datetime from './methods/datetime.rs';
import Duration from './methods/duration.rs';
import adapt from './runtime/adapt.rs';
import choose from './runtime/choose.rs';
import content from './runtime/content.rs';
import conversions from './runtime/conversions.rs';
import element from './runtime/element.rs';
import entry from './runtime/entry.rs';
import formula from './runtime/formula.rs';
import json from './runtime/json.rs';
import jsonSerde from './runtime/json_serde.rs';
import kept from './runtime/kept.rs';
import load from './runtime/load.rs';
import macros from './runtime/macros.rs';
import marks from './runtime/marks.rs';
import misfit from './runtime/misfit.rs';
import model from './runtime/model.rs';
import oldColors from './runtime/old_colors.rs';
import oldStrings from './runtime/old_strings.rs';
import prose from './runtime/prose.rs';
import reader from './runtime/reader.rs';
import spelling from './runtime/spelling.rs';
import text from './runtime/text.rs';
import withoutContent from './runtime/without_content.rs';
import writer from './runtime/writer.rs';

export { default as imports } from './runtime/imports.rs';

/** By the name of their type. */
export const methods: Readonly<Record<string, string>> = { Datetime, Duration };

/** Rust's standard library has no regular expressions, so each pattern has a function in reader.rs. */
export const patternFunctions: Readonly<Record<string, string>> = {
  [/^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$/.source]: 'is_hex',
  [/^-?[0-9]+(\.[0-9]+)?$/.source]: 'is_decimal',
  [/^\//.source]: 'is_absolute',
};

/** What a user calls, and what the generated types hold. */
export const before: readonly string[] = [load, kept];

// prettier-ignore
export const after = ({ only }: Scope): string[] => [
  conversions, json, jsonSerde, misfit, model, reader, writer, choose, macros, entry, adapt, oldStrings, oldColors,
  spelling, only ? withoutContent : content, element, marks, text, prose, formula,
];

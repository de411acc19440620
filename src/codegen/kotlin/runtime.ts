// The parts of the Kotlin file that are written by hand, in the order in which they are joined.
import type { Scope } from '../scope.js';
import Color from './methods/Color.kt';
import Content from './methods/Content.kt';
import Data from './methods/Data.kt';
import Datetime from './methods/Datetime.kt';
import Dimension from './methods/Dimension.kt';
import Duration from './methods/Duration.kt';
import adapt from './runtime/Adapt.kt';
import codec from './runtime/Codec.kt';
import codecs from './runtime/Codecs.kt';
import content from './runtime/Content.kt';
import conversions from './runtime/Conversions.kt';
import formula from './runtime/Formula.kt';
import json from './runtime/Json.kt';
import marks from './runtime/Marks.kt';
import members from './runtime/Members.kt';
import oldStrings from './runtime/OldStrings.kt';
import shown from './runtime/Shown.kt';
import spelling from './runtime/Spelling.kt';
import textWriter from './runtime/TextWriter.kt';
import union from './runtime/Union.kt';
import withoutContent from './runtime/WithoutContent.kt';

export { default as imports } from './runtime/Imports.kt';
export { default as before } from './runtime/Load.kt';

export const about =
  '`Typst.decode<T>(text)` reads the JSON of `typst query`, or tagged JSON, into a class of your own, or into ' +
  '`Data`. A field that is absent is `null`. Where JSON can also have `null`, the field is a `Nullable`.';

const methods: Readonly<Record<string, string>> = {
  ...{ Color, Content, Data, Datetime, Duration },
  ...{ Length: Dimension, Ratio: Dimension, Relative: Dimension },
};

/** Without elements, `Data` has nothing to walk. */
export const methodsOf = (name: string, { only }: Scope): string | undefined =>
  only && name === 'Data' ? undefined : methods[name];

// prettier-ignore
export const after = ({ only }: Scope): string[] => [
  codec, union, json, codecs, members, adapt, conversions, oldStrings, spelling,
  shown, marks, textWriter, formula, only ? withoutContent : content,
];

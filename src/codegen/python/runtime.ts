// The parts of the Python file that are written by hand, in the order in which they are joined.
import type { Scope } from '../scope.js';
import Datetime from './methods/datetime.py';
import Duration from './methods/duration.py';
import adapt from './runtime/adapt.py';
import build from './runtime/build.py';
import content from './runtime/content.py';
import conversions from './runtime/conversions.py';
import dictionary from './runtime/dictionary.py';
import element from './runtime/element.py';
import formula from './runtime/formula.py';
import load from './runtime/load.py';
import marks from './runtime/marks.py';
import misfit from './runtime/misfit.py';
import model from './runtime/model.py';
import oldStrings from './runtime/old_strings.py';
import spelling from './runtime/spelling.py';
import text from './runtime/text.py';
import type from './runtime/type.py';
import withoutContent from './runtime/without_content.py';
import write from './runtime/write.py';

export { default as imports } from './runtime/imports.py';

/** By the name of their class. */
export const methods: Readonly<Record<string, string>> = { Datetime, Duration };

/** What a user calls, and what the generated classes build on. */
export const before = ({ only }: Scope): string[] => [
  load,
  only ? withoutContent : content,
  model,
  dictionary,
  conversions,
];

export const after: readonly string[] = [
  misfit,
  type,
  build,
  adapt,
  write,
  oldStrings,
  spelling,
  element,
  marks,
  text,
  formula,
];

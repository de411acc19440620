// What a row of the element table says, and the four ways to write one.
import type { ReleaseSet } from '../../grammar/releases.js';
import type { Shapes } from './notation.js';
import type { Role } from './roles.js';

/** What only some rows need to say. */
export interface Facts {
  /** The default is `body`, or `nothing` for an element that does not show. */
  readonly role?: Role;
  /** The fields that show, in order. The default is each required field that holds content, and any `body`. */
  readonly shown?: readonly string[];
  /** For the roles `over` and `under`, the character that is stretched. */
  readonly mark?: string;
  /** Where its function is: `list` for `list.item`. The default for mathematics is `math`. */
  readonly module?: string;
  /** For a name that only 0.7 exports, the name that it has now. */
  readonly renamedTo?: string;
  /** What makes it, if no call does: `markup` alone, or `typst` itself from parts that the export lacks. */
  readonly madeBy?: 'markup' | 'typst';
  /** The optional fields that a call takes by position, before the required ones. */
  readonly leading?: readonly string[];
  /** The field whose items are each an argument. The default is `children`. */
  readonly variadic?: string;
  /** The fields that Typst works out, and that a call cannot set. */
  readonly computed?: readonly string[];
  /** The releases in which no compiler was seen to export it. */
  readonly unchecked?: ReleaseSet;
}

export interface WrittenRow extends Facts {
  /** An `inline` element whose field `block` is true, such as a `raw`, is a block. */
  readonly shows: 'inline' | 'block' | 'math' | 'nothing';
  readonly releases: ReleaseSet;
  /** Exported by every instance, in the releases that have the field. */
  readonly required: Shapes;
  /** Exported when set, or computed for a queried element. */
  readonly optional: Shapes;
}

const showing =
  (shows: WrittenRow['shows']) =>
  (releases: ReleaseSet, required: Shapes = {}, optional: Shapes = {}, facts: Facts = {}): WrittenRow => ({
    shows,
    releases,
    required,
    optional,
    ...facts,
  });

export const inline = showing('inline');
export const block = showing('block');
export const math = showing('math');
export const unseen = showing('nothing');

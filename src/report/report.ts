import type { ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';
import type { Counts, FindingKind } from '../upgrade/tally.js';

/** The findings of one kind and type at one path pattern. */
export interface Finding {
  kind: FindingKind;
  /** A JSONPath with `[*]` for every index, ready for a hint. */
  path: string;
  /** For a guess or a doubt, the type that the string reads as. */
  type?: ValueType;
  /** For a misfit or a refusal, what should have stood there. */
  expected?: string;
  count: number;
  /** Up to three different strings. */
  examples: string[];
}

/** Something that Typst did not write, so that no upgrade can bring it back. */
export interface Loss {
  description: string;
  count: number;
  /** The first place where it happened. */
  path: string;
}

export interface Report extends Counts {
  /** The data was wholly tagged already, and was left as it is. */
  alreadyTagged: boolean;
  findings: Finding[];
  /** The releases that print every upgraded string. Empty where they mix the spellings of several. */
  releases: Release[];
  losses: Loss[];
  /** The paths of hints that matched no string. */
  unmatchedHints: string[];
}

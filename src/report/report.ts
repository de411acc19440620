import type { ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';

/**
 * - `guess`: upgraded on its spelling alone.
 * - `doubt`: could be a value, and was left a string.
 * - `misfit`: does not fit its field's type, and was left a string.
 * - `unknown-element`: looks like an element that is newer than the model, and was taken for a dictionary.
 * - `refused`: cannot be the type that its hint gives.
 * - `near-miss`: looks meant as a value, but no release prints it.
 */
export type FindingKind = 'guess' | 'doubt' | 'misfit' | 'unknown-element' | 'refused' | 'near-miss';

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

export interface Counts {
  /** Values that a hint or a field's type settled. */
  certain: number;
  guessed: number;
  doubtful: number;
  misfits: number;
  unknownElements: number;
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

import type { Float } from '../../grammar/types.js';
import type { Decider, Decision } from './decide.js';
import type { Hint } from './hints.js';
import type { Slot } from './slot.js';

/**
 * Knows more about one place in an export than the export says: a user's hints do, and so do a compiler's answers.
 * The upgrade walk takes a guide down with it, and asks it once about the node at each place.
 */
export interface Guide {
  /** The hint for this place, which findings and errors name. */
  readonly hint?: Hint;
  /** The guide one step down, or `undefined` where it knows nothing more. */
  child(step: string | number): Guide | undefined;
  /** What the string here is. Where the guide cannot tell, it asks `decider`. */
  string(text: string, slot: Slot, decider: Decider): Decision;
  /** What the object here is, or `undefined` to let its keys decide. */
  object(): 'dictionary' | 'content' | undefined;
  /** What should stand for the `null` here. JSON exports write a non-finite float as `null`. */
  missing?(): Float | undefined;
  /** What the content here gets as its last member, `resolved`. */
  resolved?(): object | undefined;
}

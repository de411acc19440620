// The choices that a user has made, in their order, and the hints that they come to.
import type { Hints } from '../../src/upgrade/hints.js';
import type { Choice } from '../messages.js';

const overrules = (later: Choice, earlier: Choice): boolean =>
  later.group === earlier.group && (later.place === undefined || later.place === earlier.place);

const inForce = (made: readonly Choice[]): Choice[] =>
  made.filter((choice, index) => !made.slice(index + 1).some((later) => overrules(later, choice)));

export const hintsOf = (made: readonly Choice[]): Hints =>
  Object.assign({}, ...inForce(made).map(({ hints }) => hints));

/** Whether making this choice would change nothing. */
export function isMade(made: readonly Choice[], choice: Choice): boolean {
  const last = made.findLast((other) => overrules(choice, other) || overrules(other, choice));
  return (
    last !== undefined && overrules(last, choice) && (last.label === 'text') === (choice.label === 'text')
  );
}

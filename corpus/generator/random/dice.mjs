import { uniform } from '../uniform.mjs';

/** Random choices, the same ones for the same seed. */
export function createDice(seed) {
  const next = uniform(seed);
  const integer = (min, max) => min + Math.floor(next() * (max - min + 1));
  const pick = (options) => options[integer(0, options.length - 1)];
  const chance = (probability) => next() < probability;
  return {
    integer,
    pick,
    chance,
    /** A number with up to four decimals, two more than most units print. */
    number: (min, max) => Number((min + next() * (max - min)).toFixed(integer(0, 4))),
    several: (min, max, make) => Array.from({ length: integer(min, max) }, make),
    maybe: (make) => (chance(0.4) ? make() : undefined),
    /** Calls one of the makers. A falsy entry stands for one that does not apply. */
    oneOf: (...makers) => pick(makers.filter(Boolean))(),
  };
}

// Merges nested attachments, and decides where each one stands.
import { joinedPieces } from './rows.js';
import { itemsOf, type Corners, type Formula, type Traits } from './tree.js';

export const cornerNames = ['tl', 'bl', 'tr', 'br', 'b', 't'] as const;

const takesLimits = ({ limits }: Formula, { size }: Traits): boolean =>
  limits === 'always' || (limits === 'display' && size === 'display');

/** Without limits, what is above or below moves to the right if that corner is free. It also joins primes there. */
function besideBase({ t, b, tr, br, ...left }: Corners, traits: Traits): Corners {
  const joins = t && tr?.kind === 'primes';
  const top = joins
    ? { tr: joinedPieces([tr, ...itemsOf(t)], { ...traits, size: tr.size }) }
    : tr
      ? { tr, t }
      : { tr: t };
  return { ...left, ...top, ...(br ? { br, b } : { br: b }) };
}

/** Each attachment moves inward to the first level where its corner is free: `attach(x_1, t: 2)` is `x_1^2`. */
export function attached(outerBase: Formula, outermost: Corners, traits: Traits): Formula {
  const levels = [outermost];
  let base = outerBase;
  for (; base.kind === 'scripts' && base.limits === undefined; base = base.base) levels.unshift(base.given);
  const nextWith = (name: keyof Corners): number => levels.findIndex((level) => level[name]);

  while (cornerNames.some((name) => nextWith(name) >= 0)) {
    const hasLimits = takesLimits(base, traits);
    // Primes that came after a power stay after it.
    const [power, primes] = [nextWith('t'), nextWith('tr')];
    const primesWait = !hasLimits && power >= 0 && power < primes && levels[primes]!.tr!.kind === 'primes';
    const given: Corners = {};
    for (const name of cornerNames) {
      const at = nextWith(name);
      if (at < 0 || (name === 'tr' && primesWait)) continue;
      given[name] = levels[at]![name];
      levels[at] = { ...levels[at], [name]: undefined };
    }
    const placed = hasLimits ? given : besideBase(given, traits);
    base = { kind: 'scripts', base, given, placed, ...traits, class: base.class };
  }
  return base;
}

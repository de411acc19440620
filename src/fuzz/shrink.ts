// Shrinks several failures at once. Each round tries all their candidates together, because a reader may be slow to start.
import { bySimplicity, candidatesFor, spread } from './candidates.js';
import type { Failure, Finding } from './scoreboard.js';

export interface Shrinker {
  /** Whether the string could fail as this failure does. It saves asking about the others. */
  admits(text: string, failure: Failure): boolean;
  /** The failures among these strings. */
  check(texts: string[]): Promise<Failure[]>;
  /** Checked between rounds. */
  isOutOfTime(): boolean;
}

const maxRounds = 20;
const candidatesPerRound = 400;

export async function shrink(findings: readonly Finding[], shrinker: Shrinker): Promise<void> {
  let open = findings;
  for (let round = 0; round < maxRounds && open.length > 0 && !shrinker.isOutOfTime(); round++) {
    const candidates = open.flatMap(({ failure }) => {
      const admitted = candidatesFor(failure.text).filter((text) => shrinker.admits(text, failure));
      const simplest = admitted.splice(0, candidatesPerRound / 2);
      return [...simplest, ...spread(admitted, candidatesPerRound / 2)];
    });
    if (candidates.length === 0) return;
    const failures = await shrinker.check([...new Set(candidates)].sort(bySimplicity));
    failures.sort((one, other) => bySimplicity(one.text, other.text));
    open = open.filter((finding) => {
      const { family, summary, text } = finding.failure;
      const simpler = failures.find((one) => one.family === family && one.summary === summary);
      if (!simpler || bySimplicity(simpler.text, text) >= 0) return false;
      finding.failure = simpler;
      return true;
    });
  }
}

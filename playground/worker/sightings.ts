// Listens to an upgrade, and remembers what stands at each path pattern.
import { isNearMiss } from '../../grammar/formal/near-miss.js';
import type { ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import { formatPattern, formatPlace, type Place, type Steps } from '../../src/base/path.js';
import { Survey } from '../../src/report/survey.js';
import type { Decision } from '../../src/upgrade/decide.js';
import type { Slot } from '../../src/upgrade/slot.js';
import type { FindingKind } from '../../src/upgrade/tally.js';

/** A string, or an object that looks like an unknown element. */
export interface Sighting extends Place {
  text: string;
  /** The type that it reads as, if any. */
  type?: ValueType;
  /** Absent where the upgrade is certain. */
  kind?: FindingKind;
}

const maxMarks = 1000;

function kindOf({ outcome }: Decision, text: string, expected: Slot | string): FindingKind | undefined {
  if (outcome !== 'text') return outcome === 'certain' ? undefined : outcome;
  return typeof expected !== 'string' && expected.holds === 'any' && isNearMiss(text)
    ? 'near-miss'
    : undefined;
}

export class Sightings extends Survey {
  readonly byPattern = new Map<string, Sighting[]>();
  /** The first uncertain places, by `formatPlace`. */
  readonly uncertain = new Map<string, FindingKind>();

  override string(decision: Decision, text: string, expected: Slot | string, steps: Steps): void {
    super.string(decision, text, expected, steps);
    const { value } = decision;
    const kind = kindOf(decision, text, expected);
    this.add({ ...this.tally.placeAt(steps), text, type: value && typeOf(value), kind });
  }

  override unknownElement(text: string, steps: Steps): void {
    super.unknownElement(text, steps);
    this.add({ ...this.tally.placeAt(steps), text, kind: 'unknown-element' });
  }

  private add(sighting: Sighting): void {
    const pattern = formatPattern(sighting.steps);
    if (!this.byPattern.get(pattern)?.push(sighting)) this.byPattern.set(pattern, [sighting]);
    if (sighting.kind && this.uncertain.size < maxMarks)
      this.uncertain.set(formatPlace(sighting), sighting.kind);
  }
}

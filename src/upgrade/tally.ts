import { everyRelease, type ReleaseSet } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import { ReprDataError, show } from '../base/errors.js';
import type { Place, Steps } from '../base/path.js';
import type { Decision } from './decide.js';
import type { Slot } from './slot.js';

/**
 * - `guess`: upgraded on its spelling alone.
 * - `doubt`: could be a value, and was left a string.
 * - `misfit`: does not fit its field's type, or is past a limit, and was left a string.
 * - `unknown-element`: looks like an element that is newer than the model, and was taken for a dictionary.
 * - `refused`: cannot be the type that its hint gives.
 * - `near-miss`: looks meant as a value, but no release prints it.
 */
export type FindingKind = 'guess' | 'doubt' | 'misfit' | 'unknown-element' | 'refused' | 'near-miss';

export interface Counts {
  /** Values that a hint or a field's type settled. */
  certain: number;
  guessed: number;
  doubtful: number;
  misfits: number;
  unknownElements: number;
}

/** One place where an upgrade was not certain. */
export interface Sighting extends Place {
  kind: FindingKind;
  text: string;
  /** The type that the string reads as, or the one that it should have had. */
  type: string;
}

/** The first value that goes back under none of the releases that the values before it go back under. */
export interface Clash extends Place {
  text: string;
  releases: ReleaseSet;
  earlier: ReleaseSet;
}

export function describeSighting({ kind, text, type }: Sighting): string {
  if (kind === 'misfit') return `expected ${type}, found ${show(text)}`;
  if (kind === 'unknown-element') return `the element ${show(text)} looks newer than the model`;
  return `${show(text)} ${kind === 'guess' ? 'was guessed to be' : 'may be'} of the type ${type}`;
}

/** What a walk can tell besides the counts. Looking at it all takes time, so only a survey does. */
export interface Listener {
  /** Whether a string that its hint cannot fit is a finding, rather than an error. */
  readonly listsRefusals: boolean;
  string(decision: Decision, text: string, expected: Slot | string, steps: Steps): void;
  unknownElement(description: string, steps: Steps): void;
  /** `{"func": "(..) => .."}`: a reader has dropped the first of two `func` keys. */
  namelessElement(steps: Steps): void;
}

/** Counts what a walk finds, and remembers the first of each kind. It takes the same memory for any input. */
export class Tally {
  readonly counts: Counts = { certain: 0, guessed: 0, doubtful: 0, misfits: 0, unknownElements: 0 };
  /** In the order of their appearance. */
  readonly firsts: Sighting[] = [];
  /** The releases under which `downgrade` gives back every string that was upgraded. */
  releases: ReleaseSet = everyRelease;
  clash: Clash | undefined;
  /** The first object that was in the tagged format already, and has been wrapped as a dictionary. */
  wrappedAgain: Place | undefined;
  /** The index of the root that the walk is in. */
  root = 0;

  constructor(readonly listener?: Listener) {}

  string(decision: Decision, text: string, slot: Slot, steps: Steps): void {
    const { counts } = this;
    const { outcome } = decision;
    if (decision.value && outcome !== 'doubt')
      this.narrow(decision.goesBack ?? decision.releases, text, steps);
    if (outcome === 'certain') counts.certain++;
    if (outcome !== 'guess' && outcome !== 'doubt' && outcome !== 'misfit') return;
    const count =
      outcome === 'guess' ? ++counts.guessed : outcome === 'doubt' ? ++counts.doubtful : ++counts.misfits;
    if (count > 1) return;
    const type = decision.value ? typeOf(decision.value) : (decision.limit ?? slot.describe());
    this.firsts.push({ kind: outcome, ...this.placeAt(steps), text, type });
  }

  private narrow(releases: ReleaseSet, text: string, steps: Steps): void {
    const earlier = this.releases;
    this.releases &= releases;
    if (this.releases === 0) this.clash ??= { ...this.placeAt(steps), text, releases, earlier };
  }

  placeAt(steps: Steps): Place {
    return { root: this.root, steps: [...steps] };
  }

  unknownElement(name: string, unknownKeys: readonly string[], steps: Steps): void {
    const text = unknownKeys.length > 0 ? `${name} with ${unknownKeys.slice(0, 3).join(', ')}` : name;
    if (++this.counts.unknownElements === 1)
      this.firsts.push({ kind: 'unknown-element', ...this.placeAt(steps), text, type: 'content' });
    this.listener?.unknownElement(text, steps);
  }

  /** What `strict` asks for. */
  requireCertainty(): void {
    const [first] = this.firsts;
    if (first)
      throw new ReprDataError(
        'uncertain',
        first.steps,
        describeSighting(first),
        first.kind === 'misfit'
          ? 'a hint of the type `string` for this path keeps it as text'
          : '`check --suggest-hints` writes hints that settle guesses and doubts',
      );
  }
}

// What a run found: a score for each family, and the smallest failure of each kind.
import type { ValueType } from '../../grammar/names.js';
import type { Family } from './families.js';

export interface Problem {
  /** What went wrong, without the particulars. Failures of one family with the same summary count as one. */
  summary: string;
  /** Set where only a value of this type, or with `null` only a string that is no value, can fail in this way. */
  needs?: ValueType | null;
  /** Labelled lines, such as what was expected. */
  details: [label: string, text: string][];
}

export interface Failure extends Problem {
  family: Family;
  text: string;
}

/** Only this many findings are shrunk and shown. */
export const maxFindings = 12;

export interface Finding {
  failure: Failure;
  count: number;
}

export class Scoreboard {
  readonly scores: ReadonlyMap<Family, { passed: number; failed: number }>;
  /** A problem that no one string is to blame for, which ends the run. */
  stoppedBy: Problem | undefined;
  /** Whether cases were left out, because the reader kept breaking. */
  isIncomplete = false;
  private readonly byKind = new Map<string, Finding>();

  constructor(families: readonly Family[]) {
    this.scores = new Map(families.map((family) => [family, { passed: 0, failed: 0 }]));
  }

  record(family: Family, text: string, problem: Problem | undefined): void {
    this.scores.get(family)![problem ? 'failed' : 'passed']++;
    if (!problem) return;
    const failure = { ...problem, family, text };
    const kind = `${family} ${failure.summary}`;
    const finding = this.byKind.get(kind) ?? { failure, count: 0 };
    if (failure.text.length < finding.failure.text.length) finding.failure = failure;
    finding.count++;
    this.byKind.set(kind, finding);
  }

  /** The most frequent first. */
  get findings(): Finding[] {
    return [...this.byKind.values()].sort((one, other) => other.count - one.count);
  }

  get hasPassed(): boolean {
    return this.byKind.size === 0 && !this.stoppedBy;
  }
}

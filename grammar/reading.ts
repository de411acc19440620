// What the rules learn while they read one string. Rules are synchronous, so one shared record serves them all.
//
// A rule fails only on bad syntax. A broken condition (a 13th month, `1.50pt`) is noted here and reading goes
// on, which keeps the context-free language apart from its conditions.
import { describeReleases, everyRelease, type ReleaseSet } from './releases.js';

/** Lists, states, counters and selector methods nest at most this deep. */
export const maxNesting = 100;

/** What a context-free grammar cannot state. */
export type Condition =
  'number' | 'range' | 'calendar' | 'wrapping' | 'escape' | 'name' | 'release' | 'nesting';

export interface Span {
  start: number;
  end: number;
}

export interface Violation extends Span {
  code: Condition;
  message: string;
  hint?: string;
}

class Reading {
  /** The releases that could have printed everything so far. */
  releases: ReleaseSet = everyRelease;
  /** The first broken condition. */
  violation: Violation | undefined = undefined;
  /** The releases that may not print the members as this string, such as `0pt + 1em`, whose `0pt` was rounded. */
  unusualIn: ReleaseSet = 0;
  /** The value keeps its string as `repr`, even if its members give it back. */
  needsRepr = false;
  /** `.. (2 items omitted)` becomes an opaque item, because no outermost value will keep it in its `repr`. */
  marksOmissions = false;
  /** An ambiguous form was read one way, and another release might read it the other. */
  chose = false;
  /** Spaces that the enclosing wrapped lists put after each line break. */
  indent = 0;
  depth = 0;
  /** The most selector methods that lie on one path through the selector being read. */
  methods = 0;
  /** Where the nesting limit was passed. Backtracking does not clear it. */
  tooDeepAt = -1;
  /** The nested part to take as opaque, when its unescaped text defeated an earlier attempt. */
  opaque: Span | undefined = undefined;
}

export const reading = new Reading();

export function startReading(releases: ReleaseSet, opaque?: Span): void {
  reading.releases = releases;
  reading.violation = undefined;
  reading.unusualIn = 0;
  reading.needsRepr = opaque !== undefined;
  reading.marksOmissions = reading.chose = false;
  reading.indent = reading.depth = reading.methods = 0;
  reading.tooDeepAt = -1;
  reading.opaque = opaque;
}

export function violate(code: Condition, start: number, end: number, message: string, hint?: string): void {
  reading.violation ??= { code, start, end, message, hint };
}

/** Notes a trace of rounding, or the like. The value is then printed again, to learn whether it needs `repr`. */
export function noteUnusual(releases: ReleaseSet = everyRelease): void {
  reading.unusualIn |= releases;
}

/** Notes a spelling that only these releases print. */
export function spelledBy(releases: ReleaseSet, start: number, end: number): void {
  if (reading.releases & releases) reading.releases &= releases;
  else if (!reading.violation) {
    const message = `expected a spelling of Typst ${describeReleases(reading.releases)}`;
    violate('release', start, end, message, `this is the spelling of Typst ${describeReleases(releases)}`);
  }
}

/** Takes these releases' reading of an ambiguous form, if one of them is still possible. */
export function prefer(releases: ReleaseSet): boolean {
  if (!(reading.releases & releases)) return false;
  reading.releases &= releases;
  reading.chose = true;
  return true;
}

// Says what could not be resolved, once for each cause.
import { formatPath, type Steps } from '../../base/path.js';
import { plural } from '../../base/text.js';
import type { Notice } from '../../io/input-error.js';
import { once, type Members } from './members.js';
import { stepsTo, type Place } from './places.js';
import { hasText, type Findings } from './survey.js';
import type { Match } from './subjects.js';

/** What is missing, and why. */
const causes = {
  unshown: ['text', 'the document never shows this content, and it cannot be evaluated alone'],
  ambiguous: ['text', 'the document shows this content several times, not always alike'],
  unread: [
    'text',
    'it shows more than text, such as a footnote or a table, or its pieces cannot be told from others',
  ],
  changed: ['text', 'asking for it changed the document, or kept its layout from settling'],
  uncounted: ['number', 'the document shows this content several times, not always alike'],
  unprinted: ['number', 'its numbering function fails, or gives content that needs a context'],
  unknown: ['settings', 'its set or show rules are none of those that can be read'],
} as const;

export type Cause = keyof typeof causes;

export class Gaps {
  private readonly found = new Map<Cause, { first: Place; count: number }>();
  private readonly isCounted = once((ids) =>
    ids.some((id) => this.findings.subjects[id]!.facts.names.includes('counter')),
  );

  constructor(
    private readonly findings: Findings,
    private readonly disagreements: readonly Steps[],
  ) {}

  /** Notes what the content should have among its members, and lacks. */
  note(match: Match, members: Members, textCause: Cause = 'changed'): void {
    const cause = this.causeOf(match, members, textCause);
    if (!cause) return;
    const gap = this.found.get(cause) ?? { first: match.place, count: 0 };
    this.found.set(cause, { ...gap, count: gap.count + 1 });
  }

  notices(): Notice[] {
    const notices: Notice[] = [];
    const [steps] = this.disagreements;
    if (steps)
      notices.push({
        reason: `nothing is resolved at ${plural(this.disagreements.length, 'place')}: the document gave other data when Typst was asked`,
        path: formatPath(steps),
      });
    if (this.findings.isBehind)
      notices.push({
        reason: 'no places, numbers or text are resolved: the layout of the document does not settle in time',
        hint: 'look for a state or a query that depends on itself',
      });
    for (const [cause, { first, count }] of this.found) {
      const [what, why] = causes[cause];
      const reason = `cannot resolve the ${what} of ${plural(count, 'element')}: ${why}`;
      notices.push({ reason, path: formatPath(stepsTo(first)) });
    }
    return notices;
  }

  private causeOf(
    { place, subjects }: Match,
    { text, number, counter, set }: Members,
    textCause: Cause,
  ): Cause | undefined {
    const { role, styles } = place.node ?? {};
    if (typeof styles === 'number' && !set) return 'unknown';
    if (this.findings.isBehind) return undefined;
    if (hasText(role) && text === undefined) return textCause;
    if (number !== undefined) return undefined;
    if (counter) return 'unprinted';
    return this.isCounted(subjects) ? 'uncounted' : undefined;
  }
}

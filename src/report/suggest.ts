// Hints from the evidence of siblings: the strings that stand at one path pattern in different records.
import { valueTypes, type ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import { formatPattern, type Steps } from '../base/path.js';
import type { Decision } from '../upgrade/decide.js';
import type { Slot } from '../upgrade/slot.js';
import { maxPatterns, Survey } from './survey.js';

interface Siblings {
  prose: number;
  values: number;
  /** The types of the strings that were upgraded. */
  types: Set<ValueType>;
  doubtfulTypes: Set<ValueType>;
  isUncertain: boolean;
}

function suggestionFor({ prose, values, types, doubtfulTypes }: Siblings): string | undefined {
  if (prose > 0 && prose >= values) return 'string';
  if (values === 0) return undefined;
  // `auto` goes with any type. Another doubtful word is a value only beside values of its own type.
  const hasText = prose > 0 || [...doubtfulTypes].some((type) => type !== 'auto' && !types.has(type));
  const names = valueTypes.filter((type) => types.has(type) || (type === 'auto' && doubtfulTypes.has(type)));
  return [...names, ...(hasText ? ['string'] : [])].join('|');
}

export class SuggestingSurvey extends Survey {
  private readonly siblings = new Map<string, Siblings>();

  override string(decision: Decision, text: string, expected: Slot | string, steps: Steps): void {
    super.string(decision, text, expected, steps);
    const isGuessable =
      typeof expected !== 'string' && (expected.holds === 'any' || expected.holds === 'both');
    const pattern = formatPattern(steps);
    let group = this.siblings.get(pattern);
    // The fields of content have far more patterns than user data, and must not crowd it out.
    if (!group && this.siblings.size < maxPatterns * (isGuessable ? 10 : 5))
      this.siblings.set(
        pattern,
        (group = { prose: 0, values: 0, types: new Set(), doubtfulTypes: new Set(), isUncertain: false }),
      );
    if (!group) return;

    const { outcome, value } = decision;
    group.isUncertain ||= outcome === 'guess' || outcome === 'doubt';
    if (!value) group.prose++;
    else if (outcome === 'doubt') group.doubtfulTypes.add(typeOf(value));
    else {
      group.values++;
      group.types.add(typeOf(value));
    }
  }

  /** A hint for each pattern with a guess or a doubt; and the patterns whose strings are all doubtful. */
  suggestions(): { hints: Record<string, string>; unsettled: [path: string, types: string][] } {
    const hints: Record<string, string> = {};
    const unsettled: [string, string][] = [];
    for (const [path, group] of this.siblings) {
      if (!group.isUncertain) continue;
      const type = suggestionFor(group);
      if (type) hints[path] = type;
      else unsettled.push([path, [...group.doubtfulTypes].join('|')]);
    }
    return { hints, unsettled };
  }
}

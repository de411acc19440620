// Tells which of the elements that the document shows a piece of content in the data stands for.
import type { Place } from './places.js';
import type { Findings } from './survey.js';

/** Where a place stands. */
export interface Position {
  /** The subject that it is inside, or whose field it is. */
  anchor?: number;
  /** It is shown away from its anchor, if at all. */
  isApart?: boolean;
  isInContent?: boolean;
}

export interface Match extends Position {
  place: Place;
  /** It is one of these, and there is no telling which. None, if it is never shown. */
  subjects: readonly number[];
}

/** The index of the first of `items` that passes a test which all later ones pass too. */
function firstThat<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Each piece of content under `root`, in the order of the document. */
export function* matchesIn(root: Place, findings: Findings, isOne: boolean): Generator<Match> {
  const { subjects, twins = {}, owners = 0 } = findings;
  const seen = new Map<string, number>();

  /** What an element shows comes right after it, so its nth use of some content is the nth twin from there. */
  function twinsFor(key: string, { anchor, isApart }: Position): readonly number[] {
    const all = twins[key]!;
    const start = anchor === undefined || isApart ? undefined : subjects[anchor]!.at;
    if (start === undefined || start === null) return all;
    const earlier = seen.get(`${anchor} ${key}`) ?? 0;
    seen.set(`${anchor} ${key}`, earlier + 1);
    const twin = all[firstThat(all, (id) => subjects[id]!.at! > start) + earlier];
    return twin === undefined ? all : [twin];
  }

  const inside = (anchor: number): Position => ({ anchor, isApart: subjects[anchor]!.isApart });
  const pending: [Place, Position][] = [[root, owners > 0 && isOne ? inside(0) : {}]];
  for (let next; (next = pending.pop());) {
    const [place, position] = next;
    const { subject, twins: key, role } = place.node ?? {};
    let inner = position;
    if (place.answer.type === 'content') {
      const own = subject !== undefined ? [subject] : key !== undefined ? twinsFor(key, position) : [];
      yield { ...position, place, subjects: own };
      inner = { ...(subject === undefined ? position : inside(subject)), isInContent: true };
      if (role === 'holder' || role === 'apart') inner.isApart = true;
    }
    for (const [step, child] of [...(place.children ?? [])].reverse()) {
      // A queried reference holds a citation that it may never show.
      if (step === 'citation' && subject !== undefined) continue;
      pending.push([child, place === root && owners > 0 && !isOne ? inside(step as number) : inner]);
    }
  }
}

// `--resolve`: what the document shows and its export does not say, as a guide for the upgrade walk.
import type { Format } from '../../io/format.js';
import type { Notice } from '../../io/input-error.js';
import { resolvedMembers } from '../../model/resolved.js';
import type { Guide } from '../../upgrade/guide.js';
import type { Plan } from '../../upgrade/options.js';
import type { Resolution } from './ask.js';
import { Gaps } from './gaps.js';
import { factsOf, once, settingsOf, shared, tagged, type Members } from './members.js';
import { checkedPlaces, type Place } from './places.js';
import { matchesIn, type Match } from './subjects.js';
import type { Findings } from './survey.js';
import { textsOf, type Told } from './texts.js';
import { settingsAlong } from './trail.js';

export { askResolved, type Resolution } from './ask.js';

export interface Resolving {
  /** About what could not be learned. */
  notices: Notice[];
  /** The guide for the root of the export, which now also tells `resolved`. */
  guide(types: Guide | undefined): Guide | undefined;
}

const haveOneShape = (one: Findings, other: Findings): boolean => one.entries.length === other.entries.length;

function resolvingGuide(types: Guide, place: Place, found: Map<Place, Members>): Guide {
  return {
    child(step) {
      const [inner, below] = [types.child(step), place.children?.get(step)];
      return inner && below?.answer.children ? resolvingGuide(inner, below, found) : inner;
    },
    string: (...args) => types.string(...args),
    object: () => types.object(),
    missing: () => types.missing?.(),
    resolved: () => found.get(place),
  };
}

/** Keeps of a resolution what agrees with the plain export. */
export async function resolving(
  resolution: Resolution,
  exported: Buffer,
  from: Format,
  plan: Plan,
): Promise<Resolving> {
  const { first, later, isOne, isPaged } = resolution;
  const notices = [...resolution.notices];
  if (!first) return { notices, guide: (types) => types };

  const [root, disagreements] = await checkedPlaces(first, exported, from);
  const gaps = new Gaps(resolution, disagreements);
  const agreeing = [first];
  const texts = new Map<number, Told>();
  for (const findings of later) {
    const [own] = await checkedPlaces(findings, exported, from);
    // Indexes and numbers of styles are those of the first run only if both saw the same data.
    if (!haveOneShape(first, findings)) continue;
    agreeing.push(findings);
    for (const [index, told] of textsOf(own, findings, resolution))
      if (!texts.has(index) || (texts.get(index)!.cause === 'unshown' && !told.cause)) texts.set(index, told);
  }
  const settings = settingsOf(agreeing, plan);
  const facts = first.isBehind ? undefined : factsOf(first, plan);
  const sharedFacts = once((subjects) => shared(subjects.map((id) => facts?.[id] ?? {})));
  const notes = settingsAlong(first.trail ?? []);

  function membersOf({ place, subjects, anchor, isInContent }: Match): Members {
    const { kind, styles, subject, index, isAlike } = place.node ?? {};
    const members: Members = { ...(!isAlike && sharedFacts(subjects)), kind, text: texts.get(index!)?.text };
    // A figure that a query found exports its supplement.
    if (subject !== undefined) delete members.supplement;
    if (!isPaged) for (const name of ['page', 'x', 'y', 'page-label']) delete members[name];
    const own = typeof styles === 'number' ? settings[styles]! : undefined;
    const at = isInContent ? undefined : first!.subjects[subject ?? anchor ?? -1]?.at;
    const ambient = shared((notes.get(at ?? NaN) ?? []).map((note) => tagged(note, plan)));
    // Styles of which nothing was read must not look as if something was.
    const set = own && Object.keys(own).length === 0 ? own : { ...ambient, ...own };
    return Object.keys(set).length > 0 ? { ...members, set } : members;
  }

  const found = new Map<Place, Members>();
  for (const match of matchesIn(root, first, isOne)) {
    if (match.place.differs) continue;
    const members = membersOf(match);
    gaps.note(match, members, texts.get(match.place.node?.index ?? -1)?.cause);
    const told = Object.keys(resolvedMembers).flatMap((name) =>
      members[name] === undefined || members[name] === null ? [] : [[name, members[name]]],
    );
    if (told.length > 0) found.set(match.place, Object.fromEntries(told) as Members);
  }
  return {
    notices: [...notices, ...gaps.notices()],
    guide: (types) => types && resolvingGuide(types, root, found),
  };
}

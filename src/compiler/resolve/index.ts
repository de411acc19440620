// `--resolve`: what the document shows and its export does not say, as a guide for the upgrade walk.
import type { Format } from '../../io/format.js';
import type { Notice } from '../../io/input-error.js';
import { resolvedMembers } from '../../model/resolved.js';
import type { Guide } from '../../upgrade/guide.js';
import type { Plan } from '../../upgrade/options.js';
import type { Entry } from '../probe.js';
import type { Resolution } from './ask.js';
import { Gaps } from './gaps.js';
import { factsOf, once, settingsOf, shared, tagged, type Members } from './members.js';
import { checkedPlaces, type Place } from './places.js';
import { matchesIn, type Match } from './subjects.js';
import { textsOf, type Told } from './texts.js';
import { settingsAlong } from './trail.js';

export { askResolved, type Resolution } from './ask.js';

export interface Resolving {
  /** About what could not be learned. */
  notices: Notice[];
  /** The guide for the root of the export, which now also tells `resolved`. */
  guide(types: Guide | undefined): Guide | undefined;
}

/** `types` is missing where the compiler did not tell them, and the walk then decides as it does without a guide. */
function resolvingGuide(types: Guide | undefined, place: Place, found: Map<Place, Members>): Guide {
  return {
    child(step) {
      const [inner, below] = [types?.child(step), place.children?.get(step)];
      return below?.answer.children ? resolvingGuide(inner, below, found) : inner;
    },
    string: (text, slot, decider) => types?.string(text, slot, decider) ?? decider.decide(text, slot),
    object: () => types?.object(),
    missing: () => types?.missing?.(),
    resolved: () => found.get(place),
  };
}

/** In the order of the format, and without those that were not told. */
const inOrder = (members: Members): [string, unknown][] =>
  Object.keys(resolvedMembers).flatMap((name) =>
    (members[name] ?? null) === null ? [] : [[name, members[name]]],
  );

/** The probe's entries from the first run, if its layout settled and it saw just the data of the export. */
export async function entriesIn(
  { first }: Resolution,
  exported: Buffer,
  from: Format,
): Promise<Entry[] | undefined> {
  if (!first || first.isBehind) return undefined;
  const [, disagreements] = await checkedPlaces(first, exported, from);
  return disagreements.length === 0 ? first.entries : undefined;
}

/** Keeps of a resolution what agrees with the plain export. */
export async function resolving(
  resolution: Resolution,
  exported: Buffer,
  from: Format,
  plan: Plan,
): Promise<Resolving> {
  const { first, isOne, isPaged, notices } = resolution;
  if (!first) return { notices, guide: (types) => types };
  const [root, disagreements] = await checkedPlaces(first, exported, from);

  // A run numbers its nodes and styles as the first did only if it saw as much data.
  const later = resolution.later.filter(({ entries }) => entries.length === first.entries.length);
  const texts = new Map<number, Told>();
  for (const findings of later) {
    const [own] = await checkedPlaces(findings, exported, from);
    for (const [index, told] of textsOf(own, findings, resolution))
      if (!texts.has(index) || (texts.get(index)!.cause === 'unshown' && !told.cause)) texts.set(index, told);
  }
  const settings = settingsOf([first, ...later], plan);
  const facts = first.isBehind ? [] : factsOf(first, plan);
  const sharedFacts = once((subjects) => shared(subjects.map((id) => facts[id] ?? {})));
  const notes = settingsAlong(first.trail ?? []);

  function setOf({ place, anchor, isInContent }: Match): Members | undefined {
    const { styles, subject } = place.node ?? {};
    const own = typeof styles === 'number' ? settings[styles]! : undefined;
    // Styles of which nothing was read must not look as if something was.
    if (own && Object.keys(own).length === 0) return undefined;
    const at = isInContent ? undefined : first!.subjects[subject ?? anchor ?? -1]?.at;
    const set = { ...shared((notes.get(at ?? -1) ?? []).map((note) => tagged(note, plan))), ...own };
    return Object.keys(set).length > 0 ? set : undefined;
  }

  const gaps = new Gaps(first, disagreements);
  const found = new Map<Place, Members>();
  for (const match of matchesIn(root, first, isOne)) {
    if (match.place.differs) continue;
    const { kind, subject, index = -1, isAlike } = match.place.node ?? {};
    const told = texts.get(index);
    const members: Members = {
      ...(!isAlike && sharedFacts(match.subjects)),
      kind,
      text: told?.text,
      set: setOf(match),
    };
    // A figure that a query found exports its supplement.
    if (subject !== undefined) delete members.supplement;
    if (!isPaged) for (const name of ['page', 'x', 'y', 'page-label']) delete members[name];
    gaps.note(match, members, told?.cause);
    const entries = inOrder(members);
    if (entries.length > 0) found.set(match.place, Object.fromEntries(entries));
  }
  return { notices: [...notices, ...gaps.notices()], guide: (types) => resolvingGuide(types, root, found) };
}

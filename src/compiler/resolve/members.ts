// Turns what the runs told into the members of `resolved`.
import { isDeepStrictEqual } from 'node:util';
import { ReprDataError } from '../../base/errors.js';
import { textOf } from '../../content/plain-text.js';
import type { Settings } from '../../model/resolved.js';
import { DataTree, rootCursor } from '../../tree/data-tree.js';
import type { Plan } from '../../upgrade/options.js';
import { Tally } from '../../upgrade/tally.js';
import { UpgradeWalk } from '../../upgrade/upgrade-walk.js';
import { answersFrom } from '../answers.js';
import type { Findings, Typed } from './survey.js';

export type Members = Record<string, unknown>;

/** The members with their values tagged, by the walk and the probe that tag the data itself. */
export function tagged({ names, values, entries }: Typed, plan: Plan): Members {
  const root = rootCursor(structuredClone(values));
  new UpgradeWalk(new DataTree(), plan, new Tally()).run(root, [], answersFrom(entries));
  return Object.fromEntries(names.map((name, index) => [name, (root.value as unknown[])[index]]));
}

/** The members that all of these have, with one value. */
export function shared([first = {}, ...others]: readonly Members[]): Members {
  return Object.fromEntries(
    Object.entries(first).filter(([name, value]) =>
      others.every((other) => isDeepStrictEqual(other[name], value)),
    ),
  );
}

/** The text of exported content, unless the export lacks more of it than styles. */
export function wholeText(content: unknown, settings?: Settings): string | undefined {
  let isWhole = true;
  try {
    const text = textOf(content, { onLost: ({ kind }) => (isWhole &&= kind === 'styles') }, { settings });
    return isWhole ? text : undefined;
  } catch (error) {
    if (error instanceof ReprDataError) return undefined;
    throw error;
  }
}

/** By subject, its place and its numbers. */
export function factsOf({ subjects, said }: Findings, plan: Plan): Members[] {
  const facts = subjects.map(({ facts }): Members => {
    const members = tagged(facts, plan);
    return members.supplement ? { ...members, supplement: wholeText(members.supplement) } : members;
  });
  for (const answer of said) {
    const text = 'subject' in answer ? wholeText(answer.shows) : undefined;
    if ('subject' in answer && text !== undefined) facts[answer.subject]![answer.member] = text;
  }
  return facts;
}

/** By the number of some styles, what they set. */
export function settingsOf(runs: readonly Findings[], plan: Plan): Members[] {
  const settings = (runs[0]!.styles ?? []).map((known): Members => ({ ...known }));
  for (const answer of runs.flatMap(({ said }) => said))
    if ('styles' in answer) Object.assign(settings[answer.styles] ?? {}, tagged(answer.settings, plan));
  return settings;
}

/** `work` for a list of subjects, once for each list: thousands of places can have the same twins. */
export function once<T>(work: (subjects: readonly number[]) => T): (subjects: readonly number[]) => T {
  const known = new WeakMap<object, T>();
  return (subjects) => (known.has(subjects) ? known : known.set(subjects, work(subjects))).get(subjects)!;
}

// Everything that one string can be, and how each release spells it.
import { valueTypes, type Goal } from '../../grammar/names.js';
import { read } from '../../grammar/read.js';
import {
  describeReleases,
  only,
  releases,
  releasesIn,
  type Release,
  type ReleaseSet,
} from '../../grammar/releases.js';
import { isTaggedValue } from '../../grammar/type-of.js';
import { shellWord } from '../../src/base/text.js';
import { parse, print, ReprDataError, stringify, typeOf, type Value } from '../../src/index.js';
import { releaseSetOf } from '../../src/values/options.js';
import type { Question, Reading } from '../messages.js';
import { inspect } from './inspect.js';

function spelling(value: Value, release: Release): string | undefined {
  try {
    return print(value, { release });
  } catch (error) {
    if (error instanceof ReprDataError) return undefined;
    throw error;
  }
}

function spellingsOf(value: Value): Reading['spellings'] {
  const sets = new Map<string | undefined, ReleaseSet>();
  for (const release of releases) {
    const text = spelling(value, release);
    sets.set(text, (sets.get(text) ?? 0) | only(release));
  }
  return [...sets].map(([text, set]) => ({ releases: describeReleases(set), text }));
}

async function readingOf(
  text: string,
  goal: Goal | undefined,
  question: Question,
): Promise<Reading | undefined> {
  const { flags } = question;
  const outcome = read(text, releaseSetOf(flags), goal);
  if (!('releases' in outcome)) return undefined;
  const value = isTaggedValue(outcome.value) ? outcome.value : undefined;
  const words = [
    ...(goal === 'nested' ? ['--repr'] : goal ? ['--as', goal] : []),
    ...(flags.typst ? ['--typst', flags.typst] : []),
    ...(text.startsWith('-') ? ['--'] : []),
  ];
  const json = stringify(outcome.value, { pretty: true });
  const release = releasesIn(outcome.releases).at(-1);
  return {
    type: value ? typeOf(value) : 'what repr() prints',
    json,
    command: ['typst-repr parse', ...words, shellWord(text)].join(' '),
    printedBy: describeReleases(outcome.releases),
    spellings: value ? spellingsOf(value) : [],
    ...(await inspect({ bytes: Buffer.from(json), format: 'json', release }, question)),
  };
}

/** The plainest reading comes first. For a string that has none, throws what `parse` throws. */
export async function readingsOf(text: string, question: Question): Promise<Reading[]> {
  const readings = new Map<string, Reading>();
  for (const goal of [undefined, ...valueTypes, 'nested' as const]) {
    const reading = await readingOf(text, goal, question);
    // Any word could name a function, which would hide the error for a misspelled keyword.
    const isFarFetched = goal !== undefined && reading?.type === 'function' && readings.size === 0;
    if (reading && !isFarFetched && !readings.has(reading.type)) readings.set(reading.type, reading);
  }
  if (readings.size === 0) parse(text, { typst: question.flags.typst });
  return [...readings.values()];
}

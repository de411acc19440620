// Turns cases into lines of the corpus. A case is a term, or a term and these options:
//   in            the releases to ask; by default all. One that refuses the source is left out
//   as            the type to ask for, where only a name tells it
//   asIn          the releases that need `as`; by default all
//   repr          true, or the releases, where the members cannot give the string back
//   needsRelease  the releases in which the value depends on knowing them
import { releases } from '../compilers/index.js';
import { mergeReleases } from '../json-lines.mjs';
import { acceptsTerms, observe } from './observe.mjs';
import { toTerm } from './terms.mjs';

const holds = (option, release) => option === true || (option?.includes(release) ?? false);

function toLine({ term, options }, release, { string, as, value }) {
  return {
    source: term.source,
    releases: [release],
    string,
    as: options.as && holds(options.asIn ?? true, release) ? options.as : as,
    value: holds(options.repr, release) ? { ...value, repr: string } : value,
    needsRelease: holds(options.needsRelease, release) || undefined,
    provenance: 'compiler',
  };
}

/** Gives each case these options too. */
export const allWith = (options, cases) =>
  cases.map((one) => (Array.isArray(one) ? [one[0], { ...options, ...one[1] }] : [one, options]));

/** For each case that the release accepts, its line. */
async function linesIn(release, cases) {
  const termsOf = (list) => list.map(({ term }) => term);
  const wanted = cases.filter(({ options }) => holds(options.in ?? true, release));
  const isAccepted = await acceptsTerms(release, termsOf(wanted));
  const accepted = wanted.filter((_, index) => isAccepted[index]);
  const observed = await observe(release, termsOf(accepted));
  return new Map(accepted.map((one, index) => [one, toLine(one, release, observed[index])]));
}

/** The lines of each case: one for each set of releases that agree. */
export async function confirmEach(cases) {
  const all = allWith({}, cases).map(([term, options]) => ({ term: toTerm(term), options }));
  const byRelease = await Promise.all(releases.map((release) => linesIn(release, all)));
  return all.map((one) => {
    const lines = byRelease.flatMap((found) => found.get(one) ?? []);
    if (lines.length === 0) throw new Error(`no release accepts ${one.term.source}`);
    return mergeReleases(lines);
  });
}

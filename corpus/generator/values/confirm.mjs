// Turns cases into lines of the corpus. A case is a term, or a term and these options:
//   in            the releases that accept the source; by default all
//   as            the type to ask for, where only a name tells it
//   asIn          the releases that need `as`; by default all
//   repr          true, or the releases, where the members cannot give the string back
//   needsRelease  the releases in which the value depends on knowing them
import { releases } from '../compilers.mjs';
import { mergeReleases } from '../json-lines.mjs';
import { observe } from './observe.mjs';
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

/** The lines of each case: one for each run of releases that agree. */
export async function confirmEach(cases) {
  const all = allWith({}, cases).map(([term, options]) => ({ term: toTerm(term), options, lines: [] }));
  for (const release of releases) {
    const accepted = all.filter(({ options }) => holds(options.in ?? true, release));
    const observed = await observe(
      release,
      accepted.map(({ term }) => term),
    );
    accepted.forEach((one, index) => one.lines.push(toLine(one, release, observed[index])));
  }
  return all.map(({ lines }) => mergeReleases(lines));
}

// Works out the hints that settle what an upgrade was not certain of, and that change nothing else.
import { explain } from '../../grammar/formal/explain.js';
import { valueTypes, type ValueType } from '../../grammar/names.js';
import { everyRelease } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import { formatPath } from '../../src/base/path.js';
import type { Finding } from '../../src/report/report.js';
import type { Decider } from '../../src/upgrade/decide.js';
import type { Hints } from '../../src/upgrade/hints.js';
import type { Choice, Group, Listing } from '../messages.js';
import { listingOf } from './listing.js';
import type { Sighting } from './sightings.js';

/** Matching takes time for each hint, so a choice has no more than these. */
const maxHints = 300;

/** The type that a string is to have. `undefined` is text. */
type Wish = (sighting: Sighting) => ValueType | undefined;

const asText: Wish = ({ kind, type }) => (kind ? undefined : type);
const asValue: Wish = ({ type }) => type;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

function remarkOn({ kind, type, expected, examples }: Finding): string {
  if (kind === 'guess') return `taken for the type ${type}`;
  if (kind === 'doubt') return `kept as text, but could be of the type ${type}`;
  if (kind === 'unknown-element') return 'taken for a dictionary, but looks like an element of a newer Typst';
  return `kept as text: ${kind === 'near-miss' ? explain(examples[0]!, everyRelease).message : `expected ${expected}`}`;
}

/** The one hint that makes each of these strings what it is to be, if there is such a hint. */
function hintFor(strings: Sighting[], wish: Wish, decider: Decider): string | undefined {
  const wished = new Set(strings.map(wish));
  const types = valueTypes.filter((type) => wished.has(type));
  const fits = strings.every((string) => {
    // It has been read as this type already.
    if (types.length === 1 && wish(string)) return true;
    const found = decider.readAs(string.text, types);
    return (found && typeOf(found.value)) === wish(string);
  });
  return fits ? [...types, ...(wished.has(undefined) ? ['string'] : [])].join('|') : undefined;
}

/** A path, and what it leads to: one thing in each export of a file. */
type Spot = [path: string, sightings: Sighting[]];

/** Hints for `whole` at once if that harms none of its strings, and otherwise for each uncertain spot in it. */
function hintsFor(whole: Spot, spots: Spot[], wish: Wish, decider: Decider): Hints | undefined {
  for (const parts of spots.length > maxHints ? [[whole]] : [[whole], spots]) {
    const hints = parts.map(([path, strings]) => [path, hintFor(strings, wish, decider)]);
    if (hints.every(([, type]) => type)) return Object.fromEntries(hints);
  }
  return undefined;
}

type Offer = [label: string, hints: Hints | undefined];

function stringOffers(whole: Spot, spots: Spot[], decider: Decider): Offer[] {
  const types = new Set(whole[1].flatMap(({ kind, type }) => (kind && type) || []));
  const offers: Offer[] = [['text', hintsFor(whole, spots, asText, decider)]];
  if (types.size > 0) offers.push([[...types].join(' or '), hintsFor(whole, spots, asValue, decider)]);
  return offers;
}

/** A hint for a whole pattern would make dictionaries of the known elements there too. */
const dictionaryOffers = (_whole: Spot, spots: Spot[]): Offer[] => [
  [
    'dictionary',
    spots.length > maxHints ? undefined : Object.fromEntries(spots.map(([path]) => [path, 'dictionary'])),
  ],
];

const isObject = ({ kind }: Sighting | Finding): boolean => kind === 'unknown-element';

function groupOf(name: string, findings: Finding[], atPattern: Sighting[], decider: Decider): Group {
  const first = findings[0]!;
  const sightings = atPattern.filter((sighting) => isObject(sighting) === isObject(first));
  const spots = [...groupBy(sightings, ({ steps }) => formatPath(steps))].filter(([, here]) =>
    here.some(({ kind }) => kind),
  );
  const offersFor = isObject(first) ? dictionaryOffers : stringOffers;
  const offers = spots.length > 0 ? offersFor([first.path, sightings], spots, decider) : [];
  const choicesOf = (offers: Offer[], place?: string): Choice[] =>
    offers.flatMap(([label, hints]) => (hints ? { label, hints, group: name, place } : []));
  return {
    name,
    path: first.path,
    findings: findings.map((finding) => {
      const { kind, count, examples } = finding;
      return { kind, count, example: examples[0]!, remark: remarkOn(finding) };
    }),
    choices: choicesOf(offers),
    withheld: offers.flatMap(([label, hints]) => (hints ? [] : label)),
    places: listingOf(spots, (spot) => ({
      path: spot[0],
      text: spot[1].find(({ kind }) => kind)!.text,
      choices: choicesOf(offersFor(spot, [spot], decider), spot[0]),
    })),
  };
}

/** The findings by path pattern, with strings and objects apart. */
export function groupsOf(
  findings: Finding[],
  byPattern: ReadonlyMap<string, Sighting[]>,
  decider: Decider,
): Listing<Group> {
  const groups = groupBy(
    findings,
    (finding) => `${isObject(finding) ? 'objects' : 'strings'} at ${finding.path}`,
  );
  return listingOf([...groups], ([name, found]) =>
    groupOf(name, found, byPattern.get(found[0]!.path) ?? [], decider),
  );
}

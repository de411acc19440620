// What changed between Typst releases. Other code asks by name, and never compares versions. Only a row that
// describes one element, colour space or type word has its own releases.

export const releases = ['0.7', '0.8', '0.9', '0.10', '0.11', '0.12', '0.13', '0.14', '0.15'] as const;

/** A Typst release, named by its minor number. No patch release changed how a value prints. */
export type Release = (typeof releases)[number];

export const newestRelease: Release = releases[releases.length - 1]!;

/** A set of releases: one bit for each, oldest lowest. */
export type ReleaseSet = number;

export const everyRelease: ReleaseSet = (1 << releases.length) - 1;

export const only = (release: Release): ReleaseSet => 1 << releases.indexOf(release);
export const since = (release: Release): ReleaseSet => everyRelease & ~(only(release) - 1);
export const until = (release: Release): ReleaseSet => (only(release) << 1) - 1;
export const between = (first: Release, last: Release): ReleaseSet => since(first) & until(last);
export const except = (set: ReleaseSet): ReleaseSet => everyRelease & ~set;

/** The newest release of a set that is not empty, as a set. */
export const newestIn = (set: ReleaseSet): ReleaseSet => 1 << (31 - Math.clz32(set));

export const releasesIn = (set: ReleaseSet): Release[] => releases.filter((release) => set & only(release));

/** `0.9`, `0.9 to 0.12` or `0.7 to 0.8, 0.14 to 0.15`. */
export function describeReleases(set: ReleaseSet): string {
  const firsts = releasesIn(set & ~(set << 1));
  const lasts = releasesIn(set & ~(set >> 1));
  return firsts.map((first, run) => (first === lasts[run] ? first : `${first} to ${lasts[run]}`)).join(', ');
}

const minorOf = (version: unknown): string | undefined =>
  typeof version === 'string' ? /^v?(\d+\.\d+)(?:\.\d+)?$/.exec(version)?.[1] : undefined;

/** Whether a version such as `1.0.2` is later than every release in this table. */
export function isNewer(version: unknown): boolean {
  if (version === undefined || releases.includes(version as Release)) return false;
  const [major = 0, minor = 0] = minorOf(version)?.split('.').map(Number) ?? [];
  const [newestMajor = 0, newestMinor = 0] = newestRelease.split('.').map(Number);
  return major > newestMajor || (major === newestMajor && minor > newestMinor);
}

/** The release that a user's `0.12`, `0.12.1` or `v0.12.0` names. A newer one is read as the newest that is known. */
export function toRelease(version: unknown): Release {
  const minor = minorOf(version);
  const release = releases.find((known) => known === minor);
  if (release) return release;
  if (isNewer(version)) return newestRelease;
  const range = `"${releases[0]}" to "${newestRelease}"`;
  throw new RangeError(`expected a Typst release from ${range}, found ${JSON.stringify(version)}`);
}

/** The releases that have each form or spelling. */
export const spellings = {
  /** `−1pt`, with U+2212 */
  unicodeMinus: between('0.9', '0.10'),
  /** `0.3333333333333333em` */
  unroundedEm: until('0.10'),
  /** `float.inf * 1pt` and `float.nan`, for `infpt` and `NaN` */
  floatConstants: since('0.12'),
  /** `NaNdeg` */
  nanWithUnit: until('0.8'),
  /** `2` and `0.0000001`, for `2.0` and `1e-7` */
  plainFloats: between('0.9', '0.10'),
  /** `0% + 1pt`, for `1pt` */
  twoSidedRelative: since('0.12'),

  /** `luma(128)` and `cmyk(10.2%, 20.0%, 0.0%, 100.0%)` */
  eightBitColors: until('0.8'),
  /** `rgb(10%, 20%, 30%, 40%)`, a misprint of `cmyk` */
  cmykAsRgb: only('0.9'),
  /** `luma(50%, 50%)` */
  lumaAlpha: since('0.11'),
  /** `color.spot("a", luma(0%))` */
  spotColors: since('0.15'),
  gradients: since('0.9'),
  /** `pattern(..)` */
  patterns: between('0.10', '0.12'),
  /** `tiling(..)` */
  tilings: since('0.13'),
  /** The spacing prints only when it is zero: a misprint. */
  invertedSpacing: between('0.10', '0.14'),
  tilingOffset: since('0.15'),
  /** `(cap: none)`, a misprint of `dash` */
  dashAsCap: between('0.9', '0.10'),

  durations: since('0.8'),
  versions: since('0.9'),
  decimals: since('0.12'),
  paths: since('0.15'),
  plugins: between('0.8', '0.12'),
  /** `Bytes([97, 98])` */
  bytesWithData: only('0.9'),
  /** `Bytes(2)` */
  capitalBytes: between('0.10', '0.13'),
  /** `regex("\0")` */
  shortNulInRegex: until('0.8'),
  /** `label("a b")`, for `<a b>` */
  labelConstructor: since('0.14'),
  /** `<module>` */
  unnamedModules: since('0.13'),
  /** `location(..)`, `styles(..)` and `selector(..)`, for `..` */
  namedPlaceholders: since('0.15'),
  /** `"apa"`, with its quotes */
  citationStyles: between('0.9', '0.12'),

  /** `selector.or(..)`, for `or(..)` */
  scopedSelectors: since('0.15'),
  withinSelector: since('0.15'),
  /** `arguments(1)`, for `(1)` */
  argumentsConstructor: since('0.13'),

  /** A nested symbol is its bare character. */
  bareSymbols: until('0.8'),
  /** `symbol("α")`, for `"α"` */
  symbolConstructor: since('0.13'),
  /** `symbol("\"")`, for `symbol(""")` */
  escapedSymbols: since('0.14'),
  /** `sequence(children: ([a], [b]))` and `styled(child: [a], ..)` wrap like any element. */
  genericContent: until('0.9'),
  /** `[([a], [b])]` */
  bracketedSequence: between('0.10', '0.11'),
  /** `sequence([a], [b])` */
  variadicSequence: since('0.12'),
} as const satisfies Record<string, ReleaseSet>;

/** Spellings that were read in the source of Typst's main branch, which still has the newest release's number. */
export const unreleased = {
  /** `tiling((10pt, 10pt), angle: 45deg, ..)` */
  tilingAngle: since('0.15'),
} as const satisfies Record<string, ReleaseSet>;

/** The releases whose command line can do each of these. */
export const abilities = {
  /** `typst eval` looks into a finished document, so no wrapper is needed. */
  eval: since('0.15'),
  /** The probe runs: types are values, and colours have components. */
  probe: since('0.9'),
  standardInput: since('0.11'),
  context: since('0.11'),
  colorFlag: since('0.11'),
  /** An invisible element after a page break gets a page of its own. */
  strayPage: until('0.11'),
  /** There is a build that the corpus can be checked against. */
  corpus: since('0.8'),
} as const satisfies Record<string, ReleaseSet>;

/** The releases whose language or layout has each of these. */
export const behaviours = {
  /** `stroke(…)` and `arguments(…)` can be called. */
  constructors: since('0.10'),
  /** `= Title` sets a heading's `depth`, not its `level`. */
  headingDepth: since('0.11'),
  /** `raw` accepts `theme: none`. */
  rawWithoutTheme: since('0.12'),
  /** `float.inf` and `float.nan` exist. */
  floatConstants: spellings.floatConstants,
  /** An escape, a shorthand and a letter in mathematics make a `symbol`, not a `text`. */
  symbolElements: since('0.13'),
  /** `x'_1` is one attachment, not one inside another. */
  primesBesideScripts: since('0.15'),
  /** A symbol can hold several code points. */
  longSymbols: since('0.14'),
  /** `sin(x, y)` keeps the space after its comma. */
  spacesInArguments: since('0.15'),
  /** A centimetre is exactly 3600/127 points. */
  exactUnits: since('0.12'),
  /** In mathematics, `wide` exists. */
  wideSpace: since('0.9'),
  /** In `12(x)^2` and `->(x)^2`, the power is of the bracket alone. */
  looseBrackets: since('0.14'),
  /** In `f'/g`, the numerator is all of `f'`. */
  primedNumerators: since('0.15'),
  /** An element's `label` is exported. */
  exportedLabels: except(only('0.10')),
  /** The stops of a conic gradient run anticlockwise. */
  anticlockwiseConic: until('0.14'),
  /** A gradient converts its stops to its colour space. */
  convertedStops: since('0.15'),
} as const satisfies Record<string, ReleaseSet>;

/** The first release with each thing that our Typst code asks about, as `has("roundhand")`. */
export const library = {
  context: '0.11',
  /** What is measured gets the location of its shown twin. */
  measuresInPlace: '0.12',
  /** `delim` is an array of two. */
  delimiterPairs: '0.12',
  /** A gradient tells its centre and radius. */
  gradientGeometry: '0.13',
  /** A counter's or state's display is no element of its own. */
  displaysAreContexts: '0.13',
  /** `enum` has `reversed`, and its `start` can be `auto`. */
  reversedEnums: '0.13',
  /** `json` takes bytes. */
  loadsBytes: '0.13',
  /** A query finds the elements of a right-to-left line in the order in which they are read. */
  logicalOrder: '0.14',
  fractionStyles: '0.14',
  /** A context can read `document.title`. */
  readableTitle: '0.14',
  /** `math.scr` */
  roundhand: '0.14',
  markerAlign: '0.15',
} as const satisfies Record<string, Release>;

/** The releases that have each built-in module. */
export const builtInModules = {
  calc: everyRelease,
  emoji: everyRelease,
  math: everyRelease,
  sym: everyRelease,
  sys: since('0.9'),
  html: since('0.13'),
  pdf: since('0.13'),
} as const satisfies Record<string, ReleaseSet>;

// The one table of what changed between Typst releases. A form asks it by name and never compares versions.

export const releases = ['0.7', '0.8', '0.9', '0.10', '0.11', '0.12', '0.13', '0.14', '0.15'] as const;

/** A Typst release, named by its minor number. No patch release changed how a value prints. */
export type Release = (typeof releases)[number];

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

/** The release that a user's `0.12`, `0.12.1` or `v0.12.0` names. */
export function toRelease(version: unknown): Release {
  const minor = typeof version === 'string' ? /^v?(\d+\.\d+)(?:\.\d+)?$/.exec(version)?.[1] : undefined;
  const release = releases.find((known) => known === minor);
  if (release) return release;
  const range = `"${releases[0]}" to "${releases.at(-1)}"`;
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

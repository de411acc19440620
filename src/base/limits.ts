const mebibyte = 2 ** 20;

/** Past these comes a refusal, so that no input can exhaust the stack or a 512 MB heap. */
export const limits = {
  /** Levels of arrays and objects in an export. */
  nesting: 1000,
  /** The same in a tagged file, where each dictionary takes two levels and a value several. */
  taggedNesting: 2500,
  /** Bytes in one item of a root array, or in a root that is not an array. */
  itemBytes: 128 * mebibyte,
  /** Characters in a string that is read as a value. A longer one stays a string. */
  valueLength: 4 * mebibyte,
  /** Bytes of JSON in one tagged value. */
  taggedValueBytes: 32 * mebibyte,
  /** The share of those levels that YAML, read or written, may have. Its library needs more stack. */
  yamlNestingShare: 0.5,
  yamlBytes: 64 * mebibyte,
  /** Lines, commas and brackets in one top-level item of YAML, read or written. */
  yamlItemEntries: 400_000,
  /** Nodes that the values of such an item may expand to. A node counts more the deeper it is indented. */
  yamlItemNodes: 1_300_000,
  /** Characters in one string of written YAML. The library's regular expressions overflow on a few million. */
  yamlStringLength: mebibyte,
  /** What a YAML file's aliases may expand to: one for each node, and one for every 64 characters. */
  yamlAliasNodes: 200_000,
} as const;

export const formatBytes = (bytes: number): string => `${bytes / mebibyte} MiB`;

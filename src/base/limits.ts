const mebibyte = 2 ** 20;

/** Past these comes a refusal, so that no input can exhaust the stack or a 512 MB heap. */
export const limits = {
  /** Levels of arrays and objects in an export. */
  nesting: 1000,
  /** The same in a tagged file, where each dictionary takes two levels and a value several. */
  taggedNesting: 2500,
  /** The same inside one tagged value. Each of the 100 levels that a string can have takes up to three. */
  valueNesting: 500,
  /** Bytes in one item of a root array, or in any other root, read or written. The JSON tape can index 341 MiB. */
  itemBytes: 320 * mebibyte,
  /** Bytes in one string or key of JSON, read or written. Decoded, it can take twice as many on the heap. */
  stringBytes: 128 * mebibyte,
  /** Characters in a string that is read as a value. A longer one stays a string. */
  valueLength: 4 * mebibyte,
  /** The same for `Bytes([…])`, which is how 0.9 exports a whole image, at about 4.6 characters a byte. */
  bytesLength: 40 * mebibyte,
  /** Objects, arrays, keys and strings in one tagged value, read or written. */
  valueParts: 2_000_000,
  /** Numbers, booleans and nulls in one tagged value. The longest `Bytes([…])` has fewer. */
  valueScalars: 14_000_000,
  /** Bytes of text that is read whole: a hints file, or the input of `parse` and `print`. */
  taggedValueBytes: 32 * mebibyte,
  /** Levels of nesting in YAML, read or written. Its parser needs more stack. */
  yamlNesting: 1250,
  /** Values in one top-level item of YAML, at 20 bytes each outside the heap. */
  yamlItemNodes: 50_000_000,
  /** Characters that spell one string of YAML, read or written, and the lines and escapes among them. */
  yamlScalarLength: 64 * mebibyte,
  yamlScalarPieces: 2_000_000,
  /** Entries in one `[…]` or `{…}` of YAML, which cannot be parsed in sections. Typst writes only empty ones. */
  yamlFlowEntries: 400_000,
  /** Characters of YAML that are parsed at a time. */
  yamlSectionLength: 256 * 1024,
  /** What a YAML file's aliases may expand to: one for each node, and one for every 64 characters. */
  yamlAliasNodes: 200_000,
} as const;

export const formatBytes = (bytes: number): string => `${bytes / mebibyte} MiB`;

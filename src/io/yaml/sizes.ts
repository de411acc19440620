// The limits that the reader and the writer of YAML share. Each function says what is past its limit, if anything.
import { limits } from '../../base/limits.js';

export const oversizedItem = (length: number): string | undefined =>
  length > limits.itemBytes
    ? `expected at most ${limits.itemBytes} characters in one top-level item of YAML`
    : undefined;

export const longScalar = (): string =>
  `expected at most ${limits.yamlScalarLength} characters in one string of YAML`;

/** `source` is a scalar as the file spells it. The parser builds its value from one piece for each line or escape. */
export function oversizedScalar(source: string): string | undefined {
  if (source.length > limits.yamlScalarLength) return longScalar();
  if (source.length <= limits.yamlScalarPieces) return undefined;
  let pieces = 0;
  for (const boundary = /[\n\u2028\u2029]|\\.|''/g; boundary.test(source);)
    if (++pieces > limits.yamlScalarPieces)
      return `expected at most ${limits.yamlScalarPieces} lines and escapes in one string of YAML`;
  return undefined;
}

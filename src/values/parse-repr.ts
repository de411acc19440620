import { ReprSyntaxError } from '../../grammar/errors.js';
import { explain } from '../../grammar/formal/explain.js';
import { read } from '../../grammar/read.js';
import type { Nested } from '../../grammar/types.js';
import { releaseSetOf, type ReleaseOption } from './options.js';
import { requireString } from './try-parse.js';

/**
 * The data for which Typst's `repr()` gives `text`: any value, and also none, booleans, numbers, strings, arrays,
 * dictionaries, symbols and content.
 * @throws ReprSyntaxError if no release prints it.
 */
export function parseRepr(text: string, options: ReleaseOption = {}): Nested | bigint {
  requireString(text);
  const releases = releaseSetOf(options);
  const { value } = read(text, releases, 'nested');
  if (value !== undefined) return value;
  throw new ReprSyntaxError(text, explain(text, releases, 'nested'));
}

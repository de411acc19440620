// Reads corpus/fields.jsonl, the compilers' own account of their elements.
import { readFileSync } from 'node:fs';
import type { Release } from '../../grammar/releases.js';

export interface Observation {
  readonly source: string;
  readonly release: Release;
  /** The exported text. */
  readonly json: string;
  /** The type of each string, by its path: `stroke/left`, `children/0/text`. */
  readonly types: Readonly<Record<string, string>>;
}

type Line = Omit<Observation, 'release'> & { releases: Release[] };

export const observations: readonly Observation[] = readFileSync(
  new URL('../../corpus/fields.jsonl', import.meta.url),
  'utf8',
)
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line) as Line)
  .flatMap(({ releases, ...rest }) => releases.map((release) => ({ ...rest, release })));

/** The project's name for a type that a compiler reports. */
export function modelName(type: string): string {
  if (['counter update', 'state update', 'bibliography'].includes(type)) return 'opaque';
  if (type === 'csl style') return 'csl-style';
  return type === 'symbol' ? 'str' : type;
}

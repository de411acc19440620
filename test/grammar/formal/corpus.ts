import { readdirSync, readFileSync } from 'node:fs';
import type { ValueType } from '../../../grammar/names.js';
import type { Value } from '../../../grammar/types.js';

const root = new URL('../../../corpus/', import.meta.url);

function linesOf<T>(path: string): T[] {
  const lines = readFileSync(new URL(path, root), 'utf8').trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line) as T);
}

export const validCases = (): { string: string; as?: ValueType; value: Value }[] =>
  readdirSync(new URL('values', root))
    .sort()
    .flatMap((file) => linesOf(`values/${file}`));

export const invalidCases = (): { string: string; reason: string }[] => linesOf('invalid.jsonl');

export const disagreements = (): { string: string; valid: boolean; reason: string }[] =>
  linesOf('disagreements.jsonl');

import { mkdirSync, writeFileSync } from 'node:fs';

/** Writes a file of the corpus, given its path there. */
export function writeCorpusFile(path, text) {
  const file = new URL(`../${path}`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, text);
}

// Some readers split lines at these characters too.
const escapeBreaks = (json) =>
  json.replace(/[\u0085\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const writeJsonLines = (path, records) =>
  writeCorpusFile(path, records.map((record) => `${escapeBreaks(JSON.stringify(record))}\n`).join(''));

/** Merges the records that differ only in `releases`. */
export function mergeReleases(records) {
  const merged = new Map();
  for (const record of records) {
    const key = JSON.stringify({ ...record, releases: [] });
    merged.set(key, {
      ...record,
      releases: [...new Set([...(merged.get(key)?.releases ?? []), ...record.releases])],
    });
  }
  return [...merged.values()];
}

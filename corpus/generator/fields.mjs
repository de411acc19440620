// Writes corpus/fields.jsonl: what each compiler exports for each field of each element, with the type that
// it reports for every string.
import { releases } from './compilers/index.js';
import { constructed } from './fields/constructed.mjs';
import { documents } from './fields/documents.mjs';
import { observeConstructed, observeDocument } from './fields/observe.mjs';
import { mergeReleases, writeJsonLines } from './json-lines.mjs';
import { isSince } from './ranges.mjs';

async function observeAll(release) {
  const observations = await observeConstructed(release, constructed);
  for (const target of isSince(release, '0.14') ? [undefined, 'html'] : [undefined])
    for (const source of documents) observations.push(...(await observeDocument(release, source, target)));
  return observations.map(({ source, json, types }) => ({ source, releases: [release], json, types }));
}

export async function generateFields() {
  const order = new Map([...constructed, ...documents].map((source, index) => [source, index]));
  const records = mergeReleases((await Promise.all(releases.map(observeAll))).flat());
  writeJsonLines(
    'fields.jsonl',
    records.sort((one, other) => order.get(one.source) - order.get(other.source)),
  );
}

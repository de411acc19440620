// Writes corpus/fields.jsonl: what each compiler exports for each field of each element, with the type that
// it reports for every string. Run alone with `node corpus/generator/fields.mjs`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { releases } from './compilers.mjs';
import { constructed } from './fields/constructed.mjs';
import { documents } from './fields/documents.mjs';
import { files } from './fields/files.mjs';
import { observeConstructed, observeDocument } from './fields/observe.mjs';
import { withProject } from './fields/project.mjs';

function observeAll(compile, release) {
  const calls = constructed.flatMap(([plainest, ...variations]) => {
    const first = observeConstructed(compile, plainest);
    // A release that refuses the plainest call lacks the function.
    if (first.length === 0) return [];
    return [...first, ...observeConstructed(compile, variations)];
  });
  return [...calls, ...documents.flatMap((source) => observeDocument(compile, release, source))];
}

export async function generateFields() {
  const sources = new Map([...constructed.flat(2), ...documents].map((source) => [source, new Map()]));
  for (const release of releases) {
    const observations = await withProject(release, files, (compile) => observeAll(compile, release));
    for (const { source, json, types } of observations) {
      const results = sources.get(source);
      const key = JSON.stringify([json, types]);
      if (!results.has(key)) results.set(key, { source, releases: [], json, types });
      const record = results.get(key);
      if (!record.releases.includes(release)) record.releases.push(release);
    }
  }
  const lines = [...sources.values()].flatMap((results) =>
    [...results.values()].map((record) => JSON.stringify(record)),
  );
  writeFileSync(new URL('../fields.jsonl', import.meta.url), `${lines.join('\n')}\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await generateFields();

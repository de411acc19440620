// `npm run bench`, or `npm run bench -- PART…`. Every figure is a ratio of two sides of one run.
// docs/performance.md explains the rows.
import { cpus } from 'node:os';
import { benchDistinct, benchDocuments, benchOthers, benchStart, benchYaml } from './command.js';
import { benchBundles, benchImport, benchLibrary, benchParse } from './library.js';
import { benchModels } from './models.js';
import { benchInstall } from './package.js';
import { benchQuery } from './query.js';
import { benchRender } from './render.js';
import { benchResolve } from './resolve.js';
import { regressions } from './setting.js';

const parts: Record<string, () => Promise<void> | void> = {
  documents: benchDocuments,
  distinct: benchDistinct,
  others: benchOthers,
  yaml: benchYaml,
  start: benchStart,
  query: benchQuery,
  resolve: benchResolve,
  render: benchRender,
  models: benchModels,
  library: benchLibrary,
  parse: benchParse,
  import: benchImport,
  bundles: benchBundles,
  install: benchInstall,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = names.find((name) => !Object.hasOwn(parts, name));
if (unknown !== undefined) {
  console.error(`error: expected one of ${Object.keys(parts).join(', ')}, found \`${unknown}\``);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| What | Measured | Bound |\n|---|---|---|');
for (const name of names) {
  const before = regressions.length;
  await parts[name]!();
  // A busy moment seldom comes twice, so a row counts only if it is past its bound in a second run too.
  const suspects = regressions.splice(before);
  if (suspects.length > 0) await parts[name]!();
  regressions.push(...regressions.splice(before).filter((row) => suspects.includes(row)));
}
for (const name of regressions) console.error(`regression: ${name}`);
process.exitCode = regressions.length > 0 ? 1 : 0;

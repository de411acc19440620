// Builds dist/. The library stays file by file, so that bundlers can prune it.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildCommand } from './command.mjs';
import { buildCommonJs } from './commonjs.mjs';
import { licenseNote, licensesOf } from './licenses.mjs';

const toolkit = 'dist/grammar/formal/toolkit.js';
const culori = 'dist/src/convert/culori.js';

/** Replaces a module by a bundle of `contents`. */
function inline(outfile, contents) {
  rmSync(outfile.replace(/js$/, 'd.ts'));
  const options = { bundle: true, minify: true, format: 'esm', metafile: true, banner: { js: licenseNote } };
  return build({ stdin: { contents, resolveDir: '.' }, outfile, ...options });
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], {
  stdio: 'inherit',
});

// As installed, Chevrotain and culori are hundreds of modules, and importing them takes half a second.
// With `require`, Chevrotain's bundle also waits for the first call before it runs.
const bundles = [
  await inline(toolkit, "export const loadChevrotain = () => require('chevrotain');"),
  await inline(culori, readFileSync(culori, 'utf8')),
  await buildCommand(toolkit),
];
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licensesOf(bundles));
for (const commandOnly of ['cli', 'fuzz', 'io/yaml']) rmSync(`dist/src/${commandOnly}`, { recursive: true });
await buildCommonJs();

const { taggedSchema } = await import('../../dist/src/tagged/schema.js');
writeFileSync('dist/schema.json', `${JSON.stringify(taggedSchema(), null, 2)}\n`);

// Builds dist/.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCommand } from './command.mjs';
import { installed } from './entries.mjs';
import { licenseNote, licensesOf } from './licenses.mjs';
import { buildModules } from './modules.mjs';
import { buildForNode } from './node.mjs';
import { buildPlayground } from './playground.mjs';

/**
 * What explains a syntax error, in one file that Node reads only then. As installed, Chevrotain is hundreds of modules,
 * and importing them takes a third of a second.
 */
const buildExplain = () =>
  build({
    entryPoints: ['grammar/formal/explain.ts'],
    outfile: 'dist/explain.cjs',
    bundle: true,
    minify: true,
    metafile: true,
    format: 'cjs',
    external: installed,
    banner: { js: licenseNote },
  });

rmSync('dist', { recursive: true, force: true });
const builds = [buildModules(), buildForNode(), buildExplain(), buildCommand()];
const [bundles] = await Promise.all([Promise.all(builds), buildPlayground()]);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licensesOf(bundles));
writeFileSync('dist/schema.json', execFileSync(process.execPath, ['dist/bin/typst-repr.cjs', 'schema']));

// Builds dist/bin/typst-repr.cjs, which runs the build for Node, and the code cache that it starts from.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { cachedRequire } from '../../src/cli/cached-require.cjs';
import { write } from './files.mjs';

/**
 * V8 compiles a function when it first runs, so the cache is taken after some real upgrades. They run the chunks
 * that every command starts with. The others are small or seldom loaded, and get no cache.
 */
async function writeCodeCache() {
  const scripts = new Map();
  const load = cachedRequire(createRequire(import.meta.url), resolve('dist/node/src'), (file, script) =>
    scripts.set(file, script),
  );
  const folder = mkdtempSync(join(tmpdir(), 'typst-repr-'));
  const exports = ['blog-0.10', 'report-0.15', 'slides-0.13'].map((name) => `corpus/exports/${name}.json`);
  const exitCode = await load('./command.js').main(
    ['upgrade', ...exports, '--quiet', '--out-dir', folder],
    '0',
    '.',
  );
  rmSync(folder, { recursive: true });
  if (exitCode !== 0) throw new Error('the built command cannot upgrade the corpus');
  for (const [file, script] of scripts) write(file, script.createCachedData());
}

export async function buildCommand() {
  await build({
    entryPoints: ['src/cli/launcher.cjs'],
    outfile: 'dist/bin/typst-repr.cjs',
    bundle: true,
    platform: 'node',
  });
  await writeCodeCache();
}

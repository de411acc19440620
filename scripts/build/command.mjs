// Builds dist/bin/: the command's bundles, each with a code cache, and the launcher that runs them.
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { licenseNote } from './licenses.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const trimImports = (isUpgradeOnly) => ({
  name: 'trim-imports',
  setup(bundler) {
    const empty = { path: 'unused', namespace: 'empty' };
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
    // Chevrotain gets a file of its own, so that only an explanation reads it.
    bundler.onResolve({ filter: /toolkit\.js$/ }, () => ({ path: './toolkit.cjs', external: true }));
    // Commander imports this slow module for subcommands that are separate programs. We have none.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? empty : undefined,
    );
    // The program imports each command's code when that command runs.
    bundler.onResolve({ filter: /\.js$/ }, ({ importer, kind, path }) =>
      isUpgradeOnly &&
      kind === 'dynamic-import' &&
      importer.endsWith('program.js') &&
      path !== './commands/upgrade.js'
        ? empty
        : undefined,
    );
  },
});

/** V8 compiles a function when it first runs, so the cache is taken after some real upgrades. */
async function codeCacheOf(source) {
  const script = new Script(source);
  const folder = mkdtempSync(join(tmpdir(), 'typst-repr-'));
  const exports = ['blog-0.10', 'report-0.15', 'slides-0.13'].map((name) => `corpus/exports/${name}.json`);
  const args = ['upgrade', ...exports, '--quiet', '--out-dir', folder];
  const exitCode = await script.runInThisContext()(createRequire(resolve('package.json')), '.', args);
  rmSync(folder, { recursive: true });
  if (exitCode !== 0) throw new Error('the built command cannot upgrade the corpus');
  return script.createCachedData();
}

async function bundle(name) {
  const result = await build({
    stdin: { contents: "export { main } from './dist/src/cli/main.js';", resolveDir: '.' },
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    legalComments: 'none',
    platform: 'node',
    target: 'node20',
    format: 'iife',
    globalName: 'command',
    external: ['fast-check', 'js-yaml'],
    supported: { 'dynamic-import': false },
    plugins: [trimImports(name === 'upgrade')],
    banner: { js: `${licenseNote}\n(function (require, packageRoot, args) {` },
    footer: { js: `return command.main(args, ${JSON.stringify(version)}, packageRoot);\n})` },
  });
  // ASCII loads faster. esbuild escapes everything but regular expressions, where an escape means the same.
  const source = result.outputFiles[0].text.replace(
    /[\u0080-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(`dist/bin/${name}.js`, source);
  writeFileSync(`dist/bin/${name}.cache`, await codeCacheOf(source));
  return result;
}

export async function buildCommand(toolkit) {
  await build({
    entryPoints: [toolkit],
    outfile: 'dist/bin/toolkit.cjs',
    format: 'cjs',
    minify: true,
    banner: { js: licenseNote },
  });
  copyFileSync('src/cli/launcher.cjs', 'dist/bin/typst-repr.cjs');
  chmodSync('dist/bin/typst-repr.cjs', 0o755);
  await bundle('upgrade');
  return bundle('all');
}

// Builds dist/bin/: the command's bundles, each with a code cache, and the launcher that runs them.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { installed, manifest } from './entries.mjs';
import { licenseNote } from './licenses.mjs';
import { textLoaders, toAscii } from './text.mjs';

/** The commands that scripts run again and again have smaller bundles. Any other call loads `all`. */
const commandsByBundle = {
  upgrade: ['upgrade'],
  files: ['downgrade', 'check', 'parse', 'print'],
  compiler: ['query', 'eval'],
  render: ['render'],
};

const trimImports = (commands) => ({
  name: 'trim-imports',
  setup(bundler) {
    const empty = { path: 'unused', namespace: 'empty' };
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'module.exports = {};' }));
    // The formal grammar has a file of its own, so that only an explanation reads it.
    bundler.onLoad({ filter: /formal.explain\.ts$/ }, () => ({
      contents: "export const { explain } = require('../explain.cjs');",
    }));
    // Commander imports this slow module for subcommands that are separate programs. We have none.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? empty : undefined,
    );
    // The program imports each command's code when that command runs.
    // Every bundle has `upgrade`, which fills its code cache.
    bundler.onResolve({ filter: /^\.\/commands\// }, ({ path }) =>
      commands && ![...commands, 'upgrade'].includes(basename(path, '.js')) ? empty : undefined,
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
    stdin: { contents: "export { main } from './src/cli/main.ts';", resolveDir: '.' },
    write: false,
    bundle: true,
    loader: textLoaders,
    minify: true,
    metafile: true,
    legalComments: 'none',
    platform: 'node',
    target: 'node20',
    format: 'iife',
    globalName: 'command',
    external: [...installed.filter((name) => name !== 'parsimmon'), '../explain.cjs'],
    supported: { 'dynamic-import': false },
    plugins: [trimImports(commandsByBundle[name])],
    banner: { js: `${licenseNote}\n(function (require, packageRoot, args) {` },
    footer: { js: `return command.main(args, ${JSON.stringify(manifest.version)}, packageRoot);\n})` },
  });
  const source = toAscii(result.outputFiles[0].text);
  writeFileSync(`dist/bin/${name}.js`, source);
  writeFileSync(`dist/bin/${name}.cache`, await codeCacheOf(source));
  return result;
}

export async function buildCommand() {
  mkdirSync('dist/bin', { recursive: true });
  writeFileSync('dist/bin/typst-repr.cjs', readFileSync('src/cli/launcher.cjs'), { mode: 0o755 });
  writeFileSync('dist/bin/bundles.json', JSON.stringify(commandsByBundle));
  for (const name of Object.keys(commandsByBundle)) await bundle(name);
  return bundle('all');
}

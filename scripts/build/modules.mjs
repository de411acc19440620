// Builds dist/src/ and dist/grammar/: the library file by file, which lets bundlers prune it, and its types.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { entries, installed } from './entries.mjs';
import { licenseNote } from './licenses.mjs';
import { textLoaders } from './text.mjs';

const compiled = 'dist/compiled';

/** Checking the types would double the time, and is the job of `npm run typecheck`. */
async function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const child = spawn(process.execPath, [tsc, '--noCheck', '--outDir', compiled], { stdio: 'inherit' });
  const [exitCode] = await once(child, 'exit');
  if (exitCode !== 0) throw new Error('tsc failed');
}

const isText = (path) => extname(path) in textLoaders;

const importsOf = (file) =>
  [
    ...readFileSync(join(compiled, file), 'utf8').matchAll(
      /^(?:import|export) (?:[^'";=]*from )?'([^']+)';$|\bimport\(["'](\.[^"']+)["']\)/gm,
    ),
  ].map(([, declared, inline]) => declared ?? inline);

/** The compiled files with this extension that the entries lead to. The command's own are not among them. */
function reachable(extension) {
  const files = new Set(entries.map((entry) => join(entry + extension)));
  for (const file of files)
    for (const path of importsOf(file))
      if (path.startsWith('.') && !isText(path))
        files.add(join(dirname(file), path.replace(/\.js$/, extension)));
  return [...files];
}

const isBundled = (path) =>
  isText(path) ||
  (!path.startsWith('.') && !isBuiltin(path) && !installed.some((name) => `${path}/`.startsWith(`${name}/`)));

const keepOwnModulesApart = {
  name: 'keep-own-modules-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ importer, kind, path, resolveDir }) => {
      if (isText(path)) return { path: resolve(relative(compiled, resolveDir), path) };
      return kind === 'entry-point' || importer.includes('node_modules')
        ? undefined
        : { path, external: true };
    });
  },
};

export async function buildModules() {
  await compile();
  for (const file of reachable('.d.ts'))
    for (const folder of ['dist', 'dist/cjs']) cpSync(join(compiled, file), join(folder, file));
  const files = reachable('.js');
  for (const file of files) cpSync(join(compiled, file), join('dist', file));

  // With `require`, Chevrotain's bundle waits for the first call before it runs.
  const withLibraries = files.filter((file) => importsOf(file).some(isBundled));
  writeFileSync(
    join(compiled, 'grammar/formal/toolkit.js'),
    "export const loadChevrotain = () => require('chevrotain');",
  );
  const result = await build({
    entryPoints: withLibraries.map((file) => `./${join(compiled, file)}`),
    outbase: compiled,
    outdir: 'dist',
    bundle: true,
    loader: textLoaders,
    minify: true,
    metafile: true,
    format: 'esm',
    external: [...installed, 'node:*'],
    plugins: [keepOwnModulesApart],
    banner: { js: licenseNote },
  });
  rmSync(compiled, { recursive: true });
  return result;
}

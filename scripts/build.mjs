// Builds dist/: the library file by file, so that bundlers can prune it, and the command as one file, so that it
// starts quickly.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = { js: '// Third-party code. Its licences are in THIRD-PARTY-LICENSES.txt.' };
const toolkit = 'dist/grammar/formal/toolkit.js';

/** Replaces a module by a bundle of `contents`, and gives the folders of the packages in it. */
async function inline(outfile, contents) {
  const stdin = { contents, resolveDir: '.' };
  const { metafile } = await build({
    stdin,
    outfile,
    banner,
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
  });
  rmSync(outfile.replace(/js$/, 'd.ts'));
  return Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
}

/** As installed, Chevrotain and culori are hundreds of modules, and importing them takes half a second. */
async function inlineSlowImports() {
  const culori = 'dist/src/convert/culori.js';
  const folders = new Set([
    // `require` makes the bundle wait for the first call before it runs.
    ...(await inline(toolkit, "export const loadChevrotain = () => require('chevrotain');")),
    ...(await inline(culori, readFileSync(culori, 'utf8'))),
  ]);
  const notices = [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
}

async function bundleCommand() {
  const outfile = 'dist/bin/typst-repr.cjs';
  const contents = `require('./dist/src/cli/main.js')
    .main(process.argv.slice(2), ${JSON.stringify(version)}, require('node:path').join(__dirname, '../..'))
    .then((exitCode) => (process.exitCode = exitCode));`;
  // Chevrotain gets a file of its own, so that only an explanation reads it.
  const keepToolkitApart = (it) =>
    it.onResolve({ filter: /toolkit\.js$/ }, () => ({ path: './toolkit.cjs', external: true }));
  await build({
    entryPoints: [toolkit],
    outfile: 'dist/bin/toolkit.cjs',
    format: 'cjs',
    minify: true,
    banner,
  });
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    supported: { 'dynamic-import': false },
    plugins: [{ name: 'toolkit', setup: keepToolkitApart }],
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync(outfile, 0o755);
  for (const folder of ['cli', 'fuzz', 'io/yaml']) rmSync(`dist/src/${folder}`, { recursive: true });
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
await inlineSlowImports();
await bundleCommand();
const { taggedSchema } = await import('../dist/src/tagged/schema.js');
writeFileSync('dist/schema.json', `${JSON.stringify(taggedSchema(), null, 2)}\n`);

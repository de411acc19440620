// Builds dist/: the library file by file, so that bundlers can prune it, and the command as one file, so that it
// starts quickly.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const toolkit = 'dist/grammar/formal/toolkit.js';

/** Chevrotain as one file that runs on first use. As installed, importing it takes a third of a second. */
async function inlineChevrotain() {
  const { metafile } = await build({
    stdin: { contents: "export const loadChevrotain = () => require('chevrotain');", resolveDir: '.' },
    outfile: toolkit,
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    banner: { js: '// Chevrotain and what it needs. Their licences are in THIRD-PARTY-LICENSES.txt.' },
  });
  const folders = new Set(
    Object.keys(metafile.inputs).map((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0]),
  );
  const notices = [...folders].filter(Boolean).map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n\n'));
  rmSync(toolkit.replace(/js$/, 'd.ts'));
}

async function bundleCommand() {
  const outfile = 'dist/bin/typst-repr.cjs';
  const contents = `require('./dist/src/cli/main.js')
    .main(process.argv.slice(2), ${JSON.stringify(version)}, require('node:path').join(__dirname, '../..'))
    .then((exitCode) => (process.exitCode = exitCode));`;
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    packages: 'external',
    supported: { 'dynamic-import': false },
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync(outfile, 0o755);
  rmSync('dist/src/cli', { recursive: true });
  rmSync('dist/src/fuzz', { recursive: true });
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
await inlineChevrotain();
await bundleCommand();
const { taggedSchema } = await import('../dist/src/tagged/schema.js');
writeFileSync('dist/schema.json', `${JSON.stringify(taggedSchema(), null, 2)}\n`);

// Builds dist/playground.html: one file that holds the page, its worker and its examples.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licensesOf } from './licenses.mjs';

const file = 'dist/playground.html';

const bundle = (entry, options) =>
  build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: 'none',
    ...options,
  });

/** The modules that playground/modules.d.ts declares. */
const texts = (workerCode) => ({
  name: 'texts',
  setup(bundler) {
    bundler.onResolve({ filter: /^(corpus|worker):/ }, ({ path }) => ({ path, namespace: 'text' }));
    bundler.onLoad({ filter: /./, namespace: 'text' }, ({ path }) => ({
      contents:
        path === 'worker:code' ? workerCode : readFileSync(path.replace('corpus:', 'corpus/exports/')),
      loader: 'text',
    }));
  },
});

export async function buildPlayground() {
  const buffer = './playground/worker/node-buffer.ts';
  const worker = await bundle('playground/worker/index.ts', {
    inject: [buffer],
    alias: { 'node:buffer': buffer },
  });
  const page = await bundle('playground/page/index.tsx', { plugins: [texts(worker.outputFiles[0].text)] });
  const style = await bundle('playground/page/style.css');

  // Inside a script, the start of an HTML comment changes where the script ends.
  const script = page.outputFiles[0].text.replaceAll('<!--', '\\x3c!--');
  const licenses = licensesOf([worker, page]).replace(/--+!?>/g, '');
  const html = readFileSync('playground/index.html', 'utf8')
    .replace('{{hash}}', `sha256-${createHash('sha256').update(script).digest('base64')}`)
    .replace('<!-- style -->', () => `<style>${style.outputFiles[0].text}</style>`)
    .replace(
      '<!-- script -->',
      () => `<script>${script}</script>\n<!-- Third-party code:\n\n${licenses}\n-->`,
    );
  mkdirSync('dist', { recursive: true });
  writeFileSync(file, html);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildPlayground();
  console.log(`Open this file in a browser:\n${resolve(file)}`);
}

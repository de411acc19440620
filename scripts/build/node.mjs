// Builds the library for Node, where every module that a program loads costs it time: as ES modules in dist/node/,
// and as CommonJS in dist/cjs/. The entries share one chunk, so a class is the same through each of them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { entries, installed } from './entries.mjs';
import { licenseNote } from './licenses.mjs';
import { textLoaders, toAscii } from './text.mjs';

/** Stands for `require` until the bundling is over, since esbuild would follow the real one. */
const requireLater = 'requireLater';

const fewModules = {
  name: 'few-modules',
  setup(bundler) {
    // What is imported on demand counts as an entry too.
    const entryFiles = [...entries, 'src/io/yaml/index'].map((entry) => resolve(`${entry}.ts`));
    // esbuild makes a chunk for each set of entries that share code. If all import the main one, its code is one chunk.
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      entryFiles.includes(path)
        ? { contents: `import 'main-entry';${readFileSync(path)}`, loader: 'ts' }
        : undefined,
    );
    bundler.onResolve({ filter: /^main-entry$/ }, () => ({
      path: resolve('src/index.ts'),
      sideEffects: true,
    }));
    // The formal grammar is read only for an explanation.
    bundler.onLoad({ filter: /formal.explain\.ts$/ }, () => ({
      contents: `export const explain = (...args) => ${requireLater}('../../explain.cjs').explain(...args);`,
    }));
    // To `import` a CommonJS package, Node first starts a parser of its own that looks for the exports.
    bundler.onResolve({ filter: /^parsimmon$/ }, ({ path }) => ({ path, namespace: 'required' }));
    bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `export default ${requireLater}('${path}');`,
    }));
  },
};

const formats = {
  'dist/node': {
    format: 'esm',
    // To `import` node:module would load all its lazy parts.
    prelude: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);\n",
  },
  'dist/cjs': { format: 'cjs', prelude: "'use strict';\n" },
};

export async function buildForNode() {
  const result = await build({
    entryPoints: entries.map((entry) => `${entry}.ts`),
    outbase: '.',
    outdir: 'dist',
    chunkNames: 'src/shared-[hash]',
    write: false,
    bundle: true,
    loader: textLoaders,
    splitting: true,
    metafile: true,
    legalComments: 'none',
    logOverride: { 'ignored-bare-import': 'silent' },
    platform: 'node',
    target: 'node20',
    format: 'esm',
    external: installed,
    plugins: [fewModules],
  });
  for (const { path, text } of result.outputFiles)
    for (const [folder, { format, prelude }] of Object.entries(formats)) {
      const { code } = await transform(text, {
        format,
        platform: 'node',
        // Most of the time of an import goes to reading the code. Names stay, for stack traces.
        minifySyntax: true,
        minifyWhitespace: true,
        lineLimit: 120,
        define: { [requireLater]: 'require' },
      });
      const file = join(folder, relative('dist', path));
      const hasPrelude = format === 'cjs' || text.includes(requireLater);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${licenseNote}\n${hasPrelude ? prelude : ''}${toAscii(code)}`);
    }
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  return result;
}

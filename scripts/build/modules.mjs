// Builds dist/src/ and dist/grammar/ for bundlers: the library file by file, which lets them prune it.
import { extname } from 'node:path';
import { build, transform } from 'esbuild';
import { chevrotainFile, toolkitImporting } from './chevrotain.mjs';
import { entries, splitIntoModules } from './entries.mjs';
import { fromRoot, specifier, write } from './files.mjs';
import { licenseNote } from './licenses.mjs';
import { textLoaders } from './text.mjs';

const settings = {
  outbase: '.',
  outdir: 'dist',
  ...splitIntoModules,
  target: 'es2023',
  // Some libraries have a variant for browsers that needs `document`, which a worker and a server lack.
  platform: 'neutral',
  mainFields: ['module', 'main'],
};

/** The source files that the entries lead to. The command's own are not among them. */
async function libraryFiles() {
  const entryPoints = entries.map((entry) => `${entry}.ts`);
  const { metafile } = await build({ ...settings, entryPoints, packages: 'external' });
  return Object.keys(metafile.inputs).filter((file) => file.endsWith('.ts'));
}

const keepOwnModulesApart = {
  name: 'keep-own-modules-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ importer, kind, path }) =>
      kind === 'entry-point' || importer.includes('node_modules') || extname(path) in textLoaders
        ? undefined
        : { path, external: true },
    );
    bundler.onLoad({ filter: /formal.toolkit\.ts$/ }, () => ({
      contents: toolkitImporting(specifier('dist/grammar/formal/toolkit.js', chevrotainFile)),
    }));
  },
};

export async function buildModules() {
  const result = await build({
    ...settings,
    entryPoints: await libraryFiles(),
    chunkNames: 'src/shared-[hash]',
    plugins: [keepOwnModulesApart],
  });
  for (const { path, text: linked } of result.outputFiles) {
    // esbuild has every file import the chunk of its helpers, used or not.
    const text = linked.replace(/^import "[./\w]*shared-\w+\.js";\n/gm, '');
    const { inputs } = result.metafile.outputs[fromRoot(path)];
    // Minifying drops the marks of pure calls, which pruning needs. So our own code stays as it is.
    if (Object.keys(inputs).some((input) => input.includes('node_modules')))
      write(path, (await transform(text, { format: 'esm', minify: true, banner: licenseNote })).code);
    else write(path, text);
  }
  return result;
}

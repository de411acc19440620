// Cuts the library and the command into chunks for Node. They are few, since each file that loads costs time.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { chevrotainFile } from './chevrotain.mjs';
import { entries, splitIntoModules } from './entries.mjs';
import { fromRoot } from './files.mjs';

/** Stands for `require` until the bundling is over, since esbuild would follow the real one. */
export const requireLater = 'requireLater';

/** Large parts of the main entry that are read only at the first call. These modules export nothing but functions. */
const deferred = [
  'grammar/formal/explain.ts',
  'grammar/formal/near-miss.ts',
  'src/content/plain-text.ts',
  'src/source/to-typst.ts',
];

const functionsOf = (file) => readFileSync(file, 'utf8').match(/(?<=^export (?:function|const) )\w+/gm);

/** Every chunk is in one folder. */
const chunkOf = (file) => `${basename(file, '.ts')}.js`;

const callers = (names, chunk) =>
  `let loaded; const load = () => (loaded ??= ${requireLater}('./${chunk}'));` +
  names.map((name) => `export const ${name} = (...args) => load().${name}(...args);`).join('');

const virtual = (path, contents) => ({
  path,
  namespace: 'virtual',
  pluginData: { contents, resolveDir: resolve('.') },
});

/**
 * esbuild makes a chunk for each set of entries that share code. So all import the main entry, whose code is then one
 * chunk, and all of the command's import `upgrade`.
 */
function entryFor(file) {
  const common = file.startsWith('src/cli/')
    ? ['src/index.ts', 'src/cli/commands/upgrade.ts']
    : ['src/index.ts'];
  return virtual(
    file,
    `${common.map((other) => `import 'whole:${other}';`).join('')} export * from 'whole:${file}';`,
  );
}

const fewChunks = {
  name: 'few-chunks',
  setup(bundler) {
    bundler.onLoad({ filter: /./, namespace: 'virtual' }, ({ pluginData }) => pluginData);
    bundler.onResolve({ filter: /^whole:/ }, ({ path }) => ({
      path: resolve(path.slice('whole:'.length)),
      sideEffects: true,
    }));
    bundler.onResolve({ filter: /^\..*\.[jt]s$/ }, ({ importer, kind, path, resolveDir }) => {
      if (importer.includes('node_modules')) return undefined;
      const file = fromRoot(resolve(resolveDir, path)).replace(/\.js$/, '.ts');
      if (kind === 'entry-point' || kind === 'dynamic-import') return entryFor(file);
      if (file === 'grammar/formal/toolkit.ts')
        return virtual('toolkit', callers(['loadChevrotain'], basename(chevrotainFile)));
      if (deferred.includes(file))
        return virtual(`deferred ${file}`, callers(functionsOf(file), chunkOf(file)));
      return undefined;
    });
    // Commander imports this slow module for subcommands that are separate programs. We have none.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? virtual('unused', 'module.exports = {};') : undefined,
    );
  },
};

/** The chunks as ES modules, by their path in the build, and what went into them. */
export async function cutIntoChunks() {
  const { outputFiles, metafile } = await build({
    entryPoints: [
      ...entries.map((entry) => ({ in: `./${entry}.ts`, out: entry })),
      ...deferred.map((file) => ({ in: `./${file}`, out: `src/${basename(file, '.ts')}` })),
      { in: './src/cli/main.ts', out: 'src/command' },
    ],
    outdir: '.',
    chunkNames: 'src/[name]-[hash]',
    ...splitIntoModules,
    platform: 'node',
    target: 'node20',
    plugins: [fewChunks],
  });
  return { chunks: new Map(outputFiles.map(({ path, text }) => [fromRoot(path), text])), metafile };
}

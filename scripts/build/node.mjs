// Builds dist/node/: the code that `require`, `import` and the command all run, so a class is the same through each.
// It is CommonJS, which test runners can require and which a code cache can hold.
import { posix } from 'node:path';
import { transform } from 'esbuild';
import { cachedRequire } from '../../src/cli/cached-require.cjs';
import { cutIntoChunks, requireLater } from './chunks.mjs';
import { entries, usesDualPackage } from './entries.mjs';
import { specifier, target, write } from './files.mjs';
import { licenseNote } from './licenses.mjs';
import { toAscii } from './text.mjs';

const entryFiles = entries.map((entry) => `${entry}.js`);
const chunkImports = /^import (?:(\{[^}]*\}) from )?"(\.[^"]+)";$/gm;
const exportList = /^export \{([^}]*)\};\n$(?![^])/m;

// esbuild's own CommonJS calls a getter at every use of another chunk's name, which slows both the start and the walk.
// Each name is read once here, so no module may assign to a variable that it exports.
const toRequire = (names, path, load = requireLater) =>
  `${names ? `const ${names.replaceAll(' as ', ': ')} = ` : ''}${load}("${path}");`;
const toExports = (_, names) =>
  `Object.assign(exports, {${names.replace(/(\S+) as ([^,\s]+)/g, '$2: $1')}});`;

async function writeChunk(file, text, format) {
  const { code } = await transform(text, {
    format,
    platform: 'node',
    supported: { 'dynamic-import': format === 'esm' },
    define: { [requireLater]: 'require' },
  });
  // Most of the time of an import goes to reading the code. With no format given, the names of functions stay.
  const small = await transform(code, { minify: format === 'cjs', lineLimit: 120 });
  write(`dist/node/${file}`, `${licenseNote}\n'use strict';\n${toAscii(small.code)}`);
}

function writeCommonJs([file, text]) {
  const code = text.replace(chunkImports, (_, names, path) => toRequire(names, path));
  return writeChunk(file, entryFiles.includes(file) ? code : code.replace(exportList, toExports), 'cjs');
}

const toMjs = (file) => file.replace(/\.js$/, '.mjs');

/**
 * To `import` node:module would load all its lazy parts. The last line never runs: it leads a tool that traces a
 * deployment's files to the chunks.
 */
const loaderIn = (file) => `
  const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const load = (${cachedRequire})(require, require('node:path').join(import.meta.dirname, '${specifier(file, 'src')}'));
  load.asCommonJs = () => import('./${posix.basename(file)}');`;

/** For `import`, an entry is an ES module that requires the same chunks. */
async function writeModuleEntries(chunks) {
  const files = new Set(entryFiles);
  for (const file of files) {
    const text = chunks.get(file).replace(chunkImports, (statement, names, path) => {
      if (!usesDualPackage(chunks.get(target(file, path))))
        return toRequire(names, `./${posix.basename(path)}`, 'load');
      files.add(target(file, path));
      return statement.replace(path, toMjs(path));
    });
    await writeChunk(toMjs(file), loaderIn(file) + '\n' + text, 'esm');
  }
}

export async function buildForNode() {
  const { chunks, metafile } = await cutIntoChunks();
  await Promise.all([...[...chunks].map(writeCommonJs), writeModuleEntries(chunks)]);
  write('dist/node/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  return { metafile };
}

// Builds the one copy of Chevrotain, which stands in for grammar/formal/toolkit.ts in both builds of the library.
// As installed, Chevrotain is hundreds of modules, and importing them takes a third of a second.
import { build } from 'esbuild';
import { licenseNote } from './licenses.mjs';

export const chevrotainFile = 'dist/node/src/chevrotain.js';

const globalName = "globalThis[Symbol.for('typst-repr.chevrotain')]";

/** The toolkit for bundlers. Some, such as Vite's development server, run CommonJS as if it were an ES module. */
export const toolkitImporting = (path) => `
  import * as commonJs from '${path}';
  export const loadChevrotain = () => (commonJs.loadChevrotain ?? ${globalName})();`;

export const buildChevrotain = () =>
  build({
    // With `require`, the bundled code waits for the first call before it runs.
    stdin: { contents: "provide(() => require('chevrotain'));", resolveDir: '.' },
    outfile: chevrotainFile,
    bundle: true,
    minify: true,
    metafile: true,
    legalComments: 'none',
    format: 'iife',
    banner: {
      js: `${licenseNote}
const provide = (load) => typeof exports === 'object' ? (exports.loadChevrotain = load) : (${globalName} = load);`,
    },
  });

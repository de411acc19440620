// Where scripts/install/compilers.sh puts each real command line. Typst 0.12 has none.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const toolsFolder = process.env.TYPST_REPR_TOOLS ?? join(homedir(), '.cache/typst-repr');

const fromConda = (version) => join(toolsFolder, `typst-${version}/bin/typst`);

export const commandLines = new Map([
  ['0.9', fromConda('0.9.0')],
  ['0.10', fileURLToPath(new URL('node_modules/typst-0.10/.typst/bin/typst', import.meta.url))],
  ['0.11', fromConda('0.11.1')],
  ['0.13', fromConda('0.13.1')],
  ['0.14', fromConda('0.14.2')],
  ['0.15', fromConda('0.15.1')],
]);

// Builds dist/.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { buildChevrotain } from './chevrotain.mjs';
import { buildCommand } from './command.mjs';
import { buildDeclarations } from './declarations.mjs';
import { write } from './files.mjs';
import { licensesOf } from './licenses.mjs';
import { buildModules } from './modules.mjs';
import { buildForNode } from './node.mjs';
import { buildPlayground } from './playground.mjs';

rmSync('dist', { recursive: true, force: true });
const bundles = await Promise.all([buildForNode(), buildModules(), buildChevrotain()]);
await Promise.all([buildCommand(), buildPlayground()]);
buildDeclarations();
write('dist/THIRD-PARTY-LICENSES.txt', licensesOf(bundles));
write('dist/schema.json', execFileSync(process.execPath, ['dist/bin/typst-repr.cjs', 'schema']));

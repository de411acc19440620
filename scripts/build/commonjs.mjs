// Copies the library to dist/cjs/ as CommonJS. Node can `require` the ES modules, but Jest and TypeScript's
// `node16` mode cannot.
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const folders = ['grammar', 'src'];

export async function buildCommonJs() {
  for (const folder of folders) cpSync(`dist/${folder}`, `dist/cjs/${folder}`, { recursive: true });
  const files = folders.flatMap((folder) =>
    readdirSync(`dist/${folder}`, { recursive: true }).map((file) => join('dist', folder, file)),
  );
  const entryPoints = files.filter((file) => file.endsWith('.js'));
  await build({ entryPoints, outdir: 'dist/cjs', outbase: 'dist', format: 'cjs', platform: 'node' });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
}

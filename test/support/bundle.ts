import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** A minified browser script that puts these exports of the built package in the global `typstRepr`. */
export function bundleOf(names: string) {
  const stdin = { contents: `export ${names} from 'typst-repr';`, resolveDir: root };
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    globalName: 'typstRepr',
  }).outputFiles[0].text;
}

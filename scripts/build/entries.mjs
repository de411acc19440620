// What the package offers, and what it leaves to npm.
import { readdirSync, readFileSync } from 'node:fs';
import { textLoaders } from './text.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The library's entry points, without their extension. */
export const entries = [
  ...readdirSync('src').flatMap((file) =>
    file.endsWith('.ts') ? `src/${file.slice(0, -'.ts'.length)}` : [],
  ),
  'grammar/index',
];

/** The packages that a user has installed. Any other that the code imports is bundled. */
const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** What the two builds of the library ask of esbuild alike. */
export const splitIntoModules = {
  write: false,
  bundle: true,
  splitting: true,
  metafile: true,
  loader: textLoaders,
  legalComments: 'none',
  format: 'esm',
  external: [...installed, 'node:*'],
};

/**
 * Zod and fast-check each come as two copies, one for `import` and one for `require`. Our code that uses them must
 * get the same copy as the user's, so it too is written in both forms.
 */
export const usesDualPackage = (code) => /from ["'](?:zod|fast-check)["'/]/.test(code);

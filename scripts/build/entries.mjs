// What the package offers, and what it leaves to npm.
import { readdirSync, readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The library's entry points, without their extension. */
export const entries = [
  ...readdirSync('src').flatMap((file) =>
    file.endsWith('.ts') ? `src/${file.slice(0, -'.ts'.length)}` : [],
  ),
  'grammar/index',
];

/** The packages that a user has installed. Any other that the code imports is bundled. */
export const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies, zod: '' });

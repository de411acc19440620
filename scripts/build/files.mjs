import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, posix, relative } from 'node:path';

export function write(file, content, options) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content, options);
}

/** What the file `from` writes to import the file `to`. */
export const specifier = (from, to) => `./${posix.relative(posix.dirname(from), to)}`.replace('./../', '../');

/** The file that `from` means by a relative specifier. */
export const target = (from, path) => posix.join(posix.dirname(from), path);

/** A path from the project's root, with slashes on every system. */
export const fromRoot = (path) => relative('.', path).replaceAll('\\', '/');

// The real command lines, which scripts/install/compilers.sh installs.
import { spawnSync } from 'node:child_process';
import { commandLines } from '../../corpus/generator/command-lines.mjs';

export { commandLines };

export const compilerReleases = [...commandLines.keys()];

/** What Typst itself gives for these arguments. */
export function typst(release, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(commandLines.get(release), args, {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const examplePath = (name: string): string =>
  fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

/** Runs an example in JavaScript or TypeScript as a user would. It needs the package to be built. */
export function runExample(name: string, args: string[] = []): SpawnSyncReturns<string> {
  const loader = name.endsWith('.ts') ? ['--import', 'tsx'] : [];
  return spawnSync(process.execPath, [...loader, examplePath(name), ...args], { encoding: 'utf8' });
}

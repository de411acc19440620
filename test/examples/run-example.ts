import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const examplePath = (name: string): string =>
  fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

/** Runs an example as a user would. Those in JavaScript need the package to be built. */
export function runExample(name: string, args: string[] = [], input?: string): SpawnSyncReturns<string> {
  const program = name.endsWith('.py') ? 'python3' : process.execPath;
  return spawnSync(program, [examplePath(name), ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

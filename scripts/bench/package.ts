// The package as npm installs it.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { row } from './setting.js';

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

const bytesIn = (folder: string): number =>
  sum(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => statSync(join(parentPath, name)).size),
  );

/** The folders of what a user gets with the package, at the versions of the lock file. */
function dependencyFolders(): string[] {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  return Object.keys(packages).filter(
    (folder) => folder && !packages[folder].dev && !packages[folder].devOptional,
  );
}

export function benchInstall(): void {
  const report = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const bytes = JSON.parse(report)[0].unpackedSize + sum(dependencyFolders().map(bytesIn));
  row('Installed size, with dependencies', bytes / 1000, ' kB', { atMost: 9000 });
}

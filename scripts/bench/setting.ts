// What the parts of the benchmark share: a folder, the commands, and the table.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'typst-repr-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const scratchFile = (name: string): string => join(folder, name);

export const node = process.execPath;
export const bareNode = [node, '-e', '0'];
export const ours = (...args: string[]): string[] => [node, 'dist/bin/typst-repr.cjs', ...args];

const firstRelease = '693c6e2';
let releaseCommand: string | null | undefined;

function buildRelease(): string | null {
  const archive = spawnSync('git', ['archive', firstRelease], { maxBuffer: 1 << 28 });
  if (archive.status !== 0) return null;
  const cwd = scratchFile('release');
  mkdirSync(cwd);
  execFileSync('tar', ['x'], { cwd, input: archive.stdout });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  execFileSync('npm', ['run', '--silent', 'build'], { cwd });
  return join(cwd, 'dist/bin/typst-repr.cjs');
}

/** The same command of release 1.0.0, or none where git lacks it. */
export function released(...args: string[]): string[][] {
  if (releaseCommand === undefined) releaseCommand = buildRelease();
  return releaseCommand === null ? [] : [[node, releaseCommand, ...args]];
}

/** Prints a row. `NaN` stands for a side that could not be run. A missed target makes the exit code 1. */
export function row(
  name: string,
  measured: number,
  unit: string,
  target: { atMost?: number; atLeast?: number } = {},
): void {
  const { atMost, atLeast } = target;
  const isMissed = measured > (atMost ?? Infinity) || measured < (atLeast ?? -Infinity);
  const goal = atMost ? `at most ${atMost}` : atLeast ? `at least ${atLeast}` : 'none';
  const figure = Number.isNaN(measured) ? 'not run' : measured.toFixed(unit === '×' ? 2 : 0) + unit;
  console.log(`| ${name} | ${figure} | ${goal}${isMissed ? ', MISSED' : ''} |`);
  if (isMissed) process.exitCode = 1;
}

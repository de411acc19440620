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

export const lastRelease = { version: '1.1.0', commit: 'd510443' };
let releaseCommand: string | null | undefined;

function buildRelease(): string | null {
  const archive = spawnSync('git', ['archive', lastRelease.commit], { maxBuffer: 1 << 28 });
  if (archive.status !== 0) return null;
  const cwd = scratchFile('release');
  mkdirSync(cwd);
  execFileSync('tar', ['x'], { cwd, input: archive.stdout });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
  execFileSync('npm', ['run', '--silent', 'build'], { cwd });
  return join(cwd, 'dist/bin/typst-repr.cjs');
}

/** The same command of the last release, or none where git lacks it. */
export function released(...args: string[]): string[][] {
  if (releaseCommand === undefined) releaseCommand = buildRelease();
  return releaseCommand === null ? [] : [[node, releaseCommand, ...args]];
}

/** How far a ratio may be past its bound, since it moves by that much from one run to the next. */
const noise = 1.1;

/** The names of the rows that were past their bounds. */
export const regressions: string[] = [];

/** Prints a row. `NaN` stands for a side that could not be run. */
export function row(
  name: string,
  measured: number,
  unit: string,
  { atMost, atLeast }: { atMost?: number; atLeast?: number } = {},
): void {
  const room = unit === '×' ? noise : 1;
  const isPast = measured > (atMost ?? Infinity) * room || measured < (atLeast ?? -Infinity) / room;
  const bound = atMost ? `at most ${atMost}` : atLeast ? `at least ${atLeast}` : 'none';
  const figure = Number.isNaN(measured) ? 'not run' : measured.toFixed(unit === '×' ? 2 : 0) + unit;
  console.log(`| ${name} | ${figure} | ${bound}${isPast ? ', PAST IT' : ''} |`);
  if (isPast) regressions.push(name);
}

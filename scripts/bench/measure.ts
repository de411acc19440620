// Times whole processes. The sides of a comparison take turns, so that a busy moment hits them alike.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { fileURLToPath } from 'node:url';

export interface Measurement {
  seconds: number;
  /** Peak resident memory, for Node programs. */
  megabytes: number;
}

const peakReporter = fileURLToPath(new URL('report-peak.cjs', import.meta.url));

export const median = (numbers: number[]): number =>
  numbers.toSorted((one, other) => one - other)[numbers.length >> 1]!;

function once([program, ...args]: string[], reportsPeak: boolean): Measurement {
  const output = openSync(devNull, 'w');
  const env = reportsPeak
    ? { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(peakReporter)}` }
    : process.env;
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program!, args, {
    env,
    stdio: ['ignore', output, 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds, megabytes: (Number(/peak kB (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6 };
}

/** The best time and the median peak of each command. Other work on the machine only ever adds time. */
export function compare(commands: string[][], runs: number, reportsPeak = true): Measurement[] {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => once(command, reportsPeak)));
  return commands.map((_, side) => ({
    seconds: Math.min(...rounds.map((round) => round[side]!.seconds)),
    megabytes: median(rounds.map((round) => round[side]!.megabytes)),
  }));
}

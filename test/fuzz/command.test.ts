import { describe, expect, test } from '@jest/globals';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { families } from '../../src/fuzz/families.js';
import { cliPath, run, scratch } from '../support/cli.js';
import { isRunning } from '../support/processes.js';

const directory = scratch();

const node = `"${process.execPath}"`;
const planted = (bug: string): string => `${node} test/fuzz/readers/planted.mjs ${bug} "${cliPath}"`;
const unruly = (habit: string): string => `sh test/fuzz/readers/unruly.sh ${habit}`;

/** A later flag overrides these. The timeout is long so that a busy machine is no hang. */
const fuzz = (...flags: string[]): ReturnType<typeof run> =>
  run(['fuzz', '--seed', '1', '--count', '300', '--timeout', '60', ...flags]);

const inputsIn = (report: string): string[] =>
  [...report.matchAll(/^ {2}input +(.*)$/gm)].map((found) => JSON.parse(found[1]!) as string);

async function eventually(condition: () => boolean): Promise<boolean> {
  for (let tries = 0; tries < 1000 && !condition(); tries++) await setTimeout(50);
  return condition();
}

describe('a correct reader passes', () => {
  test.each([
    ['this package, on its own laws', []],
    ['parse --lines', ['--against', `${node} "${cliPath}" parse --lines`]],
    ['one that orders keys otherwise, and leaves out repr', ['--against', planted('restyled')]],
  ])('%s', (_, flags) => {
    const { status, stdout, stderr } = fuzz(...flags, '--count', '1500');
    for (const family of families) expect(stdout).toMatch(new RegExp(`^${family} +\\d{2,} +0 +100%$`, 'm'));
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  test('one that buffers, ends lines in CRLF and leaves the last one open', () => {
    expect(fuzz('--against', unruly('buffer'), '--only', 'direction').status).toBe(0);
  });
});

describe('a planted bug is caught and shrunk', () => {
  test.each([
    ['dropped-em', 'length', 'dimension: wrong $.em in a value of type length', /^1em$/],
    ['ignored-minus', 'angle', 'dimension: wrong $.deg in a value of type angle', /^−1deg$/],
    ['lost-alpha', 'color', 'color: wrong $.alpha in a value of type color', /^luma\(0%, 0%\)$/],
    [
      'missed-wrapping',
      'datetime',
      'time: null for a value of type datetime',
      /^datetime\(\n(?: {2}\w+: [01],\n){6}\)$/,
    ],
    [
      'lenient-spaces',
      'fraction',
      'dimension: a value for a string that no release prints',
      /^\s?0\w*%?\s?$/,
    ],
  ])('%s', (bug, type, heading, shrunk) => {
    const { status, stdout } = fuzz('--against', planted(bug), '--only', type);
    expect(stdout).toContain(heading);
    expect(inputsIn(stdout.slice(stdout.indexOf(heading)))[0]).toMatch(shrunk);
    expect(status).toBe(1);
  });

  test('in few starts of the reader, however many kinds of failure there are', () => {
    const log = join(directory, 'starts');
    const { stdout } = fuzz(
      '--against',
      `echo >> "${log}"; sed 's/.*/null/'`,
      '--only',
      'dimension,color,stroke,time',
    );
    expect(inputsIn(stdout)).toEqual(expect.arrayContaining(['0%', 'luma(0)', 'duration()']));
    expect(readFileSync(log, 'utf8').length).toBeLessThanOrEqual(12);
  });
});

test('the printed command replays a run whose seed was random', () => {
  const first = run(['fuzz', '--against', "sed 's/.*/null/'", '--only', 'ratio', '--count', '200']);
  const flags = /^Replay: typst-repr (.*)$/m.exec(first.stdout)![1];
  const again = spawnSync(`${node} "${cliPath}" ${flags}`, { shell: true, encoding: 'utf8' });
  expect(again.stdout).toBe(first.stdout);
  expect([first.status, again.status]).toEqual([1, 1]);
});

describe('a reader that misbehaves on some strings', () => {
  test.each([
    ['crash', 'the reader crashes', 'cannot read downwards'],
    ['buffer-crash', 'the reader crashes', 'exit code 3'],
    ['skip', 'the reader writes too few lines', 'lines in: 1, lines out: 0'],
    ['repeat', 'the reader writes too many lines', 'lines in: 1, lines out: 2'],
    ['rubbish', 'the answer is not JSON', '\\u001b[2Joops'],
  ])('%s', (habit, summary, detail) => {
    const { status, stdout, stderr } = fuzz('--against', unruly(habit), '--only', 'direction');
    expect(stdout).toContain(`keyword: ${summary}`);
    expect(stdout).toContain(detail);
    expect(inputsIn(stdout)).toEqual(['ttb']);
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  });

  test('hang, after buffering its answers', () => {
    const { status, stdout } = fuzz(
      '--against',
      unruly('buffer-hang'),
      '--only',
      'direction',
      '--timeout',
      '2',
    );
    expect(stdout).toMatch(
      /keyword: the reader hangs \(1 case\)\n {2}input +"ttb"\n {2}found +no answer within 2 s/,
    );
    expect(status).toBe(1);
  });
});

describe('a reader that is broken whatever its input', () => {
  test.each([
    ['no-such-reader', 'the reader cannot be started'],
    ['yes null', 'the reader writes too many lines'],
    ['cat /dev/zero', 'the reader writes endless output'],
    [`${unruly('buffer')}; exit 3`, 'the reader crashes'],
  ])('%s', (command, summary) => {
    const { status, stdout, stderr } = fuzz('--against', command, '--only', 'direction');
    expect(stdout).toMatch(new RegExp(`^${summary}\\n {2}found .*, even on an empty input$`, 'm'));
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  });

  test('is killed with its children when it hangs', async () => {
    const pids = join(directory, 'hung');
    const { stdout } = fuzz(
      '--against',
      `sleep 600 & echo $! >> "${pids}"; wait`,
      '--only',
      'auto',
      '--timeout',
      '2',
    );
    expect(stdout).toContain('the reader hangs');
    const children = readFileSync(pids, 'utf8').trim().split('\n');
    expect(await eventually(() => !children.some(isRunning))).toBe(true);
  });

  test('is killed with its children when the run is interrupted', async () => {
    const pid = join(directory, 'interrupted');
    const reader = `sleep 600 & echo $! > "${pid}.new"; mv "${pid}.new" "${pid}"; wait`;
    const command = spawn(process.execPath, [cliPath, 'fuzz', '--against', reader, '--only', 'auto']);
    expect(await eventually(() => existsSync(pid))).toBe(true);
    const child = readFileSync(pid, 'utf8').trim();
    expect(isRunning(child)).toBe(true);
    command.kill('SIGINT');
    await once(command, 'exit');
    expect(await eventually(() => !isRunning(child))).toBe(true);
  });
});

test.each([
  [['--only', 'colour'], 'expected a family or a type, found "colour"; the families are dimension, color'],
  [['--only', 'gradient', '--typst', '0.8'], 'Typst 0.8 has no gradient values'],
  [['--against', ' '], 'expected a command after --against'],
  [['--timeout', '0'], '--timeout'],
])('%j is a wrong call', (flags, message) => {
  const { status, stdout, stderr } = fuzz(...flags);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { cliPath, scratch } from '../support/cli.js';
import { isRunning } from '../support/processes.js';
import { answersText, standIn } from './stand-in.js';

const hangs = { plain: 'exec sleep 100', wrapper: 'exec sleep 100', probe: 'exec sleep 100' };

function start(typst, args, env = process.env) {
  const cwd = scratch({ 'a.typ': '', 'b.typ': '', 'c.typ': '' });
  // The limit keeps SIGQUIT from leaving a core file.
  const line = ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath, cliPath, 'query', ...args, '<x>'];
  const child = spawn('sh', [...line, '-o', 'out.json', ...typst.flags], { cwd, env });
  return { child, cwd, exit: once(child, 'exit') };
}

async function survivorsOf(typst) {
  const running = () => typst.calls().filter(({ pid }) => isRunning(pid));
  for (let tries = 0; tries < 200 && running().length > 0; tries++) await sleep(20);
  return running();
}

test.each([
  ['SIGINT', ['a.typ']],
  ['SIGQUIT', ['a.typ']],
  ['SIGINT', ['--each', '.', '--jobs=2']],
])('%s stops every compiler of %j, and leaves no file', async (signal, args) => {
  const typst = standIn('0.10.0', hangs);
  const { child, cwd, exit } = start(typst, args);
  await Promise.all([typst.started('plain'), typst.started('wrapper')]);
  child.kill(signal);
  expect(await exit).toEqual([null, signal]);
  expect(await survivorsOf(typst)).toEqual([]);
  expect(readdirSync(cwd)).toEqual(['a.typ', 'b.typ', 'c.typ']);
});

test.each([
  ['--version', ['a.typ']],
  ['--version', ['--each', '.']],
  ['eval', ['a.typ']],
])('Ctrl-C just as `typst %s` ends is not lost, for %j', async (word, args) => {
  const preload = fileURLToPath(new URL('interrupt.cjs', import.meta.url));
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, INTERRUPT_AT: word };
  expect(await start(standIn('0.15.1', answersText), args, env).exit).toEqual([null, 'SIGINT']);
});

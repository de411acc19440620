// Law 4: a signal stops the run, in every format, and leaves the old file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cliPath } from '../support/cli.js';
import { archive } from './support.js';

// Each takes many seconds, so a run that ends by its signal, and with the old file, was cut short.
const inputs = {
  'items.json': `[${'{"a":"1pt"},'.repeat(4_000_000)}1]`,
  'one.json': `{"a":[${'{"a":"1pt"},'.repeat(4_000_000)}1]}`,
  'items.yaml': '- a: 1pt\n'.repeat(1_500_000),
  'one.yaml': `a:\n${'- a: 1pt\n'.repeat(1_500_000)}`,
};

const moments = fc.sample(
  fc.tuple(fc.constantFrom('SIGINT', 'SIGTERM', 'SIGHUP'), fc.integer({ min: 150, max: 900 })),
  { seed: 4, numRuns: 8 },
);

test.each(moments.map((moment, index) => [Object.keys(inputs)[index % 4], ...moment]))(
  '%s, with %s after %i ms',
  async (name, signal, delay) => {
    const file = archive(name, inputs[name]);
    const child = spawn(process.execPath, [cliPath, 'upgrade', name, '--in-place'], { cwd: file.cwd });
    const exit = once(child, 'exit');
    await sleep(delay);
    child.kill(signal);
    expect(await exit).toEqual([null, signal]);
    expect([readdirSync(file.cwd), file.read() === inputs[name]]).toEqual([[name], true]);
  },
);

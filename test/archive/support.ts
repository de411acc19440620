import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratch } from '../support/cli.js';

export const smallHeap = { NODE_OPTIONS: '--max-old-space-size=512' };

/** One file in a folder of its own, and the commands on it. */
export function archive(name, content, env = {}) {
  const cwd = scratch({ [name]: content });
  return {
    cwd,
    path: join(cwd, name),
    read: () => readFileSync(join(cwd, name), 'utf8'),
    run: (command, ...flags) => run([command, name, ...flags], { cwd, env }),
    inPlace: (command, ...flags) => run([command, name, '--in-place', ...flags], { cwd, env }),
  };
}

export const length = (pt) => `{"type":"length","pt":${pt},"em":0}`;
export const wrapped = (entries) => `{"type":"dictionary","entries":${entries}}`;

// Runs the `console` blocks of a page. What follows a `$` line is its output, and a block whose language is followed
// by a name, as in `json notes.json`, is a file for them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from '@jest/globals';
import { cliPath, scratch } from '../support/cli.js';
import { blocksOf } from './pages.js';

export const stepsOf = (page: string) =>
  blocksOf(page, 'console').flatMap(([, session]) => session.split(/^\$ /m).slice(1));

/** `folders` hold the programs that the steps call. */
export function expectSteps(page: string, steps: string[], folders: string[] = []) {
  const cwd = scratch(
    Object.fromEntries(blocksOf(page, '\\w+ (\\S+)').map(([, name, content]) => [name, content])),
  );
  mkdirSync(join(cwd, 'bin'));
  symlinkSync(cliPath, join(cwd, 'bin/typst-repr'));
  const env = { ...process.env, PATH: [join(cwd, 'bin'), ...folders, process.env.PATH].join(delimiter) };
  expect(steps.length).toBeGreaterThan(0);
  const found = steps.map((step) => {
    const [command] = step.split('\n');
    const { stdout, stderr } = spawnSync('sh', ['-c', command], { cwd, env, encoding: 'utf8' });
    // Typst puts spaces that do not break into references, and a page shows those as any other.
    return `${command}\n${stdout}${stderr}`.replaceAll('\u00a0', ' ');
  });
  expect(found).toEqual(steps);
}

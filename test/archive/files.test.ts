import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs';
import { expect, test } from '@jest/globals';
import { cliPath, run, scratch } from '../support/cli.js';
import { smallHeap } from './support.js';

const [old, tagged] = ['["1pt"]\n', '[{"type":"length","pt":1,"em":0}]\n'];

const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(`${folder}/${name}`).isFile())
      .map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]),
  );

test('--out-dir keeps the tree, and passes over what is not an export', () => {
  const cwd = scratch({
    'in/a.json': old,
    'in/deep/b.yml': '- 1pt\n',
    'in/notes.txt': old,
    'in/.git/c.json': old,
    'in/node_modules/d.json': old,
  });
  for (let round = 0; round < 2; round++) {
    expect(
      run(['upgrade', 'in', '--out-dir', 'in/out', '--to', 'json', '--compact'], { cwd }).stderr,
    ).toMatch(/^upgraded 2 files/);
    expect(contents(`${cwd}/in/out`)).toEqual({ 'a.json': tagged, 'deep/b.json': tagged });
  }
});

test('--in-place keeps modes and links, and a second run rewrites nothing', () => {
  const cwd = scratch({ 'a.json': old });
  chmodSync(`${cwd}/a.json`, 0o640);
  symlinkSync('a.json', `${cwd}/A-link.json`);
  expect(run(['upgrade', '.', '--in-place', '--force'], { cwd }).status).toBe(0);
  const { mode, ino } = statSync(`${cwd}/a.json`);
  expect([mode & 0o777, lstatSync(`${cwd}/A-link.json`).isSymbolicLink()]).toEqual([0o640, true]);
  expect(run(['upgrade', '.', '--in-place'], { cwd }).status).toBe(0);
  expect([statSync(`${cwd}/a.json`).ino, contents(cwd)]).toEqual([
    ino,
    { 'a.json': tagged, 'A-link.json': tagged },
  ]);
  run(['downgrade', '.', '--in-place'], { cwd });
  expect(contents(cwd)['a.json']).toBe(old);
});

test('--in-place passes over configuration files in a folder, unless they are named', () => {
  const configuration = {
    'package.json': '{"name":"a"}\n',
    'site/tsconfig.build.json': '{"include":[]}\n',
    'site/mkdocs.yml': 'nav: []\n',
  };
  const cwd = scratch({ ...configuration, 'packages.json': old });
  const { status, stderr } = run(['upgrade', '.', '--in-place'], { cwd });
  expect([status, contents(cwd)]).toEqual([0, { ...configuration, 'packages.json': tagged }]);
  expect(stderr).toContain(
    'passed over 3 configuration files: package.json, site/mkdocs.yml, site/tsconfig.build.json',
  );

  expect(run(['upgrade', 'site', '--in-place'], { cwd }).status).toBe(0);
  run(['upgrade', '.', './package.json', '--in-place'], { cwd });
  expect(contents(cwd)['package.json']).toBe('{"type":"dictionary","entries":{"name":"a"}}\n');
});

test('bad files stay whole, are named, and do not stop the others', () => {
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `k${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : '1pt')}]\n`,
  ).join('');
  const bad = {
    'bomb.yaml': bomb,
    'comment.yaml': '- 1pt # mine\n',
    'deep.json': '['.repeat(1e6),
    'deep.yaml': '['.repeat(1e6),
    'empty.json': '',
    'truncated.json': '["1pt", {"a',
  };
  const cwd = scratch({ ...bad, 'z.json': old });
  const { status, stderr } = run(['upgrade', '.', 'missing.json', '--in-place'], {
    cwd,
    env: smallHeap,
  });
  expect(status).toBe(1);
  expect(contents(cwd)).toEqual({ ...bad, 'z.json': tagged });
  expect(stderr).toContain(`7 files failed: ${Object.keys(bad).join(', ')}, missing.json\n`);
  for (const cause of [
    'aliases to expand',
    'without comments',
    'levels of nesting',
    'an empty file',
    'cut short',
    'cannot read missing.json: no such file',
  ])
    expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  [['a/x.json', 'b/x.json', '--out-dir', 'out'], 'would both be written to out/x.json'],
  [['b', '--out-dir', 'out', '--to', 'json'], 'would both be written to out/x.json'],
  [['a', 'b/x.json', '--out-dir', 'b'], 'would be written over the input b/x.json'],
])('%j is refused before anything is written', (args, message) => {
  const files = { 'a/x.json': old, 'b/x.json': old, 'b/x.yaml': '- 1pt\n' };
  const cwd = scratch(files);
  expect(run(['upgrade', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(contents(cwd)).toEqual(files);
});

const large = `[${'{"a":"1pt"},'.repeat(2_000_000)}1]`;

test.each(['SIGKILL', 'SIGTERM'])('%s during --in-place leaves the input whole', async (signal) => {
  const cwd = scratch({ 'a.json': large });
  const watcher = watch(cwd);
  const child = spawn(process.execPath, [cliPath, 'upgrade', 'a.json', '--in-place'], { cwd });
  await once(watcher, 'change');
  child.kill(signal);
  watcher.close();
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(readFileSync(`${cwd}/a.json`, 'utf8') === large).toBe(true);
  // Only a kill that cannot be caught may leave its hidden draft.
  const counted = readdirSync(cwd).filter((name) => signal !== 'SIGKILL' || !name.startsWith('.'));
  expect(counted).toEqual(['a.json']);
});

test('a write that fails, as on a full disk, leaves the input whole', () => {
  const cwd = scratch({ 'a.json': large });
  const limited = [
    '-c',
    'trap "" XFSZ; ulimit -f 64; exec "$@"',
    'sh',
    process.execPath,
    cliPath,
    'upgrade',
    'a.json',
    '--in-place',
  ];
  expect(spawnSync('sh', limited, { cwd, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: 'error: cannot write a.json: file too large\n',
  });
  expect([readdirSync(cwd), readFileSync(`${cwd}/a.json`, 'utf8') === large]).toEqual([['a.json'], true]);
});

test.each(['/dev/stdout', '/dev/fd/1'])('-o %s adds to a log, and does not replace it', (output) => {
  const cwd = scratch({ 'a.json': old, log: 'earlier\n' });
  spawnSync(
    'sh',
    ['-c', 'exec "$@" >> log', 'sh', process.execPath, cliPath, 'upgrade', 'a.json', '-o', output],
    { cwd },
  );
  expect(contents(cwd).log).toBe(`earlier\n${tagged}`);
});

test.each([
  [['sub', '--out-dir', ''], 'expected a path, found an empty string'],
  [['a.json', '--hints', 'h.json', '-o', 'h.json'], 'over the hints file'],
])('%j is a wrong call, and changes nothing', (args, message) => {
  const files = { 'a.json': old, 'sub/a.json': '["2pt"]', 'h.json': '{}' };
  const cwd = scratch(files);
  expect(run(['upgrade', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(contents(cwd)).toEqual(files);
});

test('--in-place leaves a read-only file, and says when hard links part', () => {
  const cwd = scratch({ 'a.json': old, 'b.json': old });
  chmodSync(`${cwd}/a.json`, 0o444);
  linkSync(`${cwd}/b.json`, `${cwd}/link`);
  expect(run(['upgrade', '.', '--in-place'], { cwd }).stderr).toMatch(/read-only file[^]*1 other hard link/);
  expect(contents(cwd)).toEqual({ 'a.json': old, 'b.json': tagged, link: old });
});

// Only root can give a file away.
(process.getuid() === 0 ? test : test.skip)("--in-place keeps another user's file theirs", () => {
  const cwd = scratch({ 'a.json': old });
  chownSync(`${cwd}/a.json`, 1234, 5678);
  chmodSync(`${cwd}/a.json`, 0o660);
  run(['upgrade', 'a.json', '--in-place'], { cwd });
  expect([statSync(`${cwd}/a.json`), contents(cwd)]).toMatchObject([
    { uid: 1234, gid: 5678, mode: 0o100660 },
    { 'a.json': tagged },
  ]);
});

const inShell = (line, cwd) =>
  spawnSync('bash', ['-c', line, 'bash', process.execPath, cliPath], { cwd, encoding: 'utf8' });

test.each(['upgrade --in-place /dev/fd/3 3<a.json', 'upgrade a.json >>a.json'])(
  '`%s` does not add to its input',
  (line) => {
    const cwd = scratch({ 'a.json': old });
    expect([inShell(`"$@" ${line}`, cwd).status, contents(cwd)]).toEqual([1, { 'a.json': old }]);
  },
);

test('a check that fails exits 1 although nobody reads its report', () => {
  expect(
    inShell('set -o pipefail; "$@" check --strict a.json | true', scratch({ 'a.json': old })).status,
  ).toBe(1);
});

test('a tagged value of 30 MB is refused within a 512 MB heap', () => {
  const input = `{"type":"length","pt":[${'{},'.repeat(10_000_000)}{}]}`;
  for (const command of ['upgrade', 'downgrade', 'check', 'print'])
    expect(run([command], { input, env: smallHeap })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: expected at most/),
    });
});

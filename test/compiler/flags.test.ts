// Which words reach Typst, and how its failures reach the user.
import { spawnSync } from 'node:child_process';
import { openSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { evaluate, query, queryEach } from '../../src/compiler.js';
import { cliPath, run, scratch } from '../support/cli.js';
import { isRunning } from '../support/processes.js';
import { answersText, failing, printed, probed, standIn } from './stand-in.js';

const cwd = realpathSync(scratch({ 'main.typ': '', '-x.typ': '' }));
const main = join(cwd, 'main.typ');

describe('the command', () => {
  test.each([
    ['main.typ <x> --field value --one', 'query --field=value --one -- main.typ <x>'],
    ['--field value -- -x.typ <x>', 'query --field=value -- -x.typ <x>'],
    ['main.typ <x> -j 3', 'query --jobs=3 -- main.typ <x>'],
    ['--input a=1 main.typ --input=b=2 <x>', 'query --input=a=1 --input=b=2 -- main.typ <x>'],
    ['main.typ --color never <x> --cert c', '--color=never --cert=c query -- main.typ <x>'],
    ['main.typ --new=1 <x> -- --newer 2', 'query --new=1 --newer 2 -- main.typ <x>'],
    ['main.typ <x> --pretty --strict -q --plain-dictionaries', 'query -- main.typ <x>'],
  ])('query %s', (line, passed) => {
    const typst = standIn('0.14.2', answersText);
    expect(run(['query', ...typst.flags, ...line.split(' ')], { cwd })).toMatchObject({
      status: 0,
      stdout: '"1pt"\n',
    });
    expect(typst.calls('plain').map(({ args }) => args.join(' '))).toEqual([passed]);
  });

  test.each([[['--', '--1']], [['-1pt']], [['--', '-x']]])('eval %j', (words) => {
    const typst = standIn('0.15.1', { probe: 'exit 1', plain: printed(1) });
    expect(run(['eval', ...typst.flags, ...words]).stdout).toBe('1\n');
    expect(typst.calls('plain')[0].args).toEqual(['eval', '--', words.at(-1)]);
  });

  test('/dev/stdin is the file that the shell has opened', () => {
    const typst = standIn('0.14.2', answersText);
    const stdio = [openSync(main, 'r'), 'pipe', 'pipe'];
    spawnSync(process.execPath, [cliPath, 'query', '/dev/stdin', '<x>', ...typst.flags], { stdio });
    expect(typst.calls('plain')[0].args).toEqual(['query', '--', main, '<x>']);
  });

  test('a document on standard input reaches both runs', () => {
    const typst = standIn('0.14.2', answersText);
    run(['query', '-', '<x>', ...typst.flags], { input: 'a "b"' });
    expect(typst.calls('plain')[0].stdin).toBe('a "b"');
    expect(typst.calls('wrapper')[0].stdin).toContain('eval("a \\"b\\"", mode: "markup")');
  });

  test('`eval --format raw` writes what a Typst that has it writes', () => {
    const typst = standIn('0.15.1', { plain: "printf '1pt'" });
    expect(run(['eval', '"1pt"', '--format', 'raw', ...typst.flags])).toEqual({
      status: 0,
      stdout: '1pt',
      stderr: '',
    });
    expect(typst.calls('plain')[0].args).toEqual(['eval', '--format=raw', '--', '"1pt"']);
    expect(run(['eval', '1', '--format=raw', ...standIn('0.14.2').flags])).toMatchObject({
      status: 1,
      stderr: 'error: expected a Typst with `eval --format raw`, found 0.14.2\n',
    });
  });

  test('Typst 0.15.0 exits with 0 for a failing expression, and its message is still shown', () => {
    const { flags } = standIn('0.15.0', {
      probe: failing('error: in ours', 0),
      plain: failing('error: in yours', 0),
    });
    expect(run(['eval', 'nope', ...flags])).toEqual({ status: 1, stdout: '', stderr: 'error: in yours\n' });
  });

  test("Typst's exit code for a wrong call is ours", () => {
    const { flags } = standIn('0.15.1', { probe: failing('error: no such flag', 2) });
    expect(run(['eval', '1', '--nope', ...flags])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'error: no such flag\n',
    });
  });

  test('data that is nested too deeply has no line and column in the document', () => {
    const deep = Array(1001)
      .fill(0)
      .reduce((inner) => [inner], 1);
    const { flags } = standIn('0.15.1', { probe: probed(deep, [...Array(1001).fill(['array', 1]), 1]) });
    const { status, stderr } = run(['query', 'main.typ', '<x>', ...flags], { cwd });
    expect([status, stderr]).toEqual([
      1,
      'error: in the result, expected at most 1000 levels of nesting\n  ┌─ main.typ\n',
    ]);
  });
});

describe('the library', () => {
  test('options become flags, and the probe gets none that select', async () => {
    const typst = standIn('0.15.1', answersText);
    const options = {
      field: 'v',
      one: true,
      root: '/',
      inputs: { a: 'b=c' },
      args: ['--font-path', 'f', '--format=json'],
    };
    expect(await query(main, '<x>', { ...typst, ...options })).toBe('1pt');
    const [{ args }] = typst.calls('probe');
    expect(args.slice(0, -1)).toEqual([
      'eval',
      '--root=/',
      '--input=a=b=c',
      '--font-path=f',
      `--in=${main}`,
      '--',
    ]);
    expect(args.at(-1)).toMatch(
      /query\(eval\("<x>"\), \)\s+assert\(found.len\(\) == 1\)\s+found.filter.*"v".*\.first\(\)/,
    );
  });

  test('a long input is blamed, and not the compiler', async () => {
    const asked = query(main, '<x>', { ...standIn('0.15.1'), inputs: { a: 'x'.repeat(2_000_000) } });
    await expect(asked).rejects.toMatchObject({
      code: 'failed',
      message: expect.stringContaining('too long'),
    });
  });

  test.each([
    [{ inputs: { 'a=b': 'c' } }, 'without "=", found "a=b"'],
    [{ inputs: { a: '\0' } }, 'without a NUL character'],
    [{ args: ['--format', 'raw'] }, 'bare bytes'],
  ])('%j is refused', async (options, message) => {
    await expect(evaluate('1', { ...standIn('0.15.1'), ...options })).rejects.toThrow(message);
  });

  test.each([
    ["the document's path", () => query(undefined, '<x>')],
    ['a selector', () => query(main, { field: 'value' })],
    ['an expression', () => evaluate(1)],
    ["a document's path", () => queryEach([1], '<x>').next()],
  ])('%s has to be a string', async (what, call) => {
    await expect(call()).rejects.toThrow(`expected ${what} as a string`);
  });

  // Linux takes up to 128 KiB in one argument.
  (process.platform === 'linux' ? test : test.skip)(
    'an expression that fits only without the probe still runs',
    async () => {
      const warnings = [];
      const options = { ...standIn('0.15.1', answersText), onWarning: (text) => warnings.push(text) };
      expect(await evaluate('1'.padEnd(131_000), options)).toMatchObject({ type: 'length' });
      expect(warnings).toEqual([expect.stringContaining('could not tell the types')]);
    },
  );

  test.each([
    ['0.15.1', 'probe', { resolve: true }],
    ['0.14.2', 'plain', {}],
  ])('on %s, an abort rejects when only the wrapper still runs', async (version, kind, options) => {
    const typst = standIn(version, { ...answersText, wrapper: 'exec sleep 100' });
    const stopper = new AbortController();
    const asked = query(main, '<x>', { ...typst, ...options, signal: stopper.signal });
    const [[{ pid }]] = await Promise.all([typst.started(kind), typst.started('wrapper')]);
    while (isRunning(pid)) await sleep(10);
    await sleep(50);
    stopper.abort('enough');
    await expect(asked).rejects.toBe('enough');
  });

  test('the document `-` is a file', async () => {
    const typst = standIn('0.15.1', answersText);
    await query('-', '<x>', typst);
    await evaluate('1', { ...typst, in: '-' });
    expect(typst.calls('probe').map(({ args }) => args[1])).toEqual(['--in=./-', '--in=./-']);
  });

  test("a warning about the expression comes from the user's own line", async () => {
    const probe = `echo 'warning: <input-expression>:9' >&2; ${answersText.probe}`;
    const typst = standIn('0.15.1', {
      probe,
      plain: `echo 'warning: <input-expression>:1' >&2; ${answersText.plain}`,
    });
    const warnings = [];
    expect(await evaluate('x', { ...typst, onWarning: (text) => warnings.push(text) })).toBe('1pt');
    expect(warnings).toEqual(['warning: <input-expression>:1']);
  });

  test('a compiler that is killed is not started again', async () => {
    const typst = standIn('0.15.1', { probe: 'kill $$' });
    await expect(evaluate('1', typst)).rejects.toThrow('Typst was ended by SIGTERM');
    expect(typst.calls('plain')).toEqual([]);
  });
});

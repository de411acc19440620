import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { z } from 'zod';
import { CompilerError, queryEach, SchemaError } from '../../src/compiler.js';
import { cliPath, run, scratch } from '../support/cli.js';
import { isRunning } from '../support/processes.js';
import { dictionary, pt } from '../support/values.js';
import { failing, probed, standIn } from './stand-in.js';

// Each document here is shell code, which the stand-in runs.
const gives = (value) => probed(value, [value]);
const givesLength = probed('1pt', [['length', '1pt', { pt: 1, em: 0 }]]);
const waitsFor = (name) => `until [ -e "$here/${name}" ]; do sleep 0.01; done`;
const marks = (name) => `: > "$here/${name}"`;
const numbered = (count, script) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${100 + index}.typ`, script(index)]));

async function all(results) {
  const found = [];
  for await (const { file, ...rest } of results) found.push({ file: basename(file), ...rest });
  return found;
}

describe('queryEach', () => {
  test('gives results in order, though a later document finishes first, and asks the version once', async () => {
    const typst = standIn('0.15.1');
    const folder = scratch({
      'a.typ': `${waitsFor('b')}; ${gives('a')}`,
      'b.typ': `${gives('b')}; ${marks('b')}`,
    });
    expect(await all(queryEach(folder, '<x>', { ...typst, jobs: 2 }))).toEqual([
      { file: 'a.typ', result: 'a' },
      { file: 'b.typ', result: 'b' },
    ]);
    expect(typst.calls('version').length).toBe(1);
  });

  test.each([1, 3])('runs at most %i compilers at once', async (jobs) => {
    const script = (index) => `echo 1 >> "$here/load"; sleep 0.03; echo -1 >> "$here/load"; ${gives(index)}`;
    const typst = standIn('0.15.1');
    const results = await all(queryEach([scratch(numbered(12, script))], '<x>', { ...typst, jobs }));
    expect(results.map(({ result }) => result)).toEqual([...Array(12).keys()]);
    let running = 0;
    const loads = typst
      .read('load')
      .trim()
      .split('\n')
      .map((change) => (running += Number(change)));
    expect(Math.max(...loads)).toBeLessThanOrEqual(jobs);
  });

  test('a document that fails, or does not fit the schema, gives its error', async () => {
    const folder = scratch({ 'a.typ': failing('error: no'), 'b.typ': gives(1), 'c.typ': gives('c') });
    const results = await all(
      queryEach([folder, scratch()], '<x>', { ...standIn('0.15.1'), schema: z.string() }),
    );
    expect(results).toMatchObject([
      { file: 'a.typ', error: expect.any(CompilerError) },
      { file: 'b.typ', error: expect.any(SchemaError) },
      { file: 'c.typ', result: 'c' },
      { error: { message: 'the folder holds no .typ file' } },
    ]);
  });

  test('a warning comes with its file', async () => {
    const [folder, warnings] = [scratch({ 'a.typ': `echo 'warning: w' >&2; ${gives(1)}` }), []];
    await all(
      queryEach(folder, '<x>', { ...standIn('0.15.1'), onWarning: (...args) => warnings.push(args) }),
    );
    expect(warnings).toEqual([['warning: w', join(folder, 'a.typ')]]);
  });

  test('what would strike every document is thrown', async () => {
    const folder = scratch({ 'a.typ': failing('error: no such flag', 2) });
    await expect(all(queryEach(folder, '<x>', standIn('0.15.1')))).rejects.toMatchObject({ exitCode: 2 });
    await expect(all(queryEach(folder, '<x>', { compiler: '/no/typst' }))).rejects.toMatchObject({
      code: 'missing',
    });
    await expect(all(queryEach(folder, '<x>', { jobs: 0 }))).rejects.toThrow(RangeError);
  });

  test('a document that fails while another downloads its package is asked again', async () => {
    const folder = scratch({
      'a.typ': `[ -e "$here/tried" ] || { ${marks('tried')}; ${failing('error: in @preview/p:1.0.0')}; }; ${gives('a')}`,
      'b.typ': `echo 'downloading @preview/p:1.0.0' >&2; sleep 0.1; ${gives('b')}`,
    });
    const plain = failing('error: in @preview/p:1.0.0');
    const options = { ...standIn('0.15.1', { plain }), jobs: 2, onWarning() {} };
    expect((await all(queryEach(folder, '<x>', options))).map(({ result }) => result)).toEqual(['a', 'b']);
  });

  test.each(['break', 'abort'])('%s stops the compilers', async (way) => {
    const [typst, stopper] = [standIn('0.15.1'), new AbortController()];
    const folder = scratch(numbered(30, (index) => (index === 0 ? gives(0) : 'exec sleep 100')));
    const results = queryEach(folder, '<x>', { ...typst, jobs: 2, signal: stopper.signal });
    await results.next();
    await typst.started('probe', 3);
    if (way === 'break') await results.return();
    else {
      stopper.abort('enough');
      await expect(results.next()).rejects.toBe('enough');
    }
    expect(typst.calls('probe').map(({ pid }) => isRunning(pid))).toEqual([false, false, false]);
  });
});

describe('--each', () => {
  const cwd = scratch({
    'posts/b.typ': givesLength,
    'posts/a/é "c".typ': gives(' two\nlines\n\n'),
    'posts/.hidden.typ': gives(0),
    'posts/node_modules/d.typ': gives(0),
    'posts/notes.txt': gives(0),
    'bad.typ': failing('error: no'),
    '-x.typ': gives(2),
    func: gives('text'),
  });
  const { flags } = standIn('0.15.1');
  const each = (...args) => run(['query', '--each', ...flags, ...args], { cwd });
  const entries = { './posts/a/é "c".typ': ' two\nlines\n\n', './posts/b.typ': pt(1) };

  test.each([
    [[], dictionary(entries), undefined],
    [['--pretty'], dictionary(entries), 2],
    [['--plain-dictionaries'], entries, undefined],
    [['--plain-dictionaries', '--pretty'], entries, 2],
  ])('a folder gives its documents, with %j', (layout, data, indent) => {
    expect(each('./posts', '<x>', ...layout)).toEqual({
      status: 0,
      stdout: `${JSON.stringify(data, null, indent)}\n`,
      stderr: '2 documents typed by Typst 0.15.1: 1 certain, 0 guessed, 0 left in doubt\n',
    });
  });

  test('writes YAML', () => {
    expect(parse(each('./posts/', '<x>', '--to', 'yaml').stdout)).toEqual(dictionary(entries));
    each('./posts', '<x>', '--plain-dictionaries', '-o', 'out.yaml');
    expect(parse(readFileSync(join(cwd, 'out.yaml'), 'utf8'))).toEqual(entries);
  });

  test('paths keep their order, count once, and may follow `--`', () => {
    const { stdout } = each('--', 'posts/b.typ', '-x.typ', 'posts/b.typ', '<x>');
    expect(stdout).toBe(`${JSON.stringify(dictionary({ 'posts/b.typ': pt(1), '-x.typ': 2 }))}\n`);
  });

  test('eval takes any number of documents after --in', () => {
    const { stdout } = run(['eval', '1', '--in', 'func', 'posts/b.typ', '--each', '--in=-x.typ', ...flags], {
      cwd,
    });
    expect(Object.keys(JSON.parse(stdout).entries)).toEqual(['func', 'posts/b.typ', '-x.typ']);
  });

  test('a document named `func` does not make the result look like content', () => {
    expect(JSON.parse(each('func', '<x>', '--plain-dictionaries').stdout)).toEqual(
      dictionary({ func: 'text' }),
    );
  });

  test('a document that fails is named and left out', () => {
    expect(each('bad.typ', 'posts/b.typ', '<x>', '-q')).toEqual({
      status: 1,
      stdout: `${JSON.stringify(dictionary({ 'posts/b.typ': pt(1) }))}\n`,
      stderr: 'error: no\nerror: Typst failed\n  ┌─ bad.typ\n1 file failed: bad.typ\n',
    });
  });

  test.each([[[]], [['--pretty']], [['--to=yaml']], [['--to=yaml', '--plain-dictionaries']]])(
    'no result at all is an empty dictionary, with %j',
    (layout) => {
      const { status, stdout } = each('bad.typ', '<x>', ...layout);
      expect([status, parse(stdout)]).toEqual([1, layout.length > 1 ? {} : dictionary({})]);
    },
  );

  test('--jobs is ours, and does not reach Typst', () => {
    const typst = standIn('0.15.1');
    run(['query', '--each', 'func', '<x>', '-j', '1', ...typst.flags], { cwd });
    expect(typst.calls('probe')[0].args.slice(0, -1)).toEqual(['eval', '--in=func', '--']);
  });

  test.each([[['posts']], [['-', '<x>']], [['', '<x>']], [['posts', '<x>', '--jobs', 'many']]])(
    '%j is a wrong call',
    (args) => expect(each(...args)).toMatchObject({ status: 2, stdout: '' }),
  );

  test('the output never replaces a document', () => {
    expect(each('posts', '<x>', '-o', 'posts/b.typ').stderr).toContain('would replace the document');
    expect(readFileSync(join(cwd, 'posts/b.typ'), 'utf8')).toBe(givesLength);
  });

  test('a result is written before the last document is done', async () => {
    const typst = standIn('0.15.1');
    const folder = scratch({ 'a.typ': gives('a'), 'b.typ': `${waitsFor('seen')}; ${gives('b')}` });
    const child = spawn(process.execPath, [cliPath, 'query', '--each', '.', '<x>', ...typst.flags], {
      cwd: folder,
    });
    const [first] = await once(child.stdout, 'data');
    writeFileSync(join(dirname(typst.compiler), 'seen'), '');
    expect(String(first)).toBe('{"type":"dictionary","entries":{"./a.typ":"a"');
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});

// The runs that stand in for `typst eval` before 0.15.
import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { evaluate, query } from '../../src/compiler.js';
import { scratch } from '../support/cli.js';
import { pt } from '../support/values.js';
import { answersText, failing, standIn, wrapped } from './stand-in.js';

const cwd = realpathSync(scratch({ 'main.typ': '', 'sub/a b.typ': '' }));
const main = join(cwd, 'main.typ');

describe('the wrapper', () => {
  async function asked(version, scripts, options = {}, file = main) {
    const [typst, warnings] = [standIn(version, { ...answersText, ...scripts }), []];
    const result = await query(file, '<x>', {
      ...typst,
      onWarning: (text) => warnings.push(text),
      ...options,
    });
    return { result, warnings, calls: typst.calls };
  }

  test.each([
    [{}, join(cwd, 'sub'), '/a b.typ'],
    [{ root: cwd }, cwd, '/sub/a b.typ'],
  ])('includes the document from the root, given %j', async (options, root, path) => {
    const { calls } = await asked(
      '0.14.2',
      {},
      { ...options, field: 'v', one: true },
      join(cwd, 'sub/a b.typ'),
    );
    const [{ args, stdin }] = calls('wrapper');
    expect(args).toEqual(['query', `--root=${root}`, '--diagnostic-format=short', '--', '-', '<typst-repr>']);
    expect(stdin).toContain(`include "${path}"`);
  });

  test('is a hidden file up to 0.10, which is removed', async () => {
    const before = readdirSync(cwd);
    const { result, calls } = await asked('0.10.0');
    expect([result, readdirSync(cwd)]).toEqual(['1pt', before]);
    const [{ args, stdin }] = calls('wrapper');
    expect(args.at(-2)).toMatch(/\/\.typst-repr-\w+\.typ$/);
    expect(stdin).toContain('foreground: locate(');
  });

  test('moves from the foreground to the end on 0.11, if the document has its own', async () => {
    const wrapper = `grep -q foreground "$here/$$.stdin" || { ${answersText.wrapper}; }`;
    const { result, calls } = await asked('0.11.1', { wrapper });
    expect([result, calls('wrapper').length]).toEqual(['1pt', 2]);
  });

  test.each([
    ['gives no answer', '0.14.2', failing('error: no'), 'no answer'],
    [
      'is a pass behind',
      '0.14.2',
      `echo 'warning: layout did not converge within 5 attempts' >&2; ${answersText.wrapper}`,
      'does not settle',
    ],
    ['cannot run', '0.8.0', answersText.wrapper, 'Typst 0.8.0 cannot tell types'],
  ])('that %s leaves a guess and a warning', async (_, version, wrapper, reason) => {
    expect(await asked(version, { wrapper })).toMatchObject({
      result: pt(1),
      warnings: [expect.stringContaining(reason)],
    });
    await expect(asked(version, { wrapper }, { strict: true })).rejects.toThrow(reason);
  });

  test.each([
    ['is missing', join(cwd, 'none.typ'), 'cannot put a wrapper around the document'],
    ['is no file', cwd, 'the document is no file'],
  ])('is left out, with a warning, for a document that %s', async (_, file, reason) => {
    const { warnings, calls } = await asked('0.14.2', {}, {}, file);
    expect([warnings, calls('wrapper')]).toEqual([[expect.stringContaining(reason)], []]);
  });

  test('that downloads a package can make the plain query fail, which then runs again', async () => {
    const plain = `[ -e "$here/ran" ] || { : > "$here/ran"; exit 1; }; ${answersText.plain}`;
    const wrapper = `echo 'downloading @preview/a:1.0.0' >&2; ${answersText.wrapper}`;
    expect((await asked('0.14.2', { plain, wrapper })).result).toBe('1pt');
    await expect(asked('0.14.2', { plain })).rejects.toMatchObject({ code: 'failed', exitCode: 1 });
  });
});

describe('eval before 0.15', () => {
  const answer = wrapped(['"1pt"', ['1pt']]);

  test("gives the wrapper's export, and the document's warnings as the plain run words them", async () => {
    const wrapper = `echo 'main.typ:1:1: warning: short' >&2; echo '<stdin>:6:2: warning: mine' >&2; ${answer}`;
    const [typst, warnings] = [standIn('0.14.2', { wrapper, plain: 'echo "warning: long" >&2' }), []];
    expect(await evaluate('a\nb', { ...typst, in: main, onWarning: (text) => warnings.push(text) })).toBe(
      '1pt',
    );
    expect(warnings).toEqual(['<input-expression>:2:2: warning: mine\nwarning: long']);
    expect(typst.calls('wrapper')[0].stdin.split('\n').slice(4, 6)).toEqual(['a', 'b']);
  });

  test('says that a result is a pass behind', async () => {
    const wrapper = `echo 'warning: layout did not converge' >&2; ${answer}`;
    const typst = standIn('0.14.2', { wrapper, plain: ':' });
    await expect(evaluate('1', { ...typst, strict: true })).rejects.toThrow('the result of the pass before');
  });

  test("a document's error comes before the expression's", async () => {
    const wrapper = failing('<stdin>:5:0: error: of the expression');
    await expect(
      evaluate('1', standIn('0.14.2', { wrapper, plain: failing('error: of the document') })),
    ).rejects.toThrow(/^error: of the document$/);
    await expect(evaluate('1', standIn('0.14.2', { wrapper, plain: ':' }))).rejects.toThrow(
      /^<input-expression>:1:0: error: of the expression$/,
    );
  });

  test('is refused up to 0.10', async () => {
    await expect(evaluate('1', standIn('0.10.0'))).rejects.toMatchObject({ code: 'unsupported' });
  });
});

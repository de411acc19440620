import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { CompilerError, evaluate, query } from '../../src/compiler.js';
import { scratch } from '../support/cli.js';
import { commandLines, compilerReleases } from '../support/compilers.js';
import { dictionary, pt } from '../support/values.js';

const fileWith = (source) => join(scratch({ 'main.typ': source }), 'main.typ');

describe.each(compilerReleases)('Typst %s', (release) => {
  const compiler = commandLines.get(release);

  test('gives data as `upgrade` does: real infinities, bigints, and plain dictionaries on request', async () => {
    const file = fileWith(
      '#metadata((a: "1pt", b: 1pt, c: calc.inf, d: 9223372036854775807, e: (func: "space"))) <x>',
    );
    expect(
      await query(file, '<x>', { compiler, field: 'value', one: true, plainDictionaries: true }),
    ).toEqual({
      a: '1pt',
      b: pt(1),
      c: Infinity,
      d: 2n ** 63n - 1n,
      e: dictionary({ func: 'space' }),
    });
    expect(await query(file, '<none>', { compiler })).toEqual([]);
  });

  test("hands over Typst's warnings and errors", async () => {
    const warnings = [];
    await query(fileWith('**'), '<x>', { compiler, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([expect.stringContaining('no text within stars')]);
    const error = await query(fileWith('#nope'), '<x>', { compiler }).catch((error) => error);
    expect(error).toBeInstanceOf(CompilerError);
    expect(error).toMatchObject({
      code: 'failed',
      diagnostics: expect.stringMatching(/unknown variable: nope[^]*main\.typ:1:/),
    });
  });

  test('an abort rejects with its reason, and leaves no file', async () => {
    const file = fileWith('#for a in range(9999) { for b in range(99999) {} }');
    const signal = AbortSignal.timeout(300);
    await expect(query(file, '<x>', { compiler, signal })).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(readdirSync(join(file, '..'))).toEqual(['main.typ']);
  });
});

test('evaluate takes inputs and a document', async () => {
  const options = {
    compiler: commandLines.get('0.15'),
    in: fileWith('#metadata(2pt) <x>'),
    inputs: { size: '2pt' },
  };
  expect(await evaluate('(query(<x>).first().value, sys.inputs.size)', options)).toEqual([pt(2), '2pt']);
});

test('bytes past the stated size keep only their length', async () => {
  const sizes = '(65536, 65537).map(size => bytes((7,) * size))';
  const [within, past] = await evaluate(sizes, { compiler: commandLines.get('0.15') });
  expect(within.data).toEqual(Array(65_536).fill(7));
  expect(past).toEqual({ type: 'bytes', length: 65_537 });
});

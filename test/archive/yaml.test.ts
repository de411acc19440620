// Law 5: YAML means the same through a pipe or a file, as one document or many. What cannot be honoured is refused by name.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseAllDocuments, stringify } from 'yaml';
import { awkwardData } from '../support/awkward.js';
import { downgraded, upgraded, withLimits } from '../support/convert.js';

const plain = { guess: 'none', plainDictionaries: true };
const lines = (roots) => roots.map((root) => `${JSON.stringify(root)}\n`).join('');
const asJson = { to: 'json', compact: true };
const rootsOf = (json) =>
  json
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

const roots = fc.array(awkwardData, { minLength: 1, maxLength: 3 });
const delivery = fc.record({
  file: fc.constantFrom('-', 'a.yaml'),
  chunkLength: fc.constantFrom(1, 7, Infinity),
});
const sections = fc.record({ yamlSectionLength: fc.constantFrom(2, 16, 64, 4096) });

test('any roots come back through both kinds of YAML, however they are delivered and cut', () =>
  fc.assert(
    fc.asyncProperty(roots, delivery, sections, fc.boolean(), (data, via, small, plainDictionaries) =>
      withLimits(small, async () => {
        const options = { guess: 'none', plainDictionaries };
        const tagged = await upgraded(lines(data), { ...options, file: 'a.json', to: 'yaml' });
        const typst = await downgraded(tagged, { ...options, ...via });
        expect(typst).toBe(await downgraded(tagged, { ...options, file: 'a.yaml' }));
        expect(rootsOf(await downgraded(tagged, { ...options, ...via, ...asJson }))).toEqual(data);
        expect(rootsOf(await upgraded(typst, { ...plain, ...via, ...asJson }))).toEqual(data);
      }),
    ),
    { seed: 11, numRuns: Number(process.env.RUNS ?? 400) },
  ));

test("another library's YAML reads as that library reads it, wherever it is cut", () => {
  const style = fc.record({
    indent: fc.constantFrom(2, 3, 4),
    indentSeq: fc.boolean(),
    collectionStyle: fc.constantFrom('any', 'flow'),
    lineWidth: fc.constantFrom(0, 40),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'BLOCK_LITERAL'),
  });
  const words = fc.constantFrom(
    'a',
    'b c '.repeat(12) + 'd',
    'x\n- y\nz: 1',
    '[1, 2]',
    'k: v',
    '- a',
    3,
    null,
    [],
    {},
  );
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      words,
      fc.array(tie('data'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'b', '-c', 'd e', 'f\ng'), tie('data')),
    ),
  }));
  return fc.assert(
    fc.asyncProperty(
      fc.array(data, { minLength: 1, maxLength: 3 }),
      style,
      sections,
      (values, options, small) =>
        withLimits(small, async () => {
          const yaml = values
            .map((value) => `---\n${stringify({ value }, { ...options, aliasDuplicateObjects: false })}`)
            .join('');
          const expected = parseAllDocuments(yaml).map((document) => document.toJS());
          expect(rootsOf(await upgraded(yaml, { ...plain, ...asJson, chunkLength: 5 }))).toEqual(expected);
        }),
    ),
    { seed: 12, numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test.each([
  [
    'two roots that end in kept line breaks',
    '- |+\n  a\n\n\n---\n- |+\n  a\n\n\n',
    '["a\\n\\n"]\n["a\\n\\n"]\n',
  ],
  ['hex digits past 128 bits', `- 0x${'f'.repeat(40)}\n\n`, `["0x${'f'.repeat(40)}"]\n`],
  ['octal digits past 128 bits', `- 0o4${'0'.repeat(42)}\n\n`, `["0o4${'0'.repeat(42)}"]\n`],
  ['a root that looks like a date', '2024-01-02\n\n', '"2024-01-02"\n'],
  ['a root that looks like a boolean', 'yes\n\n', '"yes"\n'],
  ['a root float with an exponent', '1e21\n\n---\n1\n\n', '1e21\n1\n'],
  ['a root string with an escape that JSON lacks', '"a\\eb"\n\n', '"a\\u001bb"\n'],
  ['a first key with an escape', '"a\\tb": 1\n\n', '{"a\\tb":1}\n'],
  ['an empty root before another', '[]\n\n---\n- 1\n\n', '[]\n[1]\n'],
  ['a key `warning` with a list as text', 'warning: |-\n  - a\n  - b\n\n', '{"warning":"- a\\n- b"}\n'],
  ['a key `error` with a frame as text', 'error: |-\n  ┌─ a\n  b\n\n', '{"error":"┌─ a\\nb"}\n'],
])('%s goes through a pipe and back', async (_, yaml, json) => {
  expect(await upgraded(yaml, { ...plain, ...asJson })).toBe(json);
  expect(await downgraded(await upgraded(yaml))).toBe(yaml);
});

test.each([
  ['a: &x 1\n&x b: 2\nc: *x\n', '{"a":1,"b":2,"c":"b"}\n'],
  ['- 1\n---\n---\n- 2\n', '[1]\nnull\n[2]\n'],
  ['- !!float 1\n- !!int "0x10"\n- !!null\n- !!seq [!!map {}]\n', '[1.0,16,null,[{}]]\n'],
  ['%YAML 1.2\n---\n- yes\n', '["yes"]\n'],
  ['a:\r  - b\r', '{"a":["b"]}\n'],
])('%j is honoured', async (yaml, json) => {
  expect(await upgraded(yaml, { ...plain, ...asJson })).toBe(json);
});

test.each([
  ['a: !!int foo\n', 'expected what the tag `!!int` says, found "foo", at line 1'],
  ['a: !!bool 1\n', 'the tag `!!bool`'],
  ['a: !!str [b]\n', 'the tag `!!str` says, found a sequence'],
  ['a: !!seq b\n', 'the tag `!!seq`'],
  ['!!set a: 1\n', 'found `!!set`'],
  ['a: &x 1\nb: &x [*x]\n', 'an alias of a complete, earlier node'],
  ['- &x 1\n---\n- *x\n', 'an alias of a complete, earlier node, at line 3'],
  ['%YAML 1.1\n---\n- yes\n', 'the directive `%YAML 1.1`, at line 1'],
  ['%TAG !! tag:a,2000:\n---\n- !!int 1\n', 'the directive `%TAG`'],
  ['a:\n\tb: 1\n', 'found a tab, at line 2, column 1'],
  ['a:\n  b: 1\n\tc: 2\n', 'found a tab, at line 3, column 1'],
  ['a:\n\u00a0\u00a0b: 1\n', 'found a no-break space, at line 2, column 1'],
  ['- a: 1\n\u00a0\u00a0b: 2\n', 'found a no-break space, at line 2, column 1'],
  ['```yaml\n- 1pt\n```\n', 'found a Markdown code fence, at line 1'],
  ['Here:\n```json\n["1pt"]\n```\n', 'found a Markdown code fence, at line 2'],
  ['title = "a"\nwidth = "1pt"\n\n', 'found what looks like TOML'],
  ['[package]\nname = "a"\n', 'found what looks like TOML'],
  ['# a\n[[post]]\nday = 1\n', 'found what looks like TOML'],
  ['#set page(width: 1pt)\nHello *you*: a: b\n', 'found what looks like Typst source'],
  ['---\n', 'found an empty file'],
])('%j is refused by name', async (yaml, message) => {
  await expect(upgraded(yaml)).rejects.toThrow(message);
});

test('broken JSON on a pipe points to the flag for YAML', async () => {
  for (const input of ['"a\\eb"', '{a: 1}'])
    await expect(upgraded(input)).rejects.toMatchObject({ hint: 'if this is YAML, pass --from yaml' });
});

test.each([
  ['a.yaml', '- a: 1\n\n---\n- 2\n\n'],
  ['a.json', '[\n  {"a": 1}\n]\n[\n  2\n]\n'],
])('%s gives a .jsonl file one root on each line', async (file, input) => {
  expect(await upgraded(input, { ...plain, file, to: 'json', output: 'out.jsonl' })).toBe('[{"a":1}]\n[2]\n');
});

test('a fault has its line, though the text before it was parsed in many sections', () =>
  withLimits({ yamlSectionLength: 16 }, async () => {
    const yaml = `a:\n${'- b: 1pt\n'.repeat(20)}- b: soon\n${'- b: 1pt\n'.repeat(20)}`;
    await expect(upgraded(yaml, { as: ['$..b=length'] })).rejects.toThrow('line 22, column 6, $.a[20].b');
    await expect(upgraded(`${yaml}- [\n`)).rejects.toThrow(/invalid YAML.*line 44/);
  }));

// Runs the manual's examples. In `js` and `ts`, a comment after a statement is its value.
import { describe, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cliPath, root } from '../support/cli.js';
import { blocksOf, pages } from './pages.js';
import { expectSteps, stepsOf } from './sessions.js';

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = (language) => blocksOf(page, language);

  // An example that runs a compiler is only compiled, because these tests have none.
  const scripts = blocks('[jt]s').filter(([, code]) => !code.includes("'typst-repr/compiler'"));
  for (const [index, [, code]] of scripts.entries())
    test(`script ${index + 1}`, () => {
      const checked = code.replace(/^(.*); \/\/ (.*)$/gm, 'assert.deepStrictEqual($1, $2);');
      const input = transformSync(`import assert from 'node:assert';\n${checked}`, { loader: 'ts' }).code;
      expect(
        spawnSync(process.execPath, ['--input-type=module'], { cwd: root, input, encoding: 'utf8' }),
      ).toMatchObject({ status: 0, stderr: '' });
    });

  // The recipes need a compiler, and have tests of their own.
  const steps = page === 'docs/recipes.md' ? [] : stepsOf(page);
  if (steps.length > 0) test('the commands print what it shows', () => expectSteps(page, steps));

  test('its links lead to files and headings', () => {
    const links = [
      ...text.replace(/^```.*?^```/gms, '').matchAll(/\]\((?!https?:)([^)#\s`]*)(?:#([\w-]+))?\)/g),
    ].filter(([, file, anchor]) => anchor || /\.\w+$|\/$/.test(file));
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(root, dirname(page), file) : join(root, page);
      if (!existsSync(target) || !anchor) return !existsSync(target);
      const headings = readFileSync(target, 'utf8').match(/(?<=^#+ ).*/gm);
      return !headings.some(
        (heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-') === anchor,
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the README's before and after is what an upgrade gives", () => {
  const rows = [...readFileSync(join(root, 'README.md'), 'utf8').matchAll(/^\| `(.*)` +\| `(.*)` +\|$/gm)];
  const { stdout } = spawnSync(process.execPath, [cliPath, 'upgrade'], {
    input: rows.map((row) => row[1]).join('\n'),
    encoding: 'utf8',
  });
  expect([rows.length, stdout]).toEqual([4, rows.map((row) => row[2]).join('\n')]);
});

// The package as a user gets it, outside the checkout. These tests need the registry, and the install from git
// takes the last commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { root, scratch } from '../support/cli.js';
import { commandLines } from '../support/compilers.js';

const slow = 600_000;
// What `npm run` sets would point the inner npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_local_prefix|package_|lifecycle_)/.test(name),
  ),
);
const sh = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** A new project with these packages, and what npm warned of. */
function install(...sources) {
  const files = {
    'package.json': '{"private":true}',
    'export.json': '["1fr"]',
    'a.typ': '#metadata(1fr) <x>',
  };
  const folder = scratch(files);
  const { status, stderr } = spawnSync('npm', ['install', ...sources], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return { folder, warnings: stderr };
}

const fraction = '{"type":"fraction","fr":1}';
const compiler = ['--compiler', commandLines.get('0.15')];

function expectEveryCommand(folder) {
  const outputs = [
    [['query', 'a.typ', '<x>', '--field', 'value', ...compiler], fraction],
    [['eval', '1fr', ...compiler], fraction],
    [['upgrade', 'export.json'], fraction],
    [['downgrade', 'export.json'], '["1fr"]'],
    [['check', 'export.json'], '1 guessed'],
    [['render', 'export.json', '--content', 'markdown'], fraction],
    [['parse', '1fr'], fraction],
    [['print', '--source', fraction], '1fr'],
    [['models', '--lang', 'python'], 'class Fraction('],
    [['schema'], '"fraction"'],
    [['fuzz', '--count', '50', '--seed', '1'], 'Passed'],
  ];
  for (const [args, output] of outputs)
    expect(sh(folder, 'npx', '--no', 'typst-repr', ...args)).toContain(output);
  expect(existsSync(join(folder, 'node_modules/typst-repr/dist/playground.html'))).toBe(true);
}

let tarball;
let project;
beforeAll(() => {
  const folder = scratch();
  sh(root, 'npm', 'pack', '--pack-destination', folder);
  tarball = join(folder, readdirSync(folder)[0]);
  project = install(tarball, 'zod@4').folder;
}, slow);

test('publint and arethetypeswrong are clean', () => {
  expect(sh(root, 'npx', 'publint', '--strict', tarball)).toContain('All good');
  expect(sh(root, 'npx', 'attw', tarball)).toContain('No problems found');
});

test('every command works from the tarball', () => expectEveryCommand(project));

test('and from git', () => expectEveryCommand(install(`git+${pathToFileURL(root)}`).folder), slow);

test('users get no warning, no Zod, no compilers and no development tools', () => {
  const { folder, warnings } = install(tarball);
  expect(warnings).not.toContain('warn');
  const installed = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual([
    '@types',
    'argparse',
    'fast-check',
    'js-yaml',
    'parsimmon',
    'pure-rand',
    'typst-repr',
  ]);
  expect(existsSync(join(project, 'node_modules/typst-repr/corpus/generator'))).toBe(false);
});

const use = `
  const error = (() => { try { main.parse('12 pt'); } catch (error) { return error; } })();
  console.log(main.toHex(main.parse('luma(100%)')), error.offset, typeof stream.createUpgradeStream,
    grammar.grammar.ratio.parse('5%').value.percent, typeof arbitraries.anyValue().generate,
    typeof compiler.query, render.toHtml('a'), zod.length.parse('2pt').pt);`;
const entries = ['main', 'stream', 'grammar', 'arbitraries', 'compiler', 'render', 'zod'].map((name) => [
  name,
  name === 'main' ? 'typst-repr' : `typst-repr/${name}`,
]);

test.each([
  ['use.mjs', (name, path) => `import * as ${name} from '${path}';`],
  ['use.cjs', (name, path) => `const ${name} = require('${path}');`],
])('%s can use every entry', (file, load) => {
  writeFileSync(join(project, file), entries.map(([name, path]) => load(name, path)).join('\n') + use);
  expect(sh(project, process.execPath, file)).toBe('#ffffff 0 function 5 function function <p>a</p> 2\n');
});

test('the schema and the corpus resolve', () => {
  const script =
    "require('typst-repr/schema.json').$schema + fs.existsSync(require.resolve('typst-repr/corpus/values/color.jsonl'))";
  expect(sh(project, process.execPath, '-p', script)).toBe(
    'https://json-schema.org/draft/2020-12/schematrue\n',
  );
});

test('the types hold for ES modules and for CommonJS', () => {
  const source = `${entries.map(([name, path]) => `import * as ${name} from '${path}';`).join('\n')}
    export const pt: number = main.parse('1pt', { as: 'length' }).pt;
    // @ts-expect-error a length has no hex
    main.parse('1pt', { as: 'length' }).hex;
    export const rest = [stream.createUpgradeStream, grammar.grammar.length.map(({ em }) => em), arbitraries.anyValue];
    export const more = [compiler.query('a.typ', 'heading'), render.toHast('a').children, zod.length.parse('1pt').pt];`;
  for (const file of ['typed.mts', 'typed.cts']) writeFileSync(join(project, file), source);
  const options = [
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  ];
  expect(sh(project, join(root, 'node_modules/.bin/tsc'), ...options, 'typed.mts', 'typed.cts')).toBe('');
});

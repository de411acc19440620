// The package as a user gets it, outside the checkout. These tests need the registry, and the install from git
// takes the last commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { root, scratch } from '../support/cli.js';
import { commandLines } from '../support/compilers.js';
import { forNodeOnly, inferringProgram, outputOf, programOf, typedProgram, uses } from './programs.js';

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
    'export.yaml': '- 1fr\n',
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
    [['upgrade', 'export.yaml'], 'type: fraction'],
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
    '@standard-schema',
    '@types',
    'fast-check',
    'parsimmon',
    'pure-rand',
    'typst-repr',
  ]);
  expect(existsSync(join(project, 'node_modules/typst-repr/corpus/generator'))).toBe(false);
});

const node = (...args) => sh(project, process.execPath, ...args);

function save(file, source) {
  writeFileSync(join(project, file), source);
  return file;
}

describe('every entry works', () => {
  const all = Object.keys(uses);
  const withoutModuleSync = '--no-experimental-require-module';

  test('and none is left out here', () => {
    const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    const subpaths = Object.keys(exports).filter((path) => typeof exports[path] === 'object');
    expect(subpaths.map((path) => path.replace('.', 'typst-repr')).sort()).toEqual(all.toSorted());
  });

  describe.each([
    ['module-sync', 'mjs', [], 'dist/node/src/index.mjs'],
    ['module', 'mjs', ['--conditions=module'], 'dist/src/index.js'],
    ['default', 'mjs', [withoutModuleSync], 'dist/src/index.js'],
    // As a test runner does, which cannot require an ES module.
    ['require', 'cjs', [withoutModuleSync], 'dist/node/src/index.js'],
  ])('under the condition %s', (_, extension, flags, file) => {
    test('in Node', () => {
      const where =
        extension === 'mjs' ? "import.meta.resolve('typst-repr')" : "require.resolve('typst-repr')";
      expect(node(...flags, save(`where.${extension}`, `console.log(${where})`))).toContain(`${file}\n`);
      expect(node(...flags, save(`use.${extension}`, programOf(all, extension)))).toBe(outputOf(all));
    });

    test('in a worker', () => {
      const program = save(`use.${extension}`, programOf(all, extension));
      const start = save('start.cjs', `new (require('node:worker_threads').Worker)('./${program}');`);
      expect(node(...flags, start)).toBe(outputOf(all));
    });
  });

  // With conditions of its own, esbuild leaves `module` out, and so takes `default` or `require`.
  const bundlings = [
    ['mjs', undefined],
    ['cjs', undefined],
    ['mjs', ['worker']],
    ['cjs', ['worker']],
  ];
  const bundle = (names, extension, options) =>
    buildSync({
      entryPoints: [save(`use.${extension}`, programOf(names, extension))],
      absWorkingDir: project,
      bundle: true,
      write: false,
      ...options,
    }).outputFiles[0].text;

  test.each(bundlings)('bundled for a server from .%s, with the conditions %j', (extension, conditions) => {
    const format = extension === 'mjs' ? 'esm' : 'cjs';
    const program = `server.${extension}`;
    const folder = scratch({ [program]: bundle(all, extension, { platform: 'node', format, conditions }) });
    expect(sh(folder, process.execPath, program)).toBe(outputOf(all));
  });

  test.each(bundlings)('bundled for a browser from .%s, with the conditions %j', (extension, conditions) => {
    const names = all.filter((name) => !forNodeOnly.includes(name));
    let output = '';
    // Like a worker, it has neither a page nor anything of Node's.
    const scope = {
      console: { log: (line) => (output += `${line}\n`) },
      TextEncoder,
      TextDecoder,
      URL,
      structuredClone,
      setTimeout,
      clearTimeout,
    };
    runInNewContext(bundle(names, extension, { platform: 'browser', conditions }), scope);
    expect(output).toBe(outputOf(names));
  });
});

describe('an error from `require` is an instance of the class from `import`', () => {
  const source = `
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    for (const name of ['typst-repr', 'typst-repr/stream', 'typst-repr/compiler']) {
      const [one, other] = process.argv[2] ? [require(name), await import(name)] : [await import(name), require(name)];
      for (const key of Object.keys(one).filter((key) => key.endsWith('Error')))
        console.log(key, one[key] === other[key], Object.create(one[key].prototype) instanceof other[key]);
    }`;
  const classes = ['CompilerError', 'ReprDataError', 'ReprInputError', 'ReprSyntaxError', 'SchemaError'];
  const answers = (...args) =>
    node(...args)
      .trim()
      .split('\n')
      .sort();

  test('in Node, which loads one copy whichever comes first', () => {
    const expected = classes.map((name) => `${name} true true`);
    expect(answers(save('same.mjs', source))).toEqual(expected);
    expect(answers('same.mjs', 'require first')).toEqual(expected);
  });

  test('where there are two copies', () => {
    expect(answers('--no-experimental-require-module', save('same.mjs', source))).toEqual(
      classes.map((name) => `${name} false true`),
    );
  });
});

test("`import` gets the user's own copies of Zod and fast-check", () => {
  const source = `
    import { createRequire } from 'node:module';
    import 'typst-repr/arbitraries';
    import 'typst-repr/zod';
    console.log(Object.keys(createRequire(import.meta.url).cache).filter((file) => /node_modules.(zod|fast-check)/.test(file)));`;
  expect(node(save('copies.mjs', source))).toBe('[]\n');
});

test('the compiler entry needs no `getSystemErrorMap`, which Deno lacks', () => {
  const source = `
    delete require('node:util').getSystemErrorMap;
    require('node:module').syncBuiltinESMExports();
    import('typst-repr/compiler')
      .then(({ query }) => query('a.typ', '<x>', { compiler: './no-typst' }))
      .catch((error) => console.log(error.name, error.code));`;
  expect(node('--conditions=module', save('deno.cjs', source))).toBe('CompilerError missing\n');
});

test('the command starts without its code cache, as on another Node', () => {
  const command = 'node_modules/typst-repr/dist/bin/typst-repr.cjs';
  expect(node('--max-old-space-size=200', command, 'upgrade', 'export.json')).toContain(fraction);
});

test('the schema and the corpus resolve', () => {
  const script =
    "require('typst-repr/schema.json').$schema + fs.existsSync(require.resolve('typst-repr/corpus/values/color.jsonl'))";
  expect(sh(project, process.execPath, '-p', script)).toBe(
    'https://json-schema.org/draft/2020-12/schematrue\n',
  );
});

describe('the types', () => {
  const common = [
    '--strict',
    '--target',
    'es2022',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  ];
  const tsc = (...args) =>
    spawnSync(join(root, 'node_modules/.bin/tsc'), [...common, ...args], { cwd: project, encoding: 'utf8' });
  const passing = { status: 0, stdout: '' };

  test('hold for ES modules and for CommonJS', () => {
    const files = ['typed.mts', 'typed.cts'].map((file) => save(file, typedProgram));
    expect(tsc('--noEmit', '--module', 'node16', ...files)).toMatchObject(passing);
  });

  test('hold under `node10`, which knows no export conditions', () => {
    const old = ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0'];
    expect(tsc('--noEmit', '--skipLibCheck', ...old, save('typed.ts', typedProgram))).toMatchObject(passing);
  });

  test.each(['mts', 'cts'])('can be named in the declarations of a .%s file', (extension) => {
    const emit = ['--declaration', '--emitDeclarationOnly', '--skipLibCheck', '--module', 'node16'];
    expect(tsc(...emit, save(`library.${extension}`, inferringProgram))).toMatchObject(passing);
  });
});

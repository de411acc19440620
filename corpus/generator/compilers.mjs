// Runs `typst query` on six released Typst compilers.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const workspace = mkdtempSync(join(tmpdir(), 'typst-corpus-'));
process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));
const folderOf = (name) => join(dirname(fileURLToPath(import.meta.url)), 'node_modules', name);

export const releases = ['0.10', '0.11', '0.12', '0.13', '0.14', '0.15'];

const files = new Map();

/** Puts text files, by name, beside the source of every later query. */
export function addFiles(added) {
  for (const [name, text] of Object.entries(added)) {
    files.set(name, text);
    writeFileSync(join(workspace, name), text);
  }
}

/** The real 0.10 command line: the only one here that also writes YAML. */
export function cli(source, selector, extra = []) {
  const file = join(workspace, 'main.typ');
  writeFileSync(file, source);
  const binary = join(folderOf('typst-0.10'), '.typst/bin/typst');
  return execFileSync(binary, ['query', file, selector, ...extra], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

function native(release) {
  const { NodeCompiler } = require(`typst-${release}`);
  const options =
    release === '0.11' ? { workspace, fontArgs: [], entry: { root: workspace } } : { workspace };
  const compiler = NodeCompiler.create(options);
  return (source, selector, field) =>
    JSON.stringify(compiler.query({ mainFileContent: source }, field ? { selector, field } : { selector }));
}

/** What 0.15 can compile to. Only HTML has the `html` module, and it leaves out whatever is placed. */
export const targets = { paged: 0, html: 1 };

async function wasm() {
  const module = await import('typst-0.15/pkg/typst_ts_web_compiler.mjs');
  module.initSync({
    module: readFileSync(join(folderOf('typst-0.15'), 'pkg/typst_ts_web_compiler_bg.wasm')),
  });
  const builder = new module.TypstCompilerBuilder();
  builder.set_dummy_access_model();
  const compiler = await builder.build();
  return (source, selector, field, target = targets.paged) => {
    for (const [name, text] of files) compiler.map_shadow(`/${name}`, Buffer.from(text));
    compiler.add_source('/main.typ', source);
    const world = compiler.snapshot(undefined, '/main.typ', undefined);
    try {
      const { diagnostics = [] } = world.compile(target, 3) ?? {};
      const errors = diagnostics.filter((d) => d.severity === 'error');
      if (errors.length > 0) throw new Error(errors.map((d) => d.message).join('; '));
      return world.query(target, selector, field);
    } finally {
      world.free();
    }
  };
}

const loaded = new Map();

async function load(release) {
  if (release === '0.10')
    return (source, selector, field) => cli(source, selector, field ? ['--field', field] : []);
  return release === '0.15' ? wasm() : native(release);
}

/** A function that works like `query`, without waiting. For 0.15 it takes a target last. */
export async function compilerOf(release) {
  if (!releases.includes(release)) throw new Error(`no compiler for Typst ${release}`);
  if (!loaded.has(release)) loaded.set(release, await load(release));
  return loaded.get(release);
}

/** The JSON text of the query's result. Throws where the source does not compile. */
export const query = async (release, source, selector, field) =>
  (await compilerOf(release))(source, selector, field);

/** What an export holds for each Typst expression, in order. */
export async function exported(release, expressions) {
  const source = expressions.map((code) => `#metadata(${code}) <x>`).join('\n');
  return JSON.parse(await query(release, source, '<x>', 'value'));
}

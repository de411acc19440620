// Runs a compiler on a project with files beside its main source, which ../compilers.mjs does not offer.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const installed = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

function commandLine(root) {
  const main = join(root, 'main.typ');
  const binary = installed('typst-0.10/.typst/bin/typst');
  return (source, selector) => {
    writeFileSync(main, source);
    const options = { encoding: 'utf8', maxBuffer: 1 << 30, stdio: 'pipe' };
    return JSON.parse(execFileSync(binary, ['query', main, selector, '--field', 'value'], options));
  };
}

function native(release, workspace) {
  const { NodeCompiler } = createRequire(import.meta.url)(`typst-${release}`);
  const compiler = NodeCompiler.create(
    release === '0.11' ? { workspace, fontArgs: [], entry: { root: workspace } } : { workspace },
  );
  return (source, selector) => compiler.query({ mainFileContent: source }, { selector, field: 'value' });
}

async function wasm(files) {
  const module = await import('typst-0.15/pkg/typst_ts_web_compiler.mjs');
  module.initSync({ module: readFileSync(installed('typst-0.15/pkg/typst_ts_web_compiler_bg.wasm')) });
  const builder = new module.TypstCompilerBuilder();
  builder.set_dummy_access_model();
  const compiler = await builder.build();
  for (const [name, text] of Object.entries(files)) compiler.map_shadow(`/${name}`, Buffer.from(text));
  // Paged export, then HTML export: only the second has the `html` module.
  return [0, 1].map((target) => (source, selector) => {
    compiler.add_source('/main.typ', source);
    const world = compiler.snapshot(undefined, '/main.typ', undefined);
    try {
      const error = world.compile(target, 3)?.diagnostics?.find(({ severity }) => severity === 'error');
      if (error) throw new Error(error.message);
      return JSON.parse(world.query(target, selector, 'value'));
    } finally {
      world.free();
    }
  });
}

/**
 * Calls `use` once for each export target, with a function from a source and a selector to the values of the
 * selected metadata. Joins the lists that it returns.
 */
export async function withProject(release, files, use) {
  if (release === '0.15') return (await wasm(files)).flatMap((compile) => use(compile));
  const root = mkdtempSync(join(tmpdir(), 'typst-fields-'));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    return use(release === '0.10' ? commandLine(root) : native(release, root));
  } finally {
    rmSync(root, { recursive: true });
  }
}

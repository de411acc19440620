// Generates each language's models, and builds every program with them at once: the server in programs/, the
// example, and the programs that were written against the models of 1.1.0, which are never edited.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { futureModels } from '../codegen/future.js';
import { root, run, scratch } from '../support/cli.js';
import {
  cargoProject,
  cargoTarget,
  env,
  kotlinHome,
  linter,
  python,
  serializationJars,
} from './toolchains.js';

const program = (name) => readFileSync(join(root, 'test/languages/programs', name));
export const oldProgram = (name) => readFileSync(join(root, 'test/languages/programs-1.1', name));
export const example = (name) => readFileSync(join(root, 'examples/models', name), 'utf8');

/** Kotlin takes half a minute for all of them. */
const fewElements = ['layout', 'rect', 'sequence', 'text'];

/** The whole models; those of values only; and those of an early release, with rows that Typst may add. */
async function generate(language) {
  const models = (...flags) => run(['models', '--lang', language, ...flags]).stdout;
  return {
    whole: models(),
    small: models('--only', 'values', ...(language === 'kotlin' ? ['--package', 'small'] : [])),
    future: (await futureModels(language === 'kotlin' ? fewElements : undefined))(language, {
      release: '0.7',
      packageName: 'future',
    }),
  };
}

/** Gives the output. A warning is a failure too. */
export function execute([command, ...args], cwd, input = '') {
  const options = { cwd, env, input, encoding: 'utf8', maxBuffer: 1 << 30 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status !== 0 || stderr !== '')
    throw error ?? new Error(`${command} exited with ${status}:\n${stderr || stdout}`);
  return stdout;
}

/** The crates of Debian count as local, so Cargo shows their warnings too. Ours are errors. */
const cargo = (args) => ['sh', '-c', `cargo --offline --quiet ${args} 2>log || (cat log >&2; false)`];

export const builds = {
  async python() {
    const { whole, small, future } = await generate('python');
    const checked = {
      'typst_models.py': whole,
      'small_models.py': small,
      'future_models.py': future,
      'posts.py': example('posts.py'),
    };
    const cwd = scratch({
      ...checked,
      ...Object.fromEntries(['serve.py', 'checks.py'].map((name) => [name, program(name)])),
      ...Object.fromEntries(['load.py', 'sections.py'].map((name) => [name, oldProgram(name)])),
    });
    const [files, models] = [Object.keys(checked), Object.keys(checked).slice(0, -1)];
    return {
      cwd,
      command: (name) => [python, '-W', 'error', join(cwd, `${name}.py`)],
      linters: [
        [linter('ruff'), 'check', '--isolated', '--target-version', 'py310', ...models],
        [linter('mypy'), '--strict', '--python-version', '3.10', '--python-executable', python, ...files],
      ],
    };
  },

  async rust() {
    const { whole, small, future } = await generate('rust');
    const programs = {
      serve: program('serve.rs'),
      posts: example('posts.rs'),
      load: oldProgram('load.rs'),
      sections: oldProgram('sections.rs'),
    };
    const files = {
      ...cargoProject('models'),
      'src/lib.rs': '#![deny(warnings)]\npub mod future;\npub mod small;\npub mod typst;\n',
      'src/typst.rs': whole,
      'src/small.rs': small,
      'src/future.rs': future,
    };
    for (const [name, source] of Object.entries(programs)) {
      files[`src/bin/${name}/main.rs`] = `#![deny(warnings)]\n${source}`;
      // The example has the models as a private module, as a user does. For the others they are compiled once.
      files[`src/bin/${name}/typst.rs`] = name === 'posts' ? whole : 'pub use models::typst::*;\n';
    }
    const cwd = scratch(files);
    execute(cargo('build'), cwd);
    for (const name in programs) cpSync(join(cargoTarget, 'debug', name), join(cwd, name));
    return {
      cwd,
      command: (name) => [join(cwd, name)],
      linters: [
        ['rustfmt', '--check', '--edition', '2021', 'src/lib.rs', 'src/bin/posts/main.rs'],
        cargo('clippy --lib --bin posts -- -D warnings'),
      ],
    };
  },

  async kotlin() {
    const { whole, small, future } = await generate('kotlin');
    const files = {
      'Typst.kt': whole,
      'Small.kt': small,
      'Future.kt': future,
      'Serve.kt': program('Serve.kt'),
      'Posts.kt': example('Posts.kt'),
      'Load.kt': oldProgram('Load.kt'),
      'Sections.kt': oldProgram('Sections.kt'),
    };
    const cwd = scratch(files);
    const plugin = `-Xplugin=${kotlinHome}/lib/kotlinx-serialization-compiler-plugin.jar`;
    const jars = serializationJars.join(delimiter);
    const kotlinc = [`${kotlinHome}/bin/kotlinc`, '-J-Xmx2g', '-J-XX:TieredStopAtLevel=1', '-Werror', plugin];
    execute([...kotlinc, '-cp', jars, ...Object.keys(files), '-d', 'out'], cwd);
    const classes = {
      serve: 'serve.ServeKt',
      posts: 'posts.PostsKt',
      load: 'LoadKt',
      sections: 'sections.SectionsKt',
    };
    const path = [jars, `${kotlinHome}/lib/kotlin-stdlib.jar`, join(cwd, 'out')].join(delimiter);
    const java = ['java', '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', '-cp', path];
    return { cwd, command: (name) => [...java, classes[name]], linters: [] };
  },
};

// Generates each language's models, and builds the loader in programs/ and the example with them.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root, run, scratch } from '../support/cli.js';
import { crates, env, kotlinHome, python, serializationJars } from './toolchains.js';

const program = (name) => readFileSync(join(root, 'test/languages/programs', name));
const example = (name) => readFileSync(join(root, 'examples/models', name));
const models = (language) => run(['models', '--lang', language]).stdout;

/** Gives the output. A warning is a failure too. */
export function execute([command, ...args], cwd, input = '') {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (status !== 0 || stderr !== '') throw error ?? new Error(`${command} exited with ${status}:\n${stderr}`);
  return stdout;
}

export const builds = {
  python() {
    const cwd = scratch({
      'typst_models.py': models('python'),
      'load.py': program('load.py'),
      'sections.py': example('sections.py'),
    });
    return { cwd, load: [python, '-W', 'error', 'load.py'], example: [python, '-W', 'error', 'sections.py'] };
  },

  rust() {
    const cwd = scratch({
      'Cargo.toml': `
        [package]
        name = "models"
        version = "0.1.0"
        edition = "2021"
        [dependencies]
        serde = { version = "1", features = ["derive"] }
        serde_json = { version = "1", features = ["float_roundtrip"] }
        [[bin]]
        name = "load"
        path = "load.rs"
        [[bin]]
        name = "sections"
        path = "sections.rs"`,
      '.cargo/config.toml': `
        source.crates-io.replace-with = "local"
        source.local.directory = ${JSON.stringify(crates)}`,
      'typst.rs': models('rust'),
      'load.rs': program('load.rs'),
      'sections.rs': example('sections.rs'),
    });
    // The crates of Debian count as local, so Cargo shows their warnings too.
    for (const name of ['load', 'sections'])
      execute(
        [
          'sh',
          '-c',
          `cargo rustc --offline --quiet --bin ${name} -- -D warnings 2>log || (cat log >&2; false)`,
        ],
        cwd,
      );
    return { cwd, load: [join(cwd, 'target/debug/load')], example: [join(cwd, 'target/debug/sections')] };
  },

  kotlin() {
    const files = {
      'Typst.kt': models('kotlin'),
      'Load.kt': program('Load.kt'),
      'Sections.kt': example('Sections.kt'),
    };
    const cwd = scratch(files);
    const plugin = `-Xplugin=${kotlinHome}/lib/kotlinx-serialization-compiler-plugin.jar`;
    const jars = serializationJars.join(delimiter);
    execute(
      [`${kotlinHome}/bin/kotlinc`, '-Werror', plugin, '-cp', jars, ...Object.keys(files), '-d', 'out'],
      cwd,
    );
    const java = [
      'java',
      '-Dfile.encoding=UTF-8',
      '-Dstdout.encoding=UTF-8',
      '-cp',
      [jars, `${kotlinHome}/lib/kotlin-stdlib.jar`, 'out'].join(delimiter),
    ];
    return { cwd, load: [...java, 'LoadKt'], example: [...java, 'sections.SectionsKt'] };
  },
};

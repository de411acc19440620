// Where scripts/install/languages.sh puts each program. Cargo and Java are the system's, if it has them.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { toolsFolder } from '../../corpus/generator/command-lines.mjs';

function installed(path: string): string {
  const file = join(toolsFolder, path);
  if (!existsSync(file)) throw new Error(`${file} is missing: run scripts/install/languages.sh`);
  return file;
}

/** Has pydantic 2 and PyYAML. */
export const python = installed('python/bin/python');

export const linter = (name: 'ruff' | 'mypy'): string => installed(`python-linters/bin/${name}`);

/** The files of a Cargo project that uses serde, with Debian's crates in place of crates.io. */
export const cargoProject = (name: string): Record<string, string> => ({
  'Cargo.toml': `
    package = { name = "${name}", version = "0.1.0", edition = "2021", rust-version = "1.73" }
    profile.dev.debug = false
    [dependencies]
    serde = { version = "1", features = ["derive"] }
    serde_json = { version = "1", features = ["float_roundtrip"] }`,
  '.cargo/config.toml': `
    source.crates-io.replace-with = "local"
    source.local.directory = ${JSON.stringify(installed('crates'))}`,
});

/** It is kept between runs, so that serde is built once. */
export const cargoTarget = join(toolsFolder, 'cargo-target');

export const kotlinHome = installed('kotlin/libexec/kotlin');
export const serializationJars = ['core', 'json'].map((name) =>
  installed(`kotlin/share/gradle-9.3.1/lib/kotlinx-serialization-${name}-jvm-1.9.0.jar`),
);

/** An environment in which `cargo` and `java` are found. */
export const env = {
  ...process.env,
  CARGO_TARGET_DIR: cargoTarget,
  CARGO_INCREMENTAL: '0',
  PATH: [join(toolsFolder, 'rust/bin'), join(toolsFolder, 'java/bin'), process.env.PATH].join(delimiter),
};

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

/** Stands in for crates.io. */
export const crates = installed('crates');

export const kotlinHome = installed('kotlin/libexec/kotlin');
export const serializationJars = ['core', 'json'].map((name) =>
  installed(`kotlin/share/gradle-9.3.1/lib/kotlinx-serialization-${name}-jvm-1.9.0.jar`),
);

/** An environment in which `cargo` and `java` are found. */
export const env = {
  ...process.env,
  PATH: [join(toolsFolder, 'rust/bin'), join(toolsFolder, 'java/bin'), process.env.PATH].join(delimiter),
};

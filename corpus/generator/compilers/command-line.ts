// Runs a real command line, apart from this machine's settings as far as its release allows.
import { execFile } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLines } from '../command-lines.mjs';
import { isSince } from '../ranges.mjs';
import { root } from './project.js';
import { Refusal, type Request } from './request.js';

let runs = 0;

/** What `typst COMMAND FILE ARGUMENTS` writes, where the file holds `source`. */
export function run(release: string, command: string, source: string, rest: string[]): Promise<string> {
  const program = commandLines.get(release)!;
  if (!existsSync(program)) throw new Error(`${program} is missing: run scripts/install/compilers.sh`);
  const file = `main-${runs++}.typ`;
  writeFileSync(join(root, file), source);
  // Older releases always see the system's fonts, so no case may depend on the size of a glyph.
  const fonts = isSince(release, '0.13') ? ['--ignore-system-fonts'] : [];
  const args = [command, file, ...rest, ...fonts, '--diagnostic-format', 'short'];
  return new Promise((resolve, reject) => {
    // The environment is empty, since Typst reads its root, features and font paths from it.
    execFile(program, args, { cwd: root, env: {}, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else reject(typeof error.code === 'number' ? new Refusal(`Typst ${release}: ${stderr}`) : error);
    });
  });
}

const featuresOf: Record<string, string> = { '0.13': 'html', '0.14': 'html', '0.15': 'html,bundle' };

export function queryCommandLine(release: string, source: string, request: Request): Promise<string> {
  const { selector, field, format, target } = request;
  const named = { field, format, target, features: request.features ? featuresOf[release] : undefined };
  const flags = Object.entries(named).flatMap(([name, value]) => (value ? [`--${name}`, value] : []));
  return run(release, 'query', source, [selector, ...flags]);
}

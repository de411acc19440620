// The generated models, against each language's own reader of JSON. Each program times both sides in turns, and prints
// the best time of each. It needs scripts/install/languages.sh.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { documentItem, megabyte, writeExport } from './inputs.js';
import { ours, row, scratchFile } from './setting.js';

export async function benchModels(): Promise<void> {
  const { cargoProject, cargoTarget, env, python } = await import('../../test/languages/toolchains.js');
  const folder = scratchFile('models');
  const run = ([program, ...args]: string[], cwd = '.'): string =>
    execFileSync(program!, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

  for (const [name, text] of Object.entries({ ...cargoProject('bench'), 'src/typst.rs': '' })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  copyFileSync('test/languages/programs/timed.py', join(folder, 'main.py'));
  copyFileSync('test/languages/programs/timed.rs', join(folder, 'src/main.rs'));
  run(ours('models', '--lang', 'python', '-o', join(folder, 'typst_models.py')));
  run(ours('models', '--lang', 'rust', '-o', join(folder, 'src/typst.rs')));
  run(['cargo', 'build', '--release', '--offline', '--quiet'], folder);

  const plain = writeExport(join(folder, 'plain.json'), 5 * megabyte, documentItem);
  const tagged = join(folder, 'tagged.json');
  run(ours('upgrade', plain, '--quiet', '-o', tagged));

  const languages = [
    ['Python', '`json.loads`', [python, 'main.py'], 10],
    ['Rust', '`serde_json::Value`', [join(cargoTarget, 'release/bench')], 2.5],
  ] as const;
  for (const [language, reader, command, atMost] of languages)
    for (const [form, file] of Object.entries({ 'tagged data': tagged, 'a plain export': plain })) {
      const [bare, loaded] = run([...command, file], folder)
        .split(' ')
        .map(Number);
      row(`${language} models: 5 MB of documents as ${form}, against ${reader}`, loaded! / bare!, '×', {
        atMost,
      });
    }
}

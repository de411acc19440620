// Writes corpus/resolved/: what the built command gives for the thesis with `--resolve`.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { commandLines } from './command-lines.mjs';
import { writeCorpusFile } from './json-lines.mjs';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const queries = {
  thesis: ['selector(heading).or(figure, footnote, math.equation.where(block: true))'],
  exercise: ['<exercise>', '--field', 'value', '--one'],
};

export function generateResolved() {
  const line = [pathOf('../../dist/bin/typst-repr.cjs'), 'query', pathOf('../documents/thesis.typ')];
  for (const [name, query] of Object.entries(queries))
    for (const release of ['0.11', '0.15']) {
      const flags = ['--resolve', '--quiet', '--compiler', commandLines.get(release)];
      const tagged = execFileSync(process.execPath, [...line, ...query, ...flags], { encoding: 'utf8' });
      writeCorpusFile(`resolved/${name}-${release}.json`, tagged);
    }
}

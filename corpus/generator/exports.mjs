// Writes corpus/exports/: each document of corpus/documents/, as each release's command line exports it.
import { readFileSync } from 'node:fs';
import { query } from './compilers/index.js';
import { writeCorpusFile } from './json-lines.mjs';
import { since } from './ranges.mjs';

const queries = {
  // 0.9 lacks the blog's `oklch`.
  blog: { selector: '<post>', field: 'value', first: '0.10' },
  report: { selector: 'selector(heading).or(figure, ref, footnote, math.equation.where(block: true))' },
  form: { selector: '<field>', field: 'value' },
  slides: { selector: '<slide>' },
  oddities: { selector: '<odd>', field: 'value' },
};

const formatsOf = (release) => (release === '0.10' ? ['json', 'yaml'] : ['json']);

export async function generateExports() {
  for (const [name, { first = '0.9', ...request }] of Object.entries(queries)) {
    const source = readFileSync(new URL(`../documents/${name}.typ`, import.meta.url), 'utf8');
    for (const release of since(first))
      for (const format of formatsOf(release))
        writeCorpusFile(
          `exports/${name}-${release}.${format}`,
          await query(release, source, { ...request, format }),
        );
  }
}

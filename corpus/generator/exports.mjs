// Writes corpus/exports/: each document of corpus/documents/, as each release's command line exports it.
import { readFileSync } from 'node:fs';
import { cli, query, releases } from './compilers.mjs';
import { writeCorpusFile } from './json-lines.mjs';
import { isSince } from './ranges.mjs';

const queries = {
  blog: { selector: '<post>', field: 'value' },
  report: { selector: 'selector(heading).or(figure, ref, footnote, math.equation.where(block: true))' },
  form: { selector: '<field>', field: 'value' },
  slides: { selector: '<slide>' },
  oddities: { selector: '<odd>', field: 'value' },
};

/** Bindings sort keys and rewrite numbers, so the document runs the command line's serializer itself. */
async function encodeWithin(release, source, { selector, field }) {
  const found = `query(${selector})${field ? `.map(element => element.${field})` : ''}`;
  const encoded = `json.encode(${found}, pretty: ${!isSince(release, '0.12')})`;
  // The WebAssembly compiler has no font to lay out mathematics with.
  const prelude = release === '0.15' ? '#show math.equation: none\n' : '';
  const document = `${prelude}${source}\n#context [#metadata(${encoded}) <export>]`;
  const [text] = JSON.parse(await query(release, document, '<export>', 'value'));
  return `${text}\n`;
}

export async function generateExports() {
  for (const [name, { selector, field }] of Object.entries(queries)) {
    const source = readFileSync(new URL(`../documents/${name}.typ`, import.meta.url), 'utf8');
    for (const format of ['json', 'yaml']) {
      const flags = ['--format', format, ...(field ? ['--field', field] : [])];
      writeCorpusFile(`exports/${name}-0.10.${format}`, cli(source, selector, flags));
    }
    for (const release of releases.filter((one) => one !== '0.10'))
      writeCorpusFile(
        `exports/${name}-${release}.json`,
        await encodeWithin(release, source, { selector, field }),
      );
  }
}

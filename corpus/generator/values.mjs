// Writes corpus/values/: what the compilers print, then what the sources of 0.7 to 0.9 say.
import { writeJsonLines } from './json-lines.mjs';
import { confirmEach } from './values/confirm.mjs';
import { derived } from './values/derived.mjs';

// prettier-ignore
const families = [
  'dimension', 'color', 'gradient', 'tiling', 'stroke', 'keyword', 'time', 'version', 'text', 'name',
  'placeholder', 'selector', 'nested',
];

export async function generateValues() {
  for (const family of families) {
    const { [family]: cases } = await import(`./values/cases/${family}.mjs`);
    writeJsonLines(`values/${family}.jsonl`, [
      ...(await confirmEach(cases)).flat(),
      ...(derived[family] ?? []),
    ]);
  }
}

// Writes corpus/values/: what the compilers print, then what only Typst's source says.
import { writeJsonLines } from './json-lines.mjs';
import { confirmEach } from './values/confirm.mjs';
import { derived } from './values/derived.mjs';

// prettier-ignore
const families = [
  'dimension', 'color', 'gradient', 'tiling', 'stroke', 'keyword', 'time', 'version', 'text', 'name',
  'placeholder', 'selector', 'nested',
];

export async function generateValues() {
  const cases = await Promise.all(
    families.map(async (family) => (await import(`./values/cases/${family}.mjs`))[family]),
  );
  const confirmed = await confirmEach(cases.flat());
  families.forEach((family, index) => {
    const lines = confirmed.splice(0, cases[index].length).flat();
    writeJsonLines(`values/${family}.jsonl`, [...lines, ...(derived[family] ?? [])]);
  });
}

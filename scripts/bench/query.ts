// `query` against Typst's own, on the compilers of scripts/install/compilers.sh.
import { existsSync, writeFileSync } from 'node:fs';
import { commandLines } from '../../corpus/generator/command-lines.mjs';
import { compare } from './measure.js';
import { bareNode, ours, row, scratchFile } from './setting.js';

const hundredPages = `
#set heading(numbering: "1.")
#for number in range(100) [
  #pagebreak(weak: true)
  = Part #number
  #metadata((title: str(number) + "%", width: number * 1cm / 3, fill: rgb(number, 9, 99), note: [A *note*])) <part>
  #lorem(300 + number)
  $ sum_(i = 0)^#number sqrt(i) / 2 $
  #table(columns: 4, ..range(24).map(cell => str(cell * number)))
]`;

export function benchQuery(): void {
  const file = scratchFile('pages.typ');
  writeFileSync(file, hundredPages);
  const line = ['query', file, '<part>', '--field', 'value'];
  for (const release of ['0.11', '0.14', '0.15']) {
    const compiler = commandLines.get(release)!;
    const sides = [ours(...line, '--compiler', compiler), [compiler, ...line], bareNode];
    const [typed, plain, bare] = existsSync(compiler) ? compare(sides, 7, false) : [];
    const ratio = typed ? (typed.seconds - bare!.seconds) / plain!.seconds : NaN;
    row(`\`query\`, against \`typst query\` ${release}`, ratio, '×', {
      atMost: release === '0.15' ? 1.3 : 2.3,
    });
  }
}

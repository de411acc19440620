// What `--resolve` costs, on the compilers of scripts/install/compilers.sh.
import { existsSync, writeFileSync } from 'node:fs';
import { commandLines } from '../../corpus/generator/command-lines.mjs';
import { compare } from './measure.js';
import { hundredPages } from './query.js';
import { bareNode, ours, row, scratchFile } from './setting.js';

/** Two in five have styles that no other piece has. */
const styledPieces = (count: number): string => `
#metadata(for number in range(${count}) {
  (
    text(fill: rgb(calc.rem(number, 256), calc.quo(number, 256), 0))[Word #number],
    $bb(R)^#number$,
    $upright(bold(d)) #number$,
    upper[word #number],
    { set enum(start: number); [+ Item] },
  ).at(calc.rem(number, 5))
}) <pieces>`;

function document(name: string, source: string): string {
  const file = scratchFile(name);
  writeFileSync(file, source);
  return file;
}

export function benchResolve(): void {
  const line = ['query', document('resolved-pages.typ', hundredPages), '<part>', '--field', 'value'];
  for (const release of ['0.11', '0.14', '0.15']) {
    const compiler = commandLines.get(release)!;
    const sides = [ours(...line, '--resolve', '--compiler', compiler), [compiler, ...line], bareNode];
    const [resolved, plain, bare] = existsSync(compiler) ? compare(sides, 7, false) : [];
    const ratio = resolved ? (resolved.seconds - bare!.seconds) / plain!.seconds : NaN;
    row(`\`query --resolve\`, against \`typst query\` ${release}`, ratio, '×', { atMost: 3 });
  }

  const compiler = commandLines.get('0.15')!;
  const sides = [10_000, 1000].map((count) => {
    const file = document(`styled-${count}.typ`, styledPieces(count));
    return ours('query', file, '<pieces>', '--resolve', '--compiler', compiler);
  });
  const [many, few] = existsSync(compiler) ? compare(sides, 3, false) : [];
  const ratio = many ? many.seconds / few!.seconds : NaN;
  row('`--resolve` on 10,000 styled pieces, against 1,000', ratio, '×', { atMost: 12 });
}

// `query` against Typst's own, on the compilers of scripts/install/compilers.sh.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLines } from '../../corpus/generator/command-lines.mjs';
import { compare } from './measure.js';
import { bareNode, ours, row, scratchFile } from './setting.js';

export const hundredPages = `
#set heading(numbering: "1.")
#for number in range(100) [
  #pagebreak(weak: true)
  = Part #number
  #metadata((title: str(number) + "%", width: number * 1cm / 3, fill: rgb(number, 9, 99), note: [A *note*])) <part>
  #lorem(300 + number)
  $ sum_(i = 0)^#number sqrt(i) / 2 $
  #table(columns: 4, ..range(24).map(cell => str(cell * number)))
]`;

function benchOneDocument(): void {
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

const post = (number: number): string => `
#metadata((
  title: ${number % 3 ? `[Post *${number}*]` : `"${number}%"`},
  date: datetime(year: ${2000 + (number % 25)}, month: ${1 + (number % 12)}, day: ${1 + (number % 28)}),
  tags: range(${number % 5}).map(str),
  cover: ${number}mm / 3,
)) <post>
= Part ${number}
#lorem(${50 + ((number * 37) % 200)})
${number % 4 ? '' : `$ sum_(i = 0)^${number} i $`}`;

function folderOfPosts(count: number): string {
  const folder = scratchFile(`posts-${count}`);
  mkdirSync(folder, { recursive: true });
  for (let number = 0; number < count; number++) writeFileSync(join(folder, `${number}.typ`), post(number));
  return folder;
}

function benchManyDocuments(): void {
  const [hundred, thousand] = [folderOfPosts(100), folderOfPosts(1000)];
  const each = (folder: string, compiler: string): string[] =>
    ours('query', '--each', folder, '<post>', '--field', 'value', '--compiler', compiler);
  const loop = `for post in "$1"/*.typ; do "$0" query "$post" '<post>' --field value || exit; done`;
  for (const [release, atMost] of Object.entries({ '0.15': 0.7, '0.14': 1.25 })) {
    const compiler = commandLines.get(release)!;
    const sides = [each(hundred, compiler), ['sh', '-c', loop, compiler, hundred]];
    const [typed, plain] = existsSync(compiler) ? compare(sides, 5, false) : [];
    const name = `100 posts with \`--each\`, against a loop of \`typst query\` ${release}`;
    row(name, typed ? typed.seconds / plain!.seconds : NaN, '×', { atMost });
  }
  const compiler = commandLines.get('0.15')!;
  const [many, few] = existsSync(compiler)
    ? compare([each(thousand, compiler), each(hundred, compiler)], 3)
    : [];
  row('1,000 posts against 100: time', many ? many.seconds / few!.seconds : NaN, '×', { atMost: 11 });
  row('1,000 posts against 100: our peak memory', many ? many.megabytes / few!.megabytes : NaN, '×', {
    atMost: 1.5,
  });
}

export function benchQuery(): void {
  benchOneDocument();
  benchManyDocuments();
}

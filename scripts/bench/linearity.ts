// Times both parsers on nasty strings of 100 kB and 1 MB. Linear time shows as a ratio near 10, quadratic near 100.
import { findMismatch } from '../../grammar/formal/parser.js';
import { read } from '../../grammar/read.js';
import { nastyShapes } from '../../test/grammar/formal/nasty-shapes.js';

const parsers = { Parsimmon: read, Chevrotain: findMismatch };

/** The best of three rounds, each long enough for the clock. */
function millisecondsOf(run: () => unknown): number {
  const rounds = [1, 2, 3].map(() => {
    const start = performance.now();
    let runs = 0;
    for (; runs === 0 || performance.now() - start < 20; runs++) run();
    return (performance.now() - start) / runs;
  });
  return Math.min(...rounds);
}

const [small, large] = [nastyShapes(100_000), nastyShapes(1_000_000)];
const headings = Object.keys(parsers).flatMap((name) => [`${name}, ms at 1 MB`, 'to 100 kB']);
console.log(`| Shape | ${headings.join(' | ')} |\n|---${'|--:'.repeat(headings.length)}|`);
for (const shape of Object.keys(small)) {
  const cells = Object.values(parsers).flatMap((parse) => {
    const [short, long] = [small, large].map((shapes) => millisecondsOf(() => parse(shapes[shape]!)));
    return [long!.toFixed(2), (long! / short!).toFixed(1)];
  });
  console.log(`| \`${shape}\` | ${cells.join(' | ')} |`);
}

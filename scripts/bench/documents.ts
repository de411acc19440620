// Varied documents: all that the corpus exports, among formulas, tables and gradients that are new each time.
import { readdirSync } from 'node:fs';
import { corpusUrl, readCorpusFile, readJsonLines } from '../../test/support/corpus.js';
import { below, decimal, pick, times } from './random.js';

const recorded: unknown[] = [
  ...readdirSync(corpusUrl('exports'))
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => JSON.parse(readCorpusFile(`exports/${name}`)) as unknown[]),
  ...readJsonLines<{ json: string }>('fields.jsonl').map(({ json }) => JSON.parse(json) as unknown),
];

const space = { func: 'space' };
const text = (text: string): unknown => ({ func: 'text', text });
const symbol = (text: string): unknown => ({ func: 'symbol', text });
const sequence = (children: unknown[]): unknown => ({ func: 'sequence', children });
const spaced = (parts: unknown[]): unknown => sequence(parts.flatMap((part) => [space, part]).slice(1));
const word = (): string => times(2 + below(8), () => pick(...'etaoinshrdlué')).join('');
const prose = (): unknown => text(times(1 + below(8), word).join(' '));

function formula(depth: number): unknown {
  if (depth === 0) return pick(symbol(pick(...'abcxyzαβπ∑∫∞')), text(String(below(100))));
  const part = (): unknown => formula(below(depth));
  return pick<() => unknown>(
    () => spaced([part(), symbol(pick(...'+−=≤')), part()]),
    () => ({ func: 'attach', base: part(), [pick('t', 'b')]: part() }),
    () => ({ func: 'frac', num: part(), denom: part() }),
    () => ({ func: 'root', radicand: part() }),
    () => ({ func: 'lr', body: sequence([symbol('('), part(), symbol(')')]) }),
    () => ({ func: 'mat', rows: times(2, () => times(2, part)) }),
    () => sequence([part(), { func: 'h', amount: `${decimal(2)}em` }, part()]),
  )();
}

const equation = (): unknown => ({ func: 'equation', block: pick(true, false), body: formula(5) });

const hex = (bytes: number[]): string => `rgb("#${Buffer.from(bytes).toString('hex')}")`;
const color = (): string => hex(times(3, () => 51 * below(6)));

function table(): unknown {
  const columns = times(2 + below(4), () => pick('auto', '1fr', `0% + ${1 + below(200)}pt`));
  const cell = (): unknown => ({
    func: 'cell',
    body: pick(
      prose,
      () => text(String(decimal(1000))),
      () => ({ func: 'strong', body: prose() }),
    )(),
    ...pick({}, {}, { fill: color() }, { align: pick('left', 'right', 'center + horizon') }),
  });
  const stroke = `${(1 + below(8)) / 4}pt + ${color()}`;
  return { func: 'table', columns, stroke, children: times(columns.length * (2 + below(6)), cell) };
}

const rounded = (number: number, digits: number): number => Number(number.toFixed(digits));

/** 256 stops along a smooth curve, as those of `color.map.viridis` are printed in Oklab and in RGB. */
function colorMap(): { oklab: string; rgb: string } {
  const phases = times(3, () => decimal(6));
  const stops = (print: (shares: number[]) => string): string =>
    times(256, (index) => {
      const shares = phases.map((phase) => 0.5 + 0.45 * Math.sin(phase + index / 80));
      return `(${print(shares)}, ${rounded(index / 2.55, 2)}%)`;
    }).join(', ');
  const axis = (share: number): number => rounded(0.3 * share - 0.15, 3);
  return {
    oklab: stops(([l, a, b]) => `oklab(${rounded(100 * l!, 2)}%, ${axis(a!)}, ${axis(b!)})`),
    rgb: `space: rgb, ${stops((shares) => hex(shares.map((share) => 255 * share)))}`,
  };
}

/** As many as Typst has. */
const colorMaps = times(15, colorMap);

function shaded(): unknown {
  const stops = pick(...colorMaps)[pick('oklab', 'oklab', 'rgb')];
  return { func: 'rect', fill: `gradient.linear(angle: ${decimal(89)}deg, ${stops})` };
}

/** By bytes this gives about half to the corpus, and an eighth to gradients, as in Typst's own test documents. */
export function documentItem(index: number): unknown {
  const item = recorded[(index >> 1) % recorded.length];
  if (index % 2 === 0) return item;
  if (index % 500 === 1) return shaded();
  return index % 50 === 3 ? table() : index % 10 === 5 ? equation() : prose();
}

// The benchmark's inputs. They are the same on every run.
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { printList } from '../../grammar/forms/list.js';

let state = 1;
const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
const decimal = (limit: number): number => (1 + below(limit * 100 - 1)) / 100;
const pick = <T>(...choices: T[]): T => choices[below(choices.length)]!;

const pt = (): string => `${decimal(10_000)}pt`;
const percent = (): string => `${decimal(100)}%`;
const name = (): string => `n${below(2 ** 30).toString(36)}`;
const rgb = (): string =>
  `rgb("#${below(2 ** 24)
    .toString(16)
    .padStart(6, '0')}")`;
const day = (): string[] => [`year: ${below(9999)}`, `month: ${1 + below(12)}`, `day: ${1 + below(28)}`];
const time = (): string[] => [`hour: ${below(24)}`, `minute: ${below(60)}`, `second: ${below(60)}`];

export const length = (): string => pick(pt, () => `${pt()} + ${decimal(10)}em`)();
export const color = (): string =>
  pick(
    rgb,
    () => `oklch(${percent()}, ${below(400) / 1000}, ${decimal(360)}deg)`,
    () => `cmyk(${percent()}, ${percent()}, ${percent()}, ${percent()})`,
  )();
export const date = (): string => `datetime${printList(pick(day(), [...day(), ...time()]))}`;

/** Values of every family that has different values to offer. */
const families: Record<string, () => string> = {
  width: length,
  height: () => `${percent()} + ${pt()}`,
  turn: () => `${decimal(100_000)}deg`,
  share: () => `${decimal(100_000)}fr`,
  fill: color,
  shade: () => `gradient.linear(angle: ${decimal(89)}deg, (${rgb()}, 0%), (${rgb()}, 100%))`,
  tile: () => `tiling((${pt()}, ${pt()}), ..)`,
  stroke: () => pick(`${pt()} + ${rgb()}`, `(thickness: ${pt()}, cap: "round")`),
  date,
  took: () => `duration(weeks: ${1 + below(10_000)}, hours: ${1 + below(23)})`,
  version: () => `version(${below(100)}, ${below(100)}, ${below(100)})`,
  pattern: () => `regex("${name()}\\\\d+")`,
  anchor: () => `<${name()}>`,
  price: () => `decimal("${decimal(1_000_000)}")`,
  data: () => `bytes(${below(10_000_000)})`,
  source: () => `<module ${name()}>`,
  target: () => `heading.where(level: ${1 + below(6)}).before(<${name()}>)`,
  count: () => `counter("${name()}")`,
  memo: () => `state("${name()}", ${pt()})`,
  call: () => `arguments(${pt()}, size: ${below(1000)})`,
};
const familyEntries = Object.entries(families);
const valuesPerRecord = 4;

/** A metadata element with a number, some prose and four values. Five records in a row cover every family. */
export function metadataRecord(index: number): unknown {
  const start = (index * valuesPerRecord) % familyEntries.length;
  const values = familyEntries.slice(start, start + valuesPerRecord).map(([key, make]) => [key, make()]);
  const value = { id: index, title: `Entry number ${index}`, ...Object.fromEntries(values) };
  return { func: 'metadata', value, label: '<entry>' };
}

const documentItems = ['report', 'slides', 'blog', 'form'].flatMap((document) =>
  ['0.12', '0.13', '0.14', '0.15'].flatMap((release): unknown[] =>
    JSON.parse(
      readFileSync(new URL(`../../corpus/exports/${document}-${release}.json`, import.meta.url), 'utf8'),
    ),
  ),
);

/** The items of the corpus's exports, over and over. */
export const documentItem = (index: number): unknown => documentItems[index % documentItems.length];

/** Writes a one-line array of at least this many bytes. */
export function writeExport(file: string, bytes: number, item: (index: number) => unknown): string {
  const descriptor = openSync(file, 'w');
  for (let [written, index] = [0, 0]; written < bytes;) {
    let batch = '';
    while (batch.length < Math.min(bytes, 2 ** 20))
      batch += (index === 0 ? '[' : ',') + JSON.stringify(item(index++));
    written += writeSync(descriptor, batch);
  }
  writeSync(descriptor, ']\n');
  closeSync(descriptor);
  return file;
}

// Distinct values: metadata elements in which hardly any value repeats.
import { printList } from '../../grammar/forms/list.js';
import { below, decimal, pick } from './random.js';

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

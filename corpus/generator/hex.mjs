// Writes corpus/hex.jsonl: the string that each compiler exports for a colour, and its own `.to-hex()`.
import { accepts, exported } from './compilers/index.js';
import { mergeReleases, writeJsonLines } from './json-lines.mjs';
import { since } from './ranges.mjs';
import { uniform } from './uniform.mjs';

const perSpace = 40;
const cmykCount = 500;

/** The colours to ask for. A release is asked for those that it has. */
function colors() {
  const random = uniform(2);
  const many = (count, make) => Array.from({ length: count }, make);
  // More digits than Typst prints, so that the measured error includes its rounding.
  const between = (min, max) => (min + random() * (max - min)).toFixed(4);
  const percent = (chance = random()) =>
    chance < 0.12 ? '0%' : chance < 0.18 ? '100%' : `${between(0, 100)}%`;
  const percents = (count) => many(count, () => percent()).join(', ');
  const hue = () => `${between(0, 360)}deg`;
  const alpha = () => (random() < 0.25 ? `, ${percent()}` : '');
  const withAlpha = [
    () => `rgb(${percents(3)}${alpha()})`,
    () => `color.linear-rgb(${percents(3)}${alpha()})`,
    () => `oklab(${percent()}, ${between(-0.2, 0.2)}, ${between(-0.2, 0.2)}${alpha()})`,
    () => `oklch(${percent()}, ${between(0, 0.25)}, ${hue()}${alpha()})`,
    () => `color.hsl(${hue()}, ${percents(2)}${alpha()})`,
    () => `color.hsv(${hue()}, ${percents(2)}${alpha()})`,
  ];
  const luma = () => `luma(${percent()})`;
  const cmyk = () => `cmyk(${percents(4)})`;
  const solid = (bits) => `cmyk(${[8, 4, 2, 1].map((bit) => (bits & bit ? '100%' : '0%')).join(', ')})`;
  const names = ['red', 'green', 'blue', 'yellow', 'eastern', 'gray', 'black', 'white'];
  return [
    ...[...withAlpha, luma].flatMap((make) => many(perSpace, make)),
    ...names.flatMap((name) => [`oklab(${name})`, `oklch(${name})`, `color.hsv(${name})`]),
    ...['oklch(50%, -0.1, 30deg)', 'oklab(50%, 0.4, 0.4)', 'color.hsl(359.999deg, 100%, 50%)'],
    ...many(16, (_, bits) => solid(bits)),
    ...many(cmykCount, cmyk),
    ...many(10, () => `luma(${percents(2)})`),
    ...[...withAlpha, luma, cmyk].flatMap((make) =>
      many(12, () => `color.spot("ink", ${make()}).tint(${percent()})`),
    ),
  ];
}

async function recordsOf(release, sources) {
  const isAccepted = await accepts(release, sources);
  const accepted = sources.filter((_, index) => isAccepted[index]);
  const pairs = await exported(
    release,
    accepted.map((source) => `(${source}, ${source}.to-hex())`),
  );
  return pairs.map(([string, hex], index) => ({ source: accepted[index], releases: [release], string, hex }));
}

export async function generateHex() {
  const sources = [...new Set(colors())];
  const records = await Promise.all(since('0.9').map((release) => recordsOf(release, sources)));
  writeJsonLines('hex.jsonl', mergeReleases(records.flat()));
}

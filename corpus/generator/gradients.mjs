// Writes corpus/gradients.jsonl: the colours of gradients at some points of a box, for the browser test of `toCss`.
// Colour spaces come from `.sample()` in 0.15, and geometry from the PNG that the 0.10 command line draws.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { run } from './compilers/command-line.js';
import { exported } from './compilers/index.js';
import { root } from './compilers/project.js';
import { writeJsonLines } from './json-lines.mjs';

const spaces = ['rgb', 'color.linear-rgb', 'oklab', 'oklch', 'color.hsl', 'color.hsv', 'luma', 'cmyk'];
const sampled = [
  ...spaces.flatMap((space) => [
    `gradient.linear(red, blue, space: ${space})`,
    `gradient.linear((yellow, 0%), (purple, 30%), (green, 100%), space: ${space})`,
    `gradient.linear(black, orange, space: ${space})`,
  ]),
  'gradient.linear(red, blue.transparentize(80%))',
  'gradient.linear(rgb(255, 0, 0, 128), rgb(0, 0, 255, 128), space: rgb)',
  'gradient.linear(red, green, blue).sharp(3)',
  'gradient.linear(red, blue).repeat(2, mirror: true)',
  'gradient.linear(..color.map.flare)',
  '{ let ink = color.spot("ink", eastern); gradient.linear(ink.tint(10%), ink.tint(100%)) }',
];

// The last stop repeats the first, so that a conic gradient has no seam for a pixel to straddle.
const stops = 'red, yellow, blue, red, space: rgb';
const wide = [200, 100];
const drawn = [
  ...['dir: ltr', 'dir: rtl', 'dir: ttb', 'dir: btt', 'angle: 30deg', 'angle: 135deg', 'angle: -60deg'].map(
    (option) => [`gradient.linear(${stops}, ${option})`, wide],
  ),
  [`gradient.linear(red, yellow, blue, angle: 200deg)`, wide],
  [`gradient.radial(${stops})`, wide],
  [`gradient.radial(${stops}, center: (30%, 60%), radius: 80%)`, wide],
  [`gradient.radial(${stops}, radius: 70%, focal-radius: 20%)`, wide],
  [`gradient.conic(${stops})`, [120, 120]],
  [`gradient.conic(${stops}, angle: 60deg, center: (35%, 45%))`, [120, 120]],
];

async function sampleAll() {
  const width = 200;
  const columns = Array.from({ length: 12 }, (_, index) => 3 + index * 17);
  const offsets = columns.map((x) => `${((x + 0.5) * 100) / width}%`);
  const results = await exported(
    '0.15',
    sampled.map((source) => `(${source}, ${source}.samples(${offsets}).map(c => c.to-hex()))`),
  );
  return results.map(([string, hexes], index) => ({
    source: sampled[index],
    release: '0.15',
    string,
    size: [width, 1],
    pixels: columns.map((x, i) => [x, 0, hexes[i]]),
  }));
}

/** What each of PNG's five filters predicts from the bytes to the left, above, and above left. */
const predictors = [
  () => 0,
  (left) => left,
  (_, up) => up,
  (left, up) => (left + up) >> 1,
  (left, up, corner) =>
    [left, up, corner].sort((a, b) => Math.abs(left + up - corner - a) - Math.abs(left + up - corner - b))[0],
];

/** The rows of an 8-bit RGBA PNG. */
function decode(png, [width, height]) {
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at))
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  const data = inflateSync(Buffer.concat(chunks));
  const stride = 1 + 4 * width;
  const rows = Array.from({ length: height }, (_, y) => data.subarray(y * stride + 1, (y + 1) * stride));
  rows.forEach((row, y) => {
    const [predict, above] = [predictors[data[y * stride]], rows[y - 1] ?? []];
    for (let i = 0; i < row.length; i++) row[i] += predict(row[i - 4] ?? 0, above[i] ?? 0, above[i - 4] ?? 0);
  });
  return rows;
}

function pixelsOf(png, size) {
  const rows = decode(png, size);
  const shares = [0.05, 0.25, 0.7, 0.9];
  return shares
    .flatMap((x) => shares.map((y) => [Math.round(x * size[0]), Math.round(y * size[1])]))
    .map(([x, y]) => [x, y, `#${rows[y].toString('hex', 4 * x, 4 * x + 3)}`]);
}

async function drawAll() {
  const pages = drawn.map(
    ([source, [width, height]]) =>
      `#page(width: ${width}pt, height: ${height}pt, margin: 0pt, rect(width: 100%, height: 100%, fill: ${source}))`,
  );
  await run('0.10', 'compile', pages.join('\n'), ['gradient-{n}.png', '--ppi', '72']);
  const strings = await exported(
    '0.10',
    drawn.map(([source]) => source),
  );
  return drawn.map(([source, size], index) => {
    const page = String(index + 1).padStart(String(pages.length).length, '0');
    const pixels = pixelsOf(readFileSync(join(root, `gradient-${page}.png`)), size);
    return { source, release: '0.10', string: strings[index], size, pixels };
  });
}

export async function generateGradients() {
  writeJsonLines('gradients.jsonl', [...(await sampleAll()), ...(await drawAll())]);
}

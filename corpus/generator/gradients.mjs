// Writes corpus/gradients.jsonl: the colours of gradients at some points of a box, for the browser test of `toCss`.
// Colour spaces come from `.sample()` in 0.15, and geometry from the PNG that the 0.10 command line draws.
// Run alone with `node corpus/generator/gradients.mjs`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inflateSync } from 'node:zlib';
import { exported } from './compilers.mjs';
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

async function sample(source) {
  const width = 200;
  const columns = Array.from({ length: 12 }, (_, index) => 3 + index * 17);
  const offsets = columns.map((x) => `${((x + 0.5) * 100) / width}%`);
  const [string, hexes] = await exported('0.15', [
    source,
    `${source}.samples(${offsets}).map(c => c.to-hex())`,
  ]);
  return {
    source,
    release: '0.15',
    string,
    size: [width, 1],
    pixels: columns.map((x, i) => [x, 0, hexes[i]]),
  };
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

async function draw(source, size, folder) {
  const [width, height] = size;
  const [input, output] = [join(folder, 'main.typ'), join(folder, 'main.png')];
  writeFileSync(
    input,
    `#set page(width: ${width}pt, height: ${height}pt, margin: 0pt)\n#rect(width: 100%, height: 100%, fill: ${source})`,
  );
  const binary = fileURLToPath(new URL('node_modules/typst-0.10/.typst/bin/typst', import.meta.url));
  execFileSync(binary, ['compile', '--ppi', '72', input, output]);
  const rows = decode(readFileSync(output), size);
  const shares = [0.05, 0.25, 0.7, 0.9];
  const pixels = shares
    .flatMap((x) => shares.map((y) => [Math.round(x * width), Math.round(y * height)]))
    .map(([x, y]) => [x, y, `#${rows[y].toString('hex', 4 * x, 4 * x + 3)}`]);
  const [string] = await exported('0.10', [source]);
  return { source, release: '0.10', string, size, pixels };
}

export async function generateGradients() {
  const folder = mkdtempSync(join(tmpdir(), 'typst-gradients-'));
  const records = [];
  try {
    for (const source of sampled) records.push(await sample(source));
    for (const [source, size] of drawn) records.push(await draw(source, size, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
  writeJsonLines('gradients.jsonl', records);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await generateGradients();

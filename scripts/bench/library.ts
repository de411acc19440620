// The built library.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { bundleOf } from '../../test/support/bundle.js';
import { color, date, documentItem, length, megabyte, writeExport } from './inputs.js';
import { compare, median } from './measure.js';
import { plainValue } from './plain-parsimmon.js';
import { node, row, scratchFile } from './setting.js';

const mainEntry = pathToFileURL('dist/node/src/index.mjs').href;

function timeOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const ratioOf = (one: () => unknown, other: () => unknown): number =>
  median(Array.from({ length: 7 }, () => timeOf(one) / timeOf(other)));

export async function benchLibrary(): Promise<void> {
  const { upgrade } = await import(mainEntry);
  const file = writeExport(scratchFile('data.json'), 10 * megabyte, documentItem);
  const data: unknown = JSON.parse(readFileSync(file, 'utf8'));
  const ratio = ratioOf(
    () => upgrade(data),
    () => structuredClone(data),
  );
  row("The library's `upgrade`, against `structuredClone`", ratio, '×', { atMost: 1.5 });
}

export async function benchParse(): Promise<void> {
  const { parse } = await import(mainEntry);
  const strings = Array.from({ length: 100_000 }, (_, index) =>
    Buffer.from([length, color, date][index % 3]!()).toString(),
  );
  for (const string of strings.slice(0, 1000)) assert.deepEqual(parse(string), plainValue.tryParse(string));
  const ratio = ratioOf(
    () => strings.forEach((string) => plainValue.tryParse(string)),
    () => strings.forEach((string) => parse(string)),
  );
  row('Speed of `parse`, against a plain Parsimmon `alt`', ratio, '×', { atLeast: 4 });
}

export function benchImport(): void {
  const [importing, empty] = [`import ${JSON.stringify(mainEntry)};`, ''].map((code, index) => {
    writeFileSync(scratchFile(`${index}.mjs`), code);
    return [node, scratchFile(`${index}.mjs`)];
  });
  const [loaded, bare] = compare([importing!, empty!], 41, false);
  row('A process that imports the main entry, against an empty one', loaded!.seconds / bare!.seconds, '×', {
    atMost: 1.3,
  });
}

export function benchBundles(): void {
  for (const names of ['{ toPt }', '{ toDate }'])
    row(`A minified browser bundle of \`${names}\``, bundleOf(names).length / 1000, ' kB', { atMost: 15 });
}

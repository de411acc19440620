// `npm run bench`. Every figure is a ratio of two sides of one run. docs/performance.md explains the rows.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { color, date, documentItem, length, metadataRecord, writeExport } from './inputs.js';
import { compare, median } from './measure.js';
import { plainValue } from './plain-parsimmon.js';

const node = process.execPath;
const command = [node, 'dist/bin/typst-repr.cjs'];
const folder = mkdtempSync(join(tmpdir(), 'typst-repr-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

const megabyte = 1e6;
const runs = 5;
const upgrade = (file: string): string[] => [...command, 'upgrade', file];
const rewrite = (expression: string, file: string): string[] => [
  node,
  '-e',
  `fs.writeFileSync(1, ((text) => ${expression})(fs.readFileSync(process.argv[1], 'utf8')))`,
  file,
];
const roundTrip = (file: string): string[] => rewrite('JSON.stringify(JSON.parse(text))', file);

function row(
  name: string,
  measured: number,
  unit: string,
  target?: { atMost?: number; atLeast?: number },
): void {
  const isMet = measured <= (target?.atMost ?? Infinity) && measured >= (target?.atLeast ?? 0);
  const goal = !target ? 'none' : target.atMost ? `at most ${target.atMost}` : `at least ${target.atLeast}`;
  console.log(
    `| ${name} | ${measured.toFixed(unit === '×' ? 2 : 0)}${unit} | ${goal}${isMet ? '' : ', MISSED'} |`,
  );
  if (!isMet) process.exitCode = 1;
}

function benchJson(): void {
  const documents = writeExport(join(folder, 'documents.json'), 50 * megabyte, documentItem);
  const hasJq = !spawnSync('jq', ['--version']).error;
  const [ours, native, jq] = compare(
    [upgrade(documents), roundTrip(documents), ...(hasJq ? [['jq', '-c', '.', documents]] : [])],
    runs,
  );
  row('Documents, against the JSON round trip', ours!.seconds / native!.seconds, '×', { atMost: 0.8 });
  if (jq) row('Documents, against `jq -c .`', ours!.seconds / jq.seconds, '×', { atMost: 0.4 });
  else console.log('| Documents, against `jq -c .` | jq is not installed | |');

  const records = writeExport(join(folder, 'records.json'), 50 * megabyte, metadataRecord);
  const large = writeExport(join(folder, 'large.json'), 500 * megabyte, metadataRecord);
  const [small, baseline] = compare([upgrade(records), roundTrip(records)], runs);
  const [tenfold] = compare([upgrade(large)], 1);
  row('Distinct values, against the JSON round trip', small!.seconds / baseline!.seconds, '×', { atMost: 3 });
  row('Peak memory at 50 MB', Math.max(ours!.megabytes, small!.megabytes), ' MB', { atMost: 150 });
  row('Peak memory at 500 MB', tenfold!.megabytes, ' MB', { atMost: 150 });
  row('Time at 500 MB, against 50 MB', tenfold!.seconds / small!.seconds, '×', { atMost: 11 });
}

function benchStart(): void {
  const tiny = writeExport(join(folder, 'tiny.json'), 1000, metadataRecord);
  const [ours, bare] = compare([upgrade(tiny), [node, '-e', '0']], 41, false);
  row('A 1 kB export, beyond `node -e 0`', (ours!.seconds - bare!.seconds) * 1000, ' ms', { atMost: 40 });
}

async function benchParse(): Promise<void> {
  const { parse } = await import(new URL('../../dist/src/index.js', import.meta.url).href);
  const strings = Array.from({ length: 100_000 }, (_, index) =>
    Buffer.from([length, color, date][index % 3]!()).toString(),
  );
  for (const string of strings.slice(0, 1000)) assert.deepEqual(parse(string), plainValue.tryParse(string));
  const time = (read: (string: string) => unknown): number => {
    const start = performance.now();
    for (const string of strings) read(string);
    return performance.now() - start;
  };
  const ratios = Array.from(
    { length: runs },
    () => time((string) => plainValue.tryParse(string)) / time(parse),
  );
  row('Speed of `parse`, against a plain Parsimmon `alt`', median(ratios), '×', { atLeast: 4 });
}

function benchYaml(): void {
  const [json, yaml] = [
    writeExport(join(folder, 'few.json'), 8 * megabyte, documentItem),
    join(folder, 'few.yaml'),
  ];
  const tagged = execFileSync(node, upgrade(json).slice(1), { maxBuffer: 1 << 30, stdio: 'pipe' });
  execFileSync(node, [command[1]!, 'downgrade', '-o', yaml], { input: tagged });
  const [ours, bare] = compare(
    [upgrade(yaml), rewrite("require('js-yaml').dump(require('js-yaml').load(text))", yaml)],
    3,
  );
  row("YAML, against js-yaml's load and dump", ours!.seconds / bare!.seconds, '×');
  row('Peak memory for YAML, against the same', ours!.megabytes / bare!.megabytes, '×');
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| What | Measured | Target |\n|---|---|---|');
benchJson();
benchStart();
await benchParse();
benchYaml();

// The command on exports.
import { execFileSync } from 'node:child_process';
import { newestRelease } from '../../grammar/releases.js';
import { documentItem, megabyte, metadataRecord, writeExport } from './inputs.js';
import { compare, type Measurement } from './measure.js';
import { bareNode, lastRelease, node, ours, released, row, scratchFile } from './setting.js';

const runs = 7;
const againstRelease = `against release ${lastRelease.version}`;

const rewrite = (expression: string, file: string): string[] => [
  node,
  '-e',
  `fs.writeFileSync(1, ((text) => ${expression})(fs.readFileSync(process.argv[1], 'utf8')))`,
  file,
];
const roundTrip = (file: string): string[] => rewrite('JSON.stringify(JSON.parse(text))', file);
const time = (one?: Measurement, other?: Measurement): number =>
  (one?.seconds ?? NaN) / (other?.seconds ?? NaN);

function write(name: string, ...args: string[]): string {
  const [program, ...rest] = ours(...args, '-q', '-o', scratchFile(name));
  execFileSync(program!, rest, { stdio: 'pipe' });
  return scratchFile(name);
}

const documents = (): string => writeExport(scratchFile('documents.json'), 50 * megabyte, documentItem);

const memory = (one?: Measurement, other?: Measurement): number =>
  (one?.megabytes ?? NaN) / (other?.megabytes ?? NaN);

/** Garbage that a small file never shows can build up in a large one. */
function benchLarge(what: string, item: (index: number) => unknown, small: Measurement): void {
  const file = writeExport(scratchFile('large.json'), 500 * megabyte, item);
  const [now, before] = compare([ours('upgrade', file), ...released('upgrade', file)], 1);
  row(`Peak memory for 50 MB of ${what}`, small.megabytes, ' MB', { atMost: 128 });
  row('– for 500 MB', now!.megabytes, ' MB');
  row(`– for 500 MB, ${againstRelease}`, memory(now, before), '×', { atMost: 1.1 });
  row('Time for 500 MB, against 50 MB', time(now, small), '×', { atMost: 11 });
}

/** Only the row against the release has a bound, since a ratio against native code depends on the machine. */
function benchCommand(command: string, what: string, file: string, atMost: number): Measurement {
  const [now, native, before] = compare(
    [ours(command, file), roundTrip(file), ...released(command, file)],
    runs,
  );
  row(`\`${command}\` of ${what}, against the JSON round trip`, time(now, native), '×');
  row(`– ${againstRelease}`, time(now, before), '×', { atMost });
  return now!;
}

export function benchDocuments(): void {
  const file = documents();
  const upgrade = benchCommand('upgrade', 'varied documents', file, 1);
  benchCommand('downgrade', 'the same', write('tagged.json', 'upgrade', file), 1.1);
  benchLarge('documents', documentItem, upgrade);
}

export function benchDistinct(): void {
  const file = writeExport(scratchFile('records.json'), 50 * megabyte, metadataRecord);
  benchLarge('distinct values', metadataRecord, benchCommand('upgrade', 'distinct values', file, 1));
}

export function benchOthers(): void {
  // The documents mix the spellings of all releases, and only those of one can go back.
  const file = write(
    'one-release.json',
    'downgrade',
    write('tagged.json', 'upgrade', documents(), '--typst', newestRelease),
  );
  const copy = scratchFile('copy.json');
  const afterCopying = (...args: string[]): string[] => [
    'sh',
    '-c',
    'cp "$0" "$1"; shift; exec "$@"',
    file,
    copy,
    ...ours(...args, '--typst', newestRelease, '--force'),
  ];
  const [plain, inPlace] = compare(
    [
      afterCopying('upgrade', copy, '-o', scratchFile('out.json')),
      afterCopying('upgrade', copy, '--in-place'),
    ],
    3,
  );
  row('`upgrade --in-place`, with its proof, against `upgrade -o`', time(inPlace, plain), '×', { atMost: 3 });

  const [upgrade, render] = compare([ours('upgrade', file), ours('render', file)], runs);
  row('`render` as text, against `upgrade`', time(render, upgrade), '×', { atMost: 5 });
}

export function benchStart(): void {
  const tiny = writeExport(scratchFile('tiny.json'), 1000, metadataRecord);
  const [now, bare, before] = compare(
    [ours('upgrade', tiny), bareNode, ...released('upgrade', tiny)],
    41,
    false,
  );
  row('A 1 kB export, beyond `node -e 0`', (now!.seconds - bare!.seconds) * 1000, ' ms');
  row(`– the whole run, ${againstRelease}`, time(now, before), '×', { atMost: 1.1 });
}

export function benchYaml(): void {
  const json = writeExport(scratchFile('few.json'), 8 * megabyte, documentItem);
  const yaml = write('few.yaml', 'downgrade', write('few-tagged.json', 'upgrade', json));
  const [now, bare] = compare(
    [ours('upgrade', yaml), rewrite("require('js-yaml').dump(require('js-yaml').load(text))", yaml)],
    3,
  );
  row("YAML, against js-yaml's load and dump", time(now, bare), '×');
  row('Peak memory for YAML, against the same', memory(now, bare), '×');
}

// The command on exports.
import { execFileSync } from 'node:child_process';
import { documentItem, megabyte, metadataRecord, writeExport } from './inputs.js';
import { compare, type Measurement } from './measure.js';
import { bareNode, node, ours, released, row, scratchFile } from './setting.js';

const runs = 7;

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

/** Garbage that a small file never shows can build up in a large one. */
function benchLarge(what: string, item: (index: number) => unknown, small: Measurement): void {
  const file = writeExport(scratchFile('large.json'), 500 * megabyte, item);
  const [now, before] = compare([ours('upgrade', file), ...released('upgrade', file)], 1);
  row(`Peak memory for 50 MB of ${what}`, small.megabytes, ' MB', { atMost: 110 });
  row('Peak memory for 500 MB of them', now!.megabytes, ' MB');
  row('The same, against release 1.0.0', now!.megabytes / (before?.megabytes ?? NaN), '×', { atMost: 1.05 });
  row('Time for 500 MB, against 50 MB', time(now, small), '×', { atMost: 11 });
}

export function benchDocuments(): void {
  const file = documents();
  const [now, native, before] = compare(
    [ours('upgrade', file), roundTrip(file), ...released('upgrade', file)],
    runs,
  );
  row('`upgrade` of varied documents, against the JSON round trip', time(now, native), '×', { atMost: 0.8 });
  row('The same, against release 1.0.0', time(now, before), '×', { atMost: 0.55 });

  const tagged = write('tagged.json', 'upgrade', file);
  const [back, taggedNative] = compare([ours('downgrade', tagged), roundTrip(tagged)], runs);
  row('`downgrade`, against the round trip of its input', time(back, taggedNative), '×', { atMost: 1.2 });
  benchLarge('documents', documentItem, now!);
}

export function benchDistinct(): void {
  const file = writeExport(scratchFile('records.json'), 50 * megabyte, metadataRecord);
  const [now, native, before] = compare(
    [ours('upgrade', file), roundTrip(file), ...released('upgrade', file)],
    runs,
  );
  row('`upgrade` of distinct values, against the JSON round trip', time(now, native), '×');
  row('The same, against release 1.0.0', time(now, before), '×', { atMost: 0.7 });
  benchLarge('distinct values', metadataRecord, now!);
}

export function benchOthers(): void {
  // The documents mix the spellings of all releases, and only those of one can go back.
  const file = write(
    'one-release.json',
    'downgrade',
    write('tagged.json', 'upgrade', documents(), '--typst', '0.15'),
  );
  const copy = scratchFile('copy.json');
  const afterCopying = (...args: string[]): string[] => [
    'sh',
    '-c',
    'cp "$0" "$1"; shift; exec "$@"',
    file,
    copy,
    ...ours(...args, '--typst', '0.15', '--force'),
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
  row('`render` as text, against `upgrade`', time(render, upgrade), '×', { atMost: 3 });
}

export function benchStart(): void {
  const tiny = writeExport(scratchFile('tiny.json'), 1000, metadataRecord);
  const [now, bare, before] = compare(
    [ours('upgrade', tiny), bareNode, ...released('upgrade', tiny)],
    41,
    false,
  );
  row('A 1 kB export, beyond `node -e 0`', (now!.seconds - bare!.seconds) * 1000, ' ms', { atMost: 45 });
  row('The whole of that run, against release 1.0.0', time(now, before), '×', { atMost: 1.05 });
}

export function benchYaml(): void {
  const json = writeExport(scratchFile('few.json'), 8 * megabyte, documentItem);
  const yaml = write('few.yaml', 'downgrade', write('few-tagged.json', 'upgrade', json));
  const [now, bare] = compare(
    [ours('upgrade', yaml), rewrite("require('js-yaml').dump(require('js-yaml').load(text))", yaml)],
    3,
  );
  row("YAML, against js-yaml's load and dump", time(now, bare), '×');
  row('Peak memory for YAML, against the same', now!.megabytes / bare!.megabytes, '×');
}

// `npx tsx scripts/bench/limits.ts`: runs the command at each limit of docs/archives.md and just past it, under a
// 512 MB heap. It takes some minutes, and about 3 GB of memory outside the heap.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { limits } from '../../src/base/limits.js';
import { ours, scratchFile } from './setting.js';

interface Case {
  limit: number;
  /** The command, and the extension of its input. */
  run: [command: string, extension: string];
  /** An input of this size. */
  make(size: number): string;
  /** Where a limit is checked only now and then, the size by which a refusal has come. */
  past?: number;
}

const filled = (start: string, end: string, length: number, filler = 'a'): string =>
  start + filler.repeat(length - start.length - end.length) + end;
const nested = (levels: number): string => '['.repeat(levels) + ']'.repeat(levels);
const json: Case['run'] = ['upgrade', 'json'];
const yaml: Case['run'] = ['upgrade', 'yaml'];
const tagged: Case['run'] = ['downgrade', 'json'];

const cases: Record<string, Case> = {
  'Levels in an export': { limit: limits.nesting, run: json, make: nested },
  'Levels in tagged JSON': { limit: limits.taggedNesting, run: tagged, make: nested },
  'Levels in tagged YAML': {
    limit: limits.yamlNesting,
    run: ['downgrade', 'yaml'],
    make: (size) => `${'- '.repeat(size)}1\n`,
  },
  'Bytes in an item of JSON': {
    limit: limits.itemBytes,
    run: json,
    make: (size) => filled(`[[${`"${'a'.repeat(997)}",`.repeat(size / 1000 - 1)}"`, '"]]', size + 2),
  },
  'Bytes in a string of JSON': {
    limit: limits.stringBytes,
    run: json,
    make: (size) => filled('"', '"', size),
  },
  'Characters in a value': {
    limit: limits.valueLength,
    run: json,
    make: (size) => JSON.stringify(filled('regex("', '")', size)),
  },
  'Characters in Bytes([…])': {
    limit: limits.bytesLength,
    run: json,
    make: (size) => JSON.stringify(filled(`Bytes([${'1, '.repeat((size - 10) / 3)}`, '])', size, '1')),
  },
  'Numbers in a tagged value': {
    limit: limits.valueScalars,
    run: tagged,
    make: (size) => `{"type":"bytes","length":${size - 1},"data":[${'1,'.repeat(size - 2)}1]}`,
  },
  'Other parts of a tagged value': {
    limit: limits.valueParts,
    run: tagged,
    make: (size) => `{"type":"state","key":"a","init":[${'"",'.repeat(size - 8)}""]}`,
  },
  'Characters in a string of YAML': {
    limit: limits.yamlScalarLength,
    run: ['check', 'yaml'],
    make: (size) => `- ${'a'.repeat(size)}\n`,
  },
  'Escapes in a string of YAML': {
    limit: limits.yamlScalarPieces,
    run: ['check', 'yaml'],
    make: (size) => `- "${'\\t'.repeat(size)}"\n`,
  },
  'Entries in […] of YAML': {
    limit: limits.yamlFlowEntries,
    past: 2 * limits.yamlFlowEntries,
    run: yaml,
    make: (size) => `a: [${'1,'.repeat(size - 1)}1]\n`,
  },
  'Nodes from aliases': {
    limit: limits.yamlAliasNodes,
    run: yaml,
    make: (size) => `- &a 1\n${'- *a\n'.repeat(size - 1)}`,
  },
  // The upgrade adds two, for the dictionary's wrapper.
  'Values in an item of YAML': {
    limit: limits.yamlItemNodes,
    run: ['check', 'yaml'],
    make: (size) => `a:\n${'- 1\n'.repeat(size - 4)}`,
  },
};

/** `taken`, or the first line of the message. */
function outcomeOf({ run: [command, extension], make }: Case, size: number): string {
  const file = scratchFile(`input.${extension}`);
  writeFileSync(file, make(size));
  const [program, ...args] = ours(command, file);
  const { status, stderr } = spawnSync(program!, ['--max-old-space-size=512', ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  return /^(?:error|warning): .{0,70}/m.exec(stderr)?.[0] ?? (status === 0 ? 'taken' : `exit code ${status}`);
}

console.log('| What | Limit | At it | Past it |\n|---|---|---|---|');
for (const [name, one] of Object.entries(cases))
  console.log(
    `| ${name} | ${one.limit} | ${outcomeOf(one, one.limit)} | ${outcomeOf(one, one.past ?? one.limit + 1)} |`,
  );

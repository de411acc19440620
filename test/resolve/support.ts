// Resolves one case with a compiler, which may be real, or may replay what a real one answered.
import { chmodSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { Flags } from '../../src/compiler/flags.js';
import { identify } from '../../src/compiler/identify.js';
import { askResolved } from '../../src/compiler/resolve/index.js';
import { taggedData } from '../../src/compiler/tagged-data.js';
import { typedExport } from '../../src/compiler/typed-export.js';
import { scratch } from '../support/cli.js';
import { filesOf } from './cases.js';

export const recordingsUrl = new URL('recordings.jsonl', import.meta.url);

export function questionOf(one) {
  const input = one.source === undefined ? undefined : join(scratch(filesOf(one)), 'main.typ');
  const topic = one.selector ? { selector: one.selector } : { expression: one.expression };
  return { ...topic, input, flags: new Flags(one.flags ?? []) };
}

/** The lines of a wrapper that say what it asks. */
const gistOf = (wrapper: string) =>
  wrapper.match(/^let (?:target|body) = .*|(?<=answer\()\{ [^]*?is-first: \w+/gm) ?? [];

/**
 * A compiler that keeps each wrapper that it is given. `answer` is shell code, in which `$n` counts the runs from 0.
 * Up to 0.10 the wrapper is a file, and is not kept.
 */
export function standIn(version: string, answer: string, files = {}) {
  const folder = scratch(files);
  const compiler = join(folder, 'typst');
  writeFileSync(
    compiler,
    `#!/bin/sh
[ "$1" = --version ] && exec echo 'typst ${version}'
cd "$(dirname "$0")"
n=$(ls | grep -c wrapper)
cat > wrapper-$n
${answer}
exit 1`,
  );
  chmodSync(compiler, 0o755);
  const read = (prefix: string) =>
    readdirSync(folder)
      .filter((name) => name.startsWith(prefix))
      .sort()
      .map((name) => readFileSync(join(folder, name), 'utf8'));
  return { compiler, asked: () => read('wrapper').map(gistOf), answered: () => read('answer') };
}

/** The tagged data and the warnings for an export, with what `compiler` says of it. */
export async function resolved(compiler: string, question, exported: string, { hasTypes = true } = {}) {
  const launch = { compiler };
  const identity = await identify(launch);
  const resolution = await askResolved({ launch, identity, question });
  const entries = hasTypes ? resolution.first?.entries : undefined;
  const reply = { identity, exported: Buffer.from(exported), diagnostics: '', resolution };
  const probed = entries ? { entries } : { failure: 'no types' };
  const { notices, chunks } = await typedExport({ ...reply, ...probed }, 'json', {});
  return {
    data: await taggedData(chunks({ to: 'json' })),
    warnings: notices.map(({ reason, path }) => (path ? `${reason}, at ${path}` : reason)),
  };
}

/** These members of each `resolved` that has any. What a queried reference holds is passed over. */
export function membersIn(data, members: string[]) {
  if (typeof data !== 'object' || data === null) return [];
  const { resolved = {}, ...rest } = data;
  delete rest.element;
  const own = Object.entries(resolved).filter(([name]) => members.includes(name));
  const inner = Object.values(rest).flatMap((part) => membersIn(part, members));
  return own.length > 0 ? [Object.fromEntries(own), ...inner] : inner;
}

export function expectCase(one, { data, warnings }) {
  expect(membersIn(data, one.members)).toEqual(one.found);
  expect(warnings.filter((text: string) => text.includes('resolve'))).toEqual(
    (one.warnings ?? []).map((pattern) => expect.stringMatching(pattern)),
  );
}

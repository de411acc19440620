// With RECORD=1, this writes recording.jsonl anew.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ask } from '../../src/compiler/ask.js';
import { Flags } from '../../src/compiler/flags.js';
import { identify } from '../../src/compiler/identify.js';
import { scratch } from '../support/cli.js';
import { commandLines } from '../support/compilers.js';
import { casesOf, recordedReleases, recordings, recordingUrl } from './recording.js';

async function record(release) {
  const source = casesOf(release)
    .map(([code]) => `#metadata(${code}) <x>\n`)
    .join('');
  const input = join(scratch({ 'main.typ': source }), 'main.typ');
  const question = { input, selector: '<x>', flags: new Flags(['--field=value']) };
  const launch = { compiler: commandLines.get(release) };
  const { identity, exported, entries } = await ask(launch, await identify(launch), question);
  return { release, version: identity.version, exported: exported.toString(), entries };
}

test('the recording is what the compilers say today', async () => {
  const lines = (await Promise.all(recordedReleases.map(record))).map((answer) => JSON.stringify(answer));
  if (process.env.RECORD) writeFileSync(recordingUrl, `${lines.join('\n')}\n`);
  expect(recordings()).toEqual(lines.map((line) => JSON.parse(line)));
});

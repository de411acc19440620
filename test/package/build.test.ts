// What the builds of the library rely on.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ReprDataError, ReprSyntaxError } from '../../src/index.js';
import { root } from '../support/cli.js';

test('no module exports a variable, since a chunk reads the names of another only once', () => {
  const files = ['grammar', 'src'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, file)),
  );
  const sources = files.filter((file) => file.endsWith('.ts'));
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.filter((file) => /^export (?:let|var) /m.test(readFileSync(file, 'utf8')))).toEqual([]);
});

test('a class of errors claims only its own, although it knows those of other copies', () => {
  class OwnError extends ReprDataError {}
  const errors = [
    new ReprDataError('malformed', [], 'a'),
    new OwnError('malformed', [], 'a'),
    new Error(),
    null,
    'a',
  ];
  const claimedBy = (errorClass) => errors.map((error) => error instanceof errorClass);
  expect(claimedBy(ReprDataError)).toEqual([true, true, false, false, false]);
  expect(claimedBy(OwnError)).toEqual([false, true, false, false, false]);
  expect(claimedBy(ReprSyntaxError)).not.toContain(true);
});

// The cases on every real command line. With RECORD=1 this writes the answers that `npm test` replays.
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { evaluate, query } from '../../src/compiler.js';
import { commandLines, compilerReleases, typst } from '../support/compilers.js';
import { cases } from './cases.js';
import { expectCase, questionOf, recordingsUrl, resolved, standIn } from './support.js';

const minor = (release: string) => Number(release.split('.')[1]);

describe.each(cases)('$name', (one) => {
  const { since = '0.11', until = '0.99', flags: args } = one;
  const releases = compilerReleases.filter(
    (name) => minor(name) >= minor(since) && minor(name) <= minor(until),
  );
  test.each(releases)('Typst %s', async (release) => {
    const { input } = questionOf(one);
    const warnings = [];
    const onWarning = (text: string) => warnings.push(text.replace(/; .*/, ''));
    const options = { compiler: commandLines.get(release), resolve: true, args, onWarning };
    const data = await (one.selector
      ? query(input, one.selector, options)
      : evaluate(one.expression, { ...options, in: input }));
    expectCase(one, { data, warnings });
  });
});

async function record(one) {
  const release = one.recorded ?? '0.15';
  const question = questionOf(one);
  const { input, selector, expression } = question;
  const line = selector
    ? ['query', input, selector]
    : ['eval', expression, ...(input ? ['--in', input] : [])];
  const exported = JSON.stringify(JSON.parse(typst(release, [...line, ...(one.flags ?? [])]).stdout));
  const version = /[\d.]+/.exec(typst(release, ['--version']).stdout)[0];
  const { compiler, asked, answered } = standIn(
    version,
    `'${commandLines.get(release)}' "$@" < wrapper-$n 2> answer-$n; cat answer-$n >&2`,
  );
  await resolved(compiler, question, exported);
  // Lines and files would change with each edit of the Typst code.
  const answers = answered().map((text) =>
    text.match(/(?:error: assertion failed|warning: \w+ did not converge).*/g),
  );
  return { name: one.name, version, exported, asked: asked(), answers };
}

test('the recordings are what the compilers answer', async () => {
  let lines = '';
  for (const one of cases) lines += `${JSON.stringify(await record(one))}\n`;
  if (process.env.RECORD) writeFileSync(recordingsUrl, lines);
  expect(readFileSync(recordingsUrl, 'utf8')).toBe(lines);
});

// The cases of the elements, put to the compilers.
import { expect, test } from '@jest/globals';
import { files } from '../../corpus/generator/compilers/project.js';
import { downgrade } from '../../src/index.js';
import { evaluate, uncut } from '../source/round-trip.js';
import { scratch } from '../support/cli.js';
import { typst } from '../support/compilers.js';
import { formulaCases, proseCases } from './element-cases.js';

const cwd = scratch(files);

test.each(['0.11', '0.13', '0.15'])('on Typst %s, each source gives its data', (release) => {
  const cases = [...proseCases, ...formulaCases].filter((one) => one.release === release);
  const results = evaluate(
    release,
    cwd,
    cases.map(({ source }) => source),
  );
  expect(cases.length).toBeGreaterThan(0);
  for (const [index, { data, source }] of cases.entries())
    expect([source, uncut(results[index])]).toEqual([source, uncut(downgrade(data, { typst: release }))]);
});

const lettersIn = (html) => html.replace(/<[^>]*>|\s/g, '');

test("each case has the text of Typst's own HTML, where that takes the element", () => {
  // Typst numbers these, draws them, or makes them from the rest of a document.
  const cases = proseCases.filter(
    ({ release, data }) => release === '0.15' && !/^(figure|frame|outline|bibliography)$/.test(data.func),
  );
  const answered = cases.flatMap(({ source, html }) => {
    const flags = ['--format', 'html', '--features', 'html', '--ignore-system-fonts'];
    const { status, stdout, stderr } = typst('0.15', ['compile', '-', '-', ...flags], {
      input: `x#${source};y`,
      cwd,
    });
    if (status !== 0 || stderr.includes('was ignored')) return [];
    return { source, theirs: lettersIn(/<body>(.*)<\/body>/s.exec(stdout)[1]), ours: lettersIn(html) };
  });
  expect(answered.filter(({ theirs, ours }) => theirs !== ours)).toEqual([]);
  expect(answered.length).toBeGreaterThan(30);
});

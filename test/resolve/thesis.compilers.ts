// The thesis of the corpus, through the command, on every real command line from 0.11 on.
import { describe, expect, test } from '@jest/globals';
import { run } from '../support/cli.js';
import { commandLines, compilerReleases, typst } from '../support/compilers.js';

const thesis = 'corpus/documents/thesis.typ';
const everything = 'selector(<exercise>).or(heading, figure, footnote, ref, math.equation)';

describe.each(compilerReleases.filter((release) => !['0.9', '0.10'].includes(release)))(
  'Typst %s',
  (release) => {
    const query = (...args: string[]) =>
      run(['query', thesis, ...args, '--quiet', '--compiler', commandLines.get(release)]);

    test('the contents have levels, numbers, text and printed pages', () => {
      const { stdout, stderr } = query('heading', '--content', 'text', '--keep', 'heading');
      expect(stderr).toBe('');
      const rows = JSON.parse(stdout).map(({ level, body, resolved }) => [
        level,
        resolved.number,
        body,
        resolved['page-label'],
      ]);
      expect(rows).toEqual([
        [1, undefined, 'Abstract', 'i'],
        [1, undefined, 'Zusammenfassung: „kurze“ Codes, Teil 1', 'ii'],
        [1, undefined, 'Contents', 'iii'],
        [1, '1', 'Introduction', '1'],
        [2, '1.1', 'The bound in ℝ', '1'],
        [1, '2', 'Method', '2'],
        [2, '2.1', 'Building the tree', '2'],
        [2, '2.2', 'Checking it against Equation\u00a01', '3'],
        [1, 'A', 'Proofs, Part 2', '4'],
        [1, undefined, 'Bibliography', '4'],
      ]);
    });

    test.each(['json', 'yaml'])('resolved %s goes back to the bytes of `typst query`', (format) => {
      const { stdout, stderr } = query(everything, '--resolve', '--format', format);
      expect([stderr, stdout.includes('page-label')]).toEqual(['', true]);
      expect(run(['downgrade', '--typst', release, '--from', format], { input: stdout }).stdout).toBe(
        typst(release, ['query', thesis, everything, '--format', format]).stdout,
      );
    });
  },
);

test('asking moves nothing: the places are those of the untouched document', () => {
  const places = `query(${everything}).map(it => it.location().position()).map(at => (at.page, at.x.pt(), at.y.pt()))`;
  const { stdout } = run(['query', thesis, everything, '--resolve', '--compiler', commandLines.get('0.15')]);
  const found = JSON.parse(stdout).map(({ resolved: { page, x, y } }) => [page, x.pt, y.pt]);
  const expected = JSON.parse(typst('0.15', ['eval', places, '--in', thesis]).stdout);
  expect(found).toEqual(expected.map((place) => place.map((number) => expect.closeTo(number, 9))));
});

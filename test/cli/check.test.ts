import { expect, test } from '@jest/globals';
import { upgradeWithReport } from '../../src/index.js';
import { run, scratch } from '../support/cli.js';

const posts = [
  { title: 'On margins', align: 'left + top', width: '−1pt', date: 'datetime(year: 2024, month: 1, day: 2)' },
  { title: '50%', align: 'center', width: 'auto', date: 'datetime(year: 2024, month: 1, day: 3)' },
  { title: 'On colour', align: 'center', width: '2pt', date: 'soon' },
];
const input = JSON.stringify(posts);

test('the table groups findings by path pattern, and names the releases', () => {
  const { status, stdout } = run(['check'], { input });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\$\[\*\]\.align +doubt +alignment +2 +"center"$/m);
  expect(stdout).toMatch(/^\$\[\*\]\.width +guess +length +2 +"−1pt", "2pt"$/m);
  expect(stdout).toContain(
    'Values: 0 certain, 6 guessed, 3 left in doubt\nReleases: the spellings fit Typst 0.9 to 0.10\n',
  );
});

test("--json is the library's report", () => {
  const report = JSON.parse(run(['check', '--json'], { input }).stdout);
  expect(report).toEqual(upgradeWithReport(posts).report);
  expect(report.findings).toContainEqual({
    kind: 'guess',
    path: '$[*].title',
    type: 'ratio',
    count: 1,
    examples: ['50%'],
  });
});

test('it says what is gone for good', () => {
  const lost = ['1.23pt', 'styles(..)', { func: 'context' }, { func: 'sequence' }, { func: '(..) => ..' }];
  const { stdout } = run(['check'], { input: JSON.stringify(lost) });
  for (const what of ['second decimal', 'set rules', '`context`', 'children of sequences', 'second `func`'])
    expect(stdout).toContain(what);
});

test('it explains near misses', () => {
  expect(run(['check'], { input: '["oklch(50%, 0.1, 30%)"]' }).stdout).toMatch(
    /near-miss.*\n {2}= expected an angle/,
  );
});

test('a refused hint is listed, and like --strict fails the check', () => {
  expect(run(['check', '--as', '$..date=datetime'], { input })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/refused +not datetime +1 +"soon"/),
  });
  expect(run(['check', '--strict'], { input }).status).toBe(1);
});

test('suggested hints follow the siblings, and leave no guess', () => {
  const { stdout } = run(['check', '--suggest-hints'], { input });
  expect(JSON.parse(stdout)).toEqual({
    '$[*].title': 'string',
    '$[*].align': 'alignment',
    '$[*].width': 'auto|length',
    '$[*].date': 'datetime|string',
  });
  expect(
    run(['upgrade', '--strict', '--hints', 'h.json'], { input, cwd: scratch({ 'h.json': stdout }) }).status,
  ).toBe(0);
});

test('siblings in other files count, and a path with no evidence is left to the user', () => {
  const cwd = scratch({ 'a.json': '{"it\'s.odd":"left + top","b":"auto"}', 'b.yaml': "it's.odd: center\n" });
  const { stdout, stderr } = run(['check', '.', '--suggest-hints'], { cwd });
  expect(JSON.parse(stdout)).toEqual({ '$["it\'s.odd"]': 'alignment' });
  expect(stderr).toContain('no sibling tells what $.b holds');
});

test('it lists what content lacks in tagged data too, unless that is resolved', () => {
  const ref = { func: 'ref', target: { type: 'label', name: 'a' } };
  const entries = {
    told: { ...ref, resolved: { text: 'A' } },
    ref,
    code: { type: 'function' },
    gap: { type: 'length', pt: 1, em: 0 },
  };
  const { stdout } = run(['check', '--json'], { input: JSON.stringify([{ type: 'dictionary', entries }]) });
  expect(JSON.parse(stdout).losses).toEqual([
    { description: 'the text of a reference or citation', count: 1, path: '$[0].ref' },
    { description: 'the code of unnamed functions', count: 1, path: '$[0].code' },
  ]);
});

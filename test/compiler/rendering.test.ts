// The flags of `render`, on `query` and `eval`.
import { expect, test } from '@jest/globals';
import { run, scratch } from '../support/cli.js';
import { text } from '../support/values.js';
import { probed, standIn } from './stand-in.js';

const strong = { func: 'strong', body: text('a') };
const strongEntries = [['content', ['body']], ['content', ['text']], 'a'];
const date = 'datetime(year: 2024, month: 3, day: 9)';

// Each document is shell code, which the stand-in runs.
const cwd = scratch({
  'strong.typ': probed(strong, strongEntries),
  'date.typ': probed({ on: date }, [
    ['dictionary', ['on']],
    ['datetime', date, null],
  ]),
  'lookalike.typ': probed({ func: 'space' }, [['dictionary', ['func']], 'space']),
  'context.typ': probed(
    [text('b'), { func: 'context' }],
    [['array', 2], ['content', ['text']], ['content', []], 'b'],
  ),
});
const { flags } = standIn('0.15.1');
const query = (...args) => run(['query', ...flags, '-q', ...args, '<x>'], { cwd });

test.each([
  [['strong.typ', '--content', 'markdown'], '"**a**"\n'],
  [['strong.typ', '--content', 'html', '--inline', '--raw'], '<strong>a</strong>\n'],
  [['strong.typ', '--content', 'typst', '--raw'], '[*a*]\n'],
  [['strong.typ', '--keep', 'strong'], '{"func":"strong","body":"a"}\n'],
  [['date.typ', '--values', 'text', '--to', 'yaml'], expect.stringContaining('"on": "2024-03-09"\n')],
  [['lookalike.typ', '--content', 'text', '--plain-dictionaries'], '{"func":"space"}\n'],
  [
    ['--each', 'strong.typ', 'date.typ', '--values', 'text'],
    '{"strong.typ":"a","date.typ":{"on":"2024-03-09"}}\n',
  ],
  [['--each', 'strong.typ', 'date.typ', './strong.typ', '--raw'], 'a\na\n'],
])('%j', (args, stdout) => {
  expect(query(...args)).toMatchObject({ status: 0, stdout });
});

test('eval renders too', () => {
  expect(run(['eval', 'x', '--in', 'strong.typ', '--raw', ...flags], { cwd }).stdout).toBe('a\n');
});

test('a kind of loss is told once for all documents, with the first that has it', () => {
  const { status, stderr } = query('--each', 'strong.typ', 'context.typ', './context.typ', '--raw');
  expect([status, stderr.match(/^warning: the output lacks.*\n.*/gm)]).toEqual([
    0,
    [expect.stringMatching(/`context`, in 2 places\n {2}┌─ context\.typ, at \$\[1\]$/)],
  ]);
});

test('under `--lost error`, nothing of a document with a loss is written', () => {
  expect(query('context.typ', '--raw', '--lost', 'error')).toMatchObject({ status: 1, stdout: '' });
  expect(query('--each', 'context.typ', 'strong.typ', '--raw', '--lost', 'error')).toMatchObject({
    status: 1,
    stdout: 'a\n',
    stderr: expect.stringContaining('1 file failed: context.typ'),
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { quote } from '../content/builders.js';
import { run, scratch } from '../support/cli.js';
import { auto, dictionary, pt, sequence, text } from '../support/values.js';

const bold = { func: 'strong', body: text('a*b') };
const old = JSON.stringify([{ title: bold, gap: '1pt', notes: [text('n')] }]);
const render = (input, ...flags) => run(['render', ...flags], { input });

test.each([
  [[], 'a*b', 'n'],
  [['--content', 'markdown'], '**a\\*b**', 'n'],
  [['--content', 'html'], '<p><strong>a*b</strong></p>', '<p>n</p>'],
  [['--content', 'html', '--inline'], '<strong>a*b</strong>', 'n'],
  [['--content', 'typst'], '[*a*b*]', '[n]'],
])('%j gives the same from an old export and from either kind of tagged one', (flags, title, note) => {
  const tagged = [[], ['--plain-dictionaries']].map((how) => run(['upgrade', ...how], { input: old }).stdout);
  for (const input of [old, ...tagged]) {
    const stdout = JSON.stringify([{ title, gap: pt(1), notes: [note] }]);
    expect(render(input, ...flags, '-q')).toEqual({ status: 0, stdout, stderr: '' });
    expect(render(input, ...flags, '--raw').stdout).toBe(`${title}\n${note}\n`);
  }
});

test('what `query` has settled stays settled', () => {
  const entries = { title: '50%', mine: dictionary(text('a')), tagged: dictionary({ type: 'auto' }) };
  expect(JSON.parse(render(JSON.stringify(dictionary(entries))).stdout)).toEqual({
    ...entries,
    mine: text('a'),
  });
});

test('a metadata element stays, with its value rendered', () => {
  expect(JSON.parse(render(JSON.stringify([{ func: 'metadata', value: [bold] }])).stdout)).toEqual([
    { func: 'metadata', value: ['a*b'] },
  ]);
});

test('it reads and writes YAML, and keeps digits', () => {
  expect(render('- body:\n    func: text\n    text: a\n  size: 1.0\n').stdout).toBe(
    '- body: a\n  size: 1.0\n\n',
  );
  expect(render('- func: text\n  text: a\n', '--raw').stdout).toBe('a\n');
});

test('it takes the flags that decide types', () => {
  expect(render('["1pt"]', '--as', '$[*]=string').stdout).toBe('["1pt"]');
  expect(render('["1pt"]').stderr).toMatch(/^rendered: 1 type guessed/);
  expect(render('["1pt"]', '--strict')).toMatchObject({ status: 1, stdout: '' });
});

test('what an export has lost is an error with its path, unless --lost says what to do', () => {
  const input = JSON.stringify([{ func: 'styled', child: text('a'), styles: '..' }]);
  expect(render(input, '--content', 'typst')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('at $[0]'),
  });
  expect(render(input, '--content', 'typst', '--lost', 'body').stdout).toBe('["[a]"]');
});

test('it never replaces its input', () => {
  const cwd = scratch({ 'a.json': old });
  expect(run(['render', 'a.json', '-o', 'a.json'], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe(old);
});

test('print --source keeps floats, 64-bit ints and the order of keys', () => {
  expect(run(['print', '--source', '{"2":1.0,"1":9223372036854775807}']).stdout).toBe(
    '("2": 1.0, "1": 9223372036854775807)\n',
  );
});

const rendered = (data, ...flags) => JSON.parse(render(JSON.stringify(data), ...flags).stdout);

test.each(['text', 'markdown', 'html'])('in %s it warns once of each kind of loss, or fails', (format) => {
  const input = JSON.stringify([
    text('a'),
    sequence(bold, { func: 'context' }),
    { func: 'context' },
    { func: 'outline' },
  ]);
  const { status, stderr } = render(input, '--content', format, '-q');
  expect(status).toBe(0);
  expect(stderr.match(/^warning: .*\n.*/gm)).toEqual([
    expect.stringMatching(/`context`, in 2 places\n.* at \$\[1\]\.children\[1\]$/),
    expect.stringMatching(/outline.*, in 1 place\n.* at \$\[3\]$/),
  ]);
  expect(stderr).toContain('--resolve');
  expect(render(input, '--content', format, '--lost', 'error')).toMatchObject({ status: 1, stdout: '' });
});

test('print --source says what it left out', () => {
  const { stdout, stderr } = run(['print', '--source', '--lost', 'omit', '[{"func":"context"}]']);
  expect([stdout, stderr]).toEqual(['([],)\n', expect.stringMatching(/^warning: .*context.*\n.*at \$\[0\]/)]);
});

test('a kept element has its number in `resolved`, and its language in its strings', () => {
  const resolved = { number: '2', set: { 'text.lang': 'de' } };
  const body = sequence(quote(), text('a'), quote());
  const caption = { func: 'caption', body, resolved: { number: '2' } };
  const data = [
    { func: 'heading', level: 1, body, resolved },
    { func: 'figure', body: bold, caption, resolved },
  ];
  expect(rendered(data, '--keep', 'heading,figure')).toEqual([
    { func: 'heading', level: 1, body: '„a“', resolved },
    { func: 'figure', body: 'a*b', caption: '„a“', resolved },
  ]);
  expect(rendered(data)).toEqual(['2 „a“', 'a*b\n2: „a“']);
});

test('a kept table gets its rows, and says a loss once', () => {
  const cell = (body, fields = {}) => ({ func: 'cell', body, ...fields });
  const header = { func: 'header', children: [cell(bold, { colspan: 2 })] };
  const table = {
    func: 'table',
    columns: [auto, auto],
    rows: [auto],
    children: [header, cell({ func: 'context' })],
  };
  const { stdout, stderr } = render(JSON.stringify(table), '--keep', 'table');
  expect(JSON.parse(stdout)).toMatchObject({
    rows: [
      ['a*b', null],
      ['', ''],
    ],
    'row-sizes': [auto],
  });
  expect(stderr).toContain('in 1 place');
  expect(rendered(table, '--keep', 'table,cell').rows[0]).toEqual([
    cell('a*b', { colspan: 2, x: 0, y: 0, rowspan: 1 }),
    null,
  ]);
});

test('--values text flattens what has a text, and nothing else', () => {
  const values = [
    'datetime(year: 2026, month: 3, day: 9)',
    'duration(days: 1, hours: 2)',
    '<intro>',
    'luma(100%)',
  ];
  const more = ['version(1, 2, 0)', 'decimal("1.50")', 'regex("a+")', 'path("/a.typ")', '1pt', 'auto'];
  expect(rendered([...values, ...more], '--values', 'text', '--guess', 'all')).toEqual([
    ...['2026-03-09', 'P1DT2H', 'intro', '#ffffff'],
    ...['1.2.0', '1.50', 'a+', '/a.typ', pt(1), auto],
  ]);
});

test('a newer element or field is rendered, and a dictionary with a key `func` is not', () => {
  const newer = [
    { func: 'sparkle', body: bold },
    { ...bold, lambda: 1 },
    { ...text('a'), lambda: 1 },
  ];
  const mine = { func: 'integrate', n: 2 };
  expect(rendered([...newer, mine])).toEqual(['a*b', 'a*b', 'a', mine]);
  expect(rendered([{ gap: pt(1), mine }])).toEqual([{ gap: pt(1), mine }]);
  expect(rendered([{ ...mine, gap: pt(1) }])).toEqual([{ ...mine, gap: pt(1) }]);
  expect(rendered([dictionary(mine), { func: 'sparkle', n: 2 }], '--typst', '0.16')).toEqual([mine, '']);
});

test('formulas in Markdown name the way to LaTeX', () => {
  const input = JSON.stringify({ func: 'equation', block: false, body: text('1') });
  expect(render(input, '--content', 'markdown').stderr).toContain('--math latex');
  expect(render(input, '--content', 'markdown', '--math', 'latex').stderr).toBe('');
  expect(render(old, '--content', 'markdown').stderr).not.toContain('--math');
});

test.each([
  [['--math', 'latex'], 'expected --content markdown or html'],
  [['--keep', 'math.equation'], 'expected names as in `func`'],
])('%j is a wrong call', (flags, reason) => {
  expect(render(old, ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { cliPath, root, run, scratch } from '../support/cli.js';
import { commandLines, compilerReleases, typst } from '../support/compilers.js';
import { isRunning } from '../support/processes.js';
import { dictionary, label, pt } from '../support/values.js';

const isSince = (release, first) => compilerReleases.indexOf(release) >= compilerReleases.indexOf(first);
const ratio = (percent) => ({ type: 'ratio', percent });

describe.each(compilerReleases)('query with Typst %s', (release) => {
  const compiler = ['--compiler', commandLines.get(release)];
  const testSince = (first) => (isSince(release, first) ? test : () => {});
  const inContext = (code) =>
    isSince(release, '0.11')
      ? `#context { let at = (); ${code} }`
      : `#locate(at => { let at = (at,); ${code} })`;

  /** Our data for a Typst line, once a downgrade has given Typst's own bytes back. */
  function query(files, args = ['main.typ', '<x>', '--field', 'value'], input = '') {
    const cwd = scratch(typeof files === 'string' ? { 'main.typ': files } : files);
    const before = readdirSync(cwd, { recursive: true });
    const { status, stdout, stderr } = run(['query', ...args, ...compiler, '--strict', '-q'], { cwd, input });
    expect({ status, stderr: stderr.replace(/^warning: html export[^]*/, '') }).toEqual({
      status: 0,
      stderr: '',
    });
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
    expect(run(['downgrade', '--typst', release], { input: stdout }).stdout).toBe(
      typst(release, ['query', ...args], { cwd, input }).stdout,
    );
    return args.includes('yaml') ? stdout : JSON.parse(stdout);
  }

  test('tells strings from values, and gives back what the strings lost', () => {
    const values = '"50%", 50%, "left", left, line(stroke: 1pt).stroke, 1pt / 3, calc.inf, bytes("ab"), none';
    expect(query(`#metadata((${values})) <x>`)).toEqual([
      [
        '50%',
        ratio(50),
        'left',
        { type: 'alignment', horizontal: 'left' },
        { type: 'stroke', thickness: pt(1) },
        pt(expect.closeTo(1 / 3, 14)),
        { type: 'float', value: 'Infinity' },
        { type: 'bytes', length: 2, data: [97, 98] },
        null,
      ],
    ]);
  });

  test('tells dictionaries from content and from tagged values', () => {
    const source = '#metadata(((func: "text", text: "a"), [a], (type: "label", name: "n"))) <x>';
    expect(query(source)).toEqual([
      [
        dictionary({ func: 'text', text: 'a' }),
        { func: 'text', text: 'a' },
        dictionary({ type: 'label', name: 'n' }),
      ],
    ]);
  });

  test('settles the fields that take a string or a value', () => {
    const [links] = query('#metadata((link("<a>")[b], link(<a>)[b])) <x>');
    expect(links.map(({ dest }) => dest)).toEqual(['<a>', label('a')]);
  });

  test('the selector `metadata` finds only what the document has', () => {
    expect(query('#metadata("1pt")#metadata(1pt)', ['main.typ', 'metadata'])).toEqual([
      { func: 'metadata', value: '1pt' },
      { func: 'metadata', value: pt(1) },
    ]);
  });

  test('a document that counts its metadata counts as it does alone', () => {
    const source = `#metadata(1)${inContext('[#metadata((query(metadata, ..at).len(), "1em")) <x>]')}`;
    expect(query(source)).toEqual([[2, '1em']]);
  });

  test('a document that ends in a page gains no page', () => {
    const source = `${inContext('[#metadata((counter(page).final(..at), "1em")) <x>]')}#page[last]`;
    const [[[pages], text]] = query(`first ${source}`);
    expect([pages, text]).toEqual([2, '1em']);
  });

  test('a document with a foreground of its own is still asked', () => {
    expect(query('#set page(foreground: [draft])\n#metadata("1em") <x>')).toEqual(['1em']);
  });

  test('takes --root and --one, and a name with quotes and spaces', () => {
    const name = 'a b/"q" #x\'.typ';
    const files = {
      [name]: '#import "/lib.typ": size\n#metadata((size, "2pt")) <x>',
      'lib.typ': '#let size = 2pt',
    };
    expect(query(files, [name, '<x>', '--field=value', '--one', '--root', '.'])).toEqual([pt(2), '2pt']);
  });

  testSince('0.11')('takes --input, and a document on standard input', () => {
    const args = ['-', '<x>', '--field', 'value', '--input', 'a=1pt', '--input=b=x=y'];
    expect(query({}, args, '#metadata(sys.inputs) <x>')).toEqual([dictionary({ a: '1pt', b: 'x=y' })]);
  });

  testSince('0.14')('takes --target html', () => {
    const args = ['main.typ', '<x>', '--field', 'value', '--target', 'html', '--features', 'html'];
    const source = '#html.html(html.body(context [#metadata((target(), "1pt")) <x>]))';
    expect(query(source, args)).toEqual([['html', '1pt']]);
  });

  test('writes YAML', () => {
    expect(
      query('#metadata(("1pt", 1pt, calc.inf)) <x>', [
        'main.typ',
        '<x>',
        '--field',
        'value',
        '--format',
        'yaml',
      ]),
    ).toMatch(/^- - '?1pt'?\n {2}- type: length\n {4}pt: 1\n {4}em: 0\n {2}- \.inf\n/);
  });

  test('takes 100,000 values', () => {
    const [values] = query(
      '#metadata(range(100000).map(i => if calc.odd(i) { i * 1pt } else { repr(i * 1pt) })) <x>',
    );
    expect(values).toEqual(
      Array.from({ length: 100_000 }, (_, index) => (index % 2 ? pt(index) : `${index}pt`)),
    );
  }, 120_000);

  test.each([
    ['a document that does not compile', 'ok\n#nope', '<x>'],
    ['a selector that does not compile', 'ok', 'nope'],
    ['a warning', '**\n#metadata(1) <x>', '<x>'],
  ])("Typst's own message reaches the user once, for %s", (_, source, selector) => {
    const cwd = scratch({ 'main.typ': source });
    const plain = typst(release, ['query', 'main.typ', selector], { cwd });
    const { status, stderr } = run(['query', 'main.typ', selector, '-q', ...compiler], { cwd });
    // Only `typst query` itself says that it is deprecated.
    const messages = (text) => text.replace(/warning: the `typst query` subcommand[^]*?(\n\n|$)/, '').trim();
    expect(messages(plain.stderr)).not.toBe('');
    expect([status, messages(stderr)]).toEqual([plain.status, messages(plain.stderr)]);
  });

  test('takes a name that starts with a dash, after `--`', () => {
    const cwd = scratch({ '-x.typ': '#metadata("1pt") <x>' });
    expect(run(['query', ...compiler, '--field', 'value', '--', '-x.typ', '<x>'], { cwd }).stdout).toContain(
      '"1pt"',
    );
  });

  test('takes /dev/stdin', () => {
    const cwd = scratch({ 'a.typ': '#metadata("1pt") <x>' });
    const line = [
      process.execPath,
      cliPath,
      'query',
      '/dev/stdin',
      '<x>',
      '--field=value',
      '--strict',
      ...compiler,
    ];
    const { stdout } = spawnSync('sh', ['-c', '"$@" < a.typ', 'sh', ...line], { cwd, encoding: 'utf8' });
    expect(JSON.parse(stdout)).toEqual(['1pt']);
  });

  testSince('0.11')(
    'a document that settles only in the last pass gets no wrong type that is called certain',
    () => {
      const cwd = scratch({
        'main.typ': `#let s = state("s", 1)
        #context s.update(calc.min(5, s.final() + 1))
        #context [#metadata(if s.final() == 5 { "50%" } else { 50% }) <x>]`,
      });
      const { stdout, stderr } = run(['query', 'main.typ', '<x>', '--field', 'value', ...compiler], { cwd });
      if (isSince(release, '0.15')) expect(JSON.parse(stdout)).toEqual(['50%']);
      else expect(stderr).toMatch(/^warning: the document does not settle[^]* 0 certain, 1 guessed/);
    },
  );

  test('--each gives what single calls give, and goes on after a failure', () => {
    const files = {
      'p/a.typ': '#metadata("1pt") <x>',
      'p/b.typ': '#nope',
      'p/c/d.typ': '#metadata(1pt) <x>',
    };
    const cwd = scratch(files);
    const before = readdirSync(cwd, { recursive: true });
    const { status, stdout, stderr } = run(
      ['query', '--each', 'p', '<x>', '--field=value', '--strict', ...compiler],
      { cwd },
    );
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      dictionary({ 'p/a.typ': ['1pt'], 'p/c/d.typ': [pt(1)] }),
    ]);
    expect(stderr).toMatch(/unknown variable: nope[^]*1 file failed: p\/b\.typ\n$/);
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  });

  test('a signal stops the compiler, and leaves no file', async () => {
    const cwd = scratch({ 'main.typ': '#for a in range(9999) { for b in range(99999) {} }' });
    const child = spawn(
      process.execPath,
      [cliPath, 'query', 'main.typ', '<x>', '-o', 'out.json', ...compiler],
      { cwd },
    );
    const compilers = () =>
      readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8').split(' ').filter(Boolean);
    await sleep(1000);
    const running = compilers();
    expect(running.length).toBe(release === '0.15' ? 1 : 2);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    await sleep(300);
    expect(readdirSync(cwd)).toEqual(['main.typ']);
    expect(running.filter(isRunning)).toEqual([]);
  });
});

/** A compiler that is `release` behind a line of shell. */
function disguised(release, line) {
  const file = join(scratch(), 'typst');
  writeFileSync(file, `#!/bin/sh\n${line}\nexec '${commandLines.get(release)}' "$@"\n`);
  chmodSync(file, 0o755);
  return ['--compiler', file];
}

describe('where the compiler cannot be trusted or asked', () => {
  const cwd = scratch({ 'main.typ': '#metadata(("50%", sys.inputs.at("n", default: "1pt"))) <x>' });
  const query = (...flags) => run(['query', 'main.typ', '<x>', '--field', 'value', ...flags], { cwd });

  test('an answer that disagrees with the export is dropped, and its path is named', () => {
    const compiler = disguised(
      '0.14',
      'case "$*" in *typst-repr\\>) shift; set -- query --input n=2pt "$@";; esac',
    );
    const { status, stdout, stderr } = query(...compiler);
    expect([status, JSON.parse(stdout)]).toEqual([0, [['50%', pt(1)]]]);
    expect(stderr).toMatch(/^warning: the document gave other data[^]*at \$\[0\]\[1\][^]*1 guessed/);
    expect(query(...compiler, '--strict')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('$[0][1]'),
    });
  });

  test('a newer release is tried as the newest, with a warning', () => {
    const { stdout, stderr } = query(
      ...disguised('0.15', '[ "$1" = --version ] && echo typst 0.16.0 && exit'),
    );
    expect(JSON.parse(stdout)).toEqual([['50%', '1pt']]);
    expect(stderr).toMatch(/^warning: Typst 0.16.0 is newer/);
  });

  test('0.8 falls back to a plain upgrade, and says so', () => {
    const { stdout, stderr } = query(
      ...disguised('0.11', '[ "$1" = --version ] && echo typst 0.8.0 && exit'),
    );
    expect(JSON.parse(stdout)).toEqual([[ratio(50), pt(1)]]);
    expect(stderr).toMatch(/^warning: Typst 0.8.0 cannot tell types/);
  });
});

describe.each(compilerReleases.filter((release) => isSince(release, '0.11')))(
  'eval with Typst %s',
  (release) => {
    const evaluate = (...args) => run(['eval', '-q', '--compiler', commandLines.get(release), ...args]);

    test.each([
      [['("1pt", 1pt) // a comment'], ['1pt', pt(1)]],
      [['--', '-1pt'], pt(-1)],
      [['--', '--1'], 1],
      [['let probe = 50%; probe'], ratio(50)],
      [['sys.inputs.a', '--input', 'a=1pt'], '1pt'],
      [['read("LICENSE").len() > 0'], true],
      [
        ['query(<post>).first().value.date', '--in', 'corpus/documents/blog.typ'],
        { type: 'datetime', year: 2024, month: 3, day: 8 },
      ],
    ])('%j', (args, value) => {
      expect(evaluate(...args)).toEqual({ status: 0, stdout: `${JSON.stringify(value)}\n`, stderr: '' });
    });

    test.each([
      ['1} + {2', /unexpected closing brace/],
      ['true} or {false', /unexpected closing brace/],
      ['digits', /unknown variable: digits/],
      ['none\n  1pt + "a"', /^(?=[^]*<input-expression>:2:2)[^]*cannot add length and string/],
    ])('%j is refused', (expression, message) => {
      expect(evaluate(expression)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
    });
  },
);

test("from 0.15 on, an error of `eval` is Typst's own", () => {
  const line = ['eval', '1pt + "a"'];
  expect(run([...line, '--compiler', commandLines.get('0.15')])).toEqual(typst('0.15', line));
});

test("Typst's global flags may come first, and an unknown flag gets Typst's own answer", () => {
  const line = ['query', 'corpus/documents/blog.typ', '<post>', '--compiler', commandLines.get('0.13')];
  expect(run(['--color=never', ...line, '-j', '1', '--', '--font-path', root])).toMatchObject({
    status: 0,
    stderr: 'typed by Typst 0.13.1: 10 certain, 0 guessed, 0 left in doubt\n',
  });
  expect(run([...line, '--nope'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("unexpected argument '--nope'"),
  });
});

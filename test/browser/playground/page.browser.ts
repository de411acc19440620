import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { root, run, scratch } from '../../support/cli.js';
// prettier-ignore
import {
  act, button, choose, copied, dataOf, enter, holdWorker, inBothBrowsers, option, page, paste, press, saved, section,
  textOf, textsOf,
} from './user.js';

const result = section('Tagged result');
const alerts = () => textsOf('[role=alert]');
const isDisabled = async (name) => (await button(name, result)).evaluate(({ disabled }) => disabled);

const drop = (...names) =>
  page.evaluate((names) => {
    const dataTransfer = new DataTransfer();
    for (const name of names) dataTransfer.items.add(new File(['["1fr"]'], name));
    const event = new Event('drop', { bubbles: true, cancelable: true });
    document.body.dispatchEvent(Object.assign(event, { dataTransfer }));
  }, names);

inBothBrowsers((browser) => {
  test('it opens on an example, and every other one reads without the network', async () => {
    expect(await textOf('Tagged result')).toContain('"type": "oklch"');
    for (const name of await textsOf('[aria-label=Examples] button')) {
      await press(name);
      expect([name, (await alerts()).length]).toEqual([name, name === 'A mistake' ? 1 : 0]);
    }
  });

  test("a string shows its value, its other readings and each release's spelling", async () => {
    await enter('-1pt');
    expect(await dataOf('Value')).toEqual({ type: 'length', pt: -1, em: 0 });
    expect(await textsOf(`${section('Spellings')} tr`)).toEqual([
      '0.7 to 0.8, 0.11 to 0.15-1pt',
      '0.9 to 0.10−1pt',
    ]);
    await press('stroke');
    expect(await dataOf('Value')).toEqual({ type: 'stroke', thickness: { type: 'length', pt: -1, em: 0 } });
  });

  test('a reading that was chosen for one string does not apply to the next', async () => {
    await enter('2pt');
    await press('stroke');
    await enter('1pt');
    expect(await dataOf('Value')).toEqual({ type: 'length', pt: 1, em: 0 });
  });

  test('each slip gets its own help', async () => {
    for (const [input, help] of [
      ['oklab(0.5, 0.1, 0.1)', /expected a ratio.*0\.1\)\n {6}\^\^\^hint: .*percentage/s],
      ['#ff0000', /Typst prints this colour as `rgb\("#ff0000"\)`/],
      ['red', /`red` is `rgb\("#ff4136"\)`/],
      ['atuo', /did you mean `auto`/],
      ['"a": "1pt",\n"b": 2', /put `\{` before them/],
    ]) {
      await enter(input);
      expect([input, ...(await alerts())]).toEqual([input, expect.stringMatching(help)]);
    }
  });

  test('what was copied along with a string is taken off, and the page says so', async () => {
    for (const [input, note] of [
      [String.raw`"accent": "rgb(\"#ff4136\")",`, 'its key'],
      ['"accent": rgb("#ff4136")', 'its key'],
      [String.raw`"rgb(\"#ff4136\")"`, 'the quotes'],
      [String.raw`rgb(\"#ff4136\")`, 'the backslashes'],
      ['"rgb("#ff4136")"', 'the quotes'],
      [`'rgb("#ff4136")'`, 'the quotes'],
    ]) {
      await enter(input);
      expect([input, ...(await textsOf('.note'))]).toEqual([input, expect.stringContaining(note)]);
      expect(await dataOf('Value')).toEqual({ type: 'rgb', hex: '#ff4136' });
    }
  });

  test('the flags that a message advises are on the page, and do what the command does', async () => {
    for (const [input, flag, name, value] of [
      ['[{"type":"auto"}]', '--force', 'force'],
      ['{a: 1pt}', '--from', 'from', 'yaml'],
    ]) {
      await enter(input);
      expect(await textsOf('.problem')).toEqual([expect.stringContaining(flag)]);
      await option(name, value);
      const [, command, file, ...flags] = (await textOf('Command line')).split(' ');
      expect(flags).toContain(flag);
      const { stdout } = run([command, file, ...flags], { cwd: scratch({ [file]: input }) });
      expect(await textOf('Tagged result')).toBe(stdout);
    }
  });

  test('each layout is what its label says, whatever the input has', async () => {
    await enter('[\n "1fr"]');
    await option('layout', 'compact');
    expect((await textOf('Tagged result')).trim()).toBe('[{"type":"fraction","fr":1}]');
  });

  test.each(['0.15.json', '0.10.yaml'])("Copy and Save give the command's own bytes for %s", async (end) => {
    const file = join(root, `corpus/exports/oddities-${end}`);
    await act(choose(file));
    const { stdout } = run(['upgrade', file, '--pretty']);
    expect(await textOf('Tagged result')).toBe(stdout);
    expect(await saved(result, `tagged.${end.slice(-4)}`)).toBe(stdout);
    expect(await copied(result)).toBe(stdout);
  });

  test('while it works, it says so, and the result of the last input is out of reach', async () => {
    const release = await holdWorker();
    await choose(join(scratch({ 'slow.json': '["1fr"]' }), 'slow.json'));
    expect(await textsOf('[role=status]')).toEqual(['Reading slow.json…']);
    expect([await isDisabled('Save'), await isDisabled('Copy')]).toEqual([true, true]);
    await page.waitForFunction(() =>
      [...document.querySelectorAll('main pre')].every(
        (pre) => !pre.checkVisibility({ opacityProperty: true }),
      ),
    );
    await release();
    expect(await textsOf('[role=status]')).toEqual(['']);
    expect(JSON.parse(await saved(result, 'tagged.json'))).toEqual([{ type: 'fraction', fr: 1 }]);
  });

  test('nor can a result be saved that lacks the last hint', async () => {
    const release = await holdWorker();
    await (await button('As text: $[*].title')).click();
    await page.waitForSelector('[aria-busy=true]');
    expect(await isDisabled('Save')).toBe(true);
    await release();
    expect(await saved(result, 'tagged.json')).toContain('"title": "100%"');
  });

  test('a file can be chosen again, and is named only while it is shown', async () => {
    const file = join(scratch({ 'mine.json': '["1fr"]' }), 'mine.json');
    await act(choose(file));
    await press('A length');
    expect((await textsOf('main'))[0]).not.toContain('mine.json');
    // A picker that still held the file would not tell the page of it again.
    expect(await page.$eval('[type=file]', ({ files }) => files.length)).toBe(0);
    await act(choose(file));
    expect(await dataOf('Tagged result')).toEqual([{ type: 'fraction', fr: 1 }]);
    await page.waitForFunction(() => document.querySelector('#input').value === '["1fr"]');
  });

  test('one file can be dropped, and two get a message', async () => {
    await act(drop('a.json', 'b.json'));
    expect(await alerts()).toEqual([expect.stringContaining('expected one file, found 2')]);
    await act(drop('my export.json'));
    expect(await alerts()).toEqual([]);
    expect(await textOf('Command line')).toBe("typst-repr upgrade 'my export.json' --pretty");
  });

  // Firefox's driver refuses to choose a folder.
  if (browser === 'chromium')
    test('a folder gets a message', async () => {
      await act(choose(join(scratch({ 'exports/a.json': '[]' }), 'exports')));
      expect(await alerts()).toEqual([expect.stringMatching(/cannot read "exports".*folder/)]);
    });

  test('a file that has gone since it was opened gets a message', async () => {
    const file = join(scratch({ 'gone.json': '["1fr"]' }), 'gone.json');
    await act(choose(file));
    rmSync(file);
    await press('As text: $[*]');
    expect(await alerts()).toEqual([expect.stringMatching(/cannot read "gone.json".*open it again/)]);
  });

  test('pasted text stays text, and nothing that it names is loaded or linked', async () => {
    const markup = '<img src=x onerror=console.log(1)>';
    const body = { func: 'text', text: markup };
    const naming = [
      { func: 'elem', tag: 'img', attrs: { src: 'a.png' } },
      { func: 'image', source: 'b.png' },
      { func: 'link', dest: 'c.html', body },
    ];
    for (const input of [markup, JSON.stringify([{ [markup]: '1pt' }, body, ...naming])]) {
      await enter(input);
      expect((await textsOf('.answer'))[0]).toContain(markup);
      expect(await textsOf('main :is([src], [href])')).toEqual([]);
    }
    expect(await textsOf('.content')).toEqual([markup, '[image: a.png]', '[image: b.png]', markup]);
  });

  test('a 5 MB paste is read off the page, which stays small', async () => {
    const records = Array.from({ length: 25_000 }, (_, index) => ({ a: 'x'.repeat(180), b: `${index}pt` }));
    const input = JSON.stringify(records);
    await paste(input);
    await act(page.waitForFunction(() => document.querySelector('#input').placeholder.includes(' MB')));
    expect((await textsOf(`${result} p`))[0]).toContain('25000 guessed');
    expect(await page.$eval('#input', ({ value }) => value)).toBe('');
    expect((await textsOf('main'))[0].length).toBeLessThan(100_000);
    const { stdout } = run(['upgrade', '--pretty'], { input });
    expect((await saved(result, 'tagged.json')) === stdout).toBe(true);
  });
});

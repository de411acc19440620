import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { root, run, scratch } from '../support/cli.js';
import { corpusUrl } from '../support/corpus.js';
import { launch } from './launch.js';

let browser, page, faults;

/** Waits for the answer to the last change. */
async function answered() {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForSelector('[aria-busy=false]', { state: 'attached' });
}

async function act(action) {
  await action;
  await answered();
}

const enter = (text) => act(page.getByRole('textbox').fill(text));
const press = (name) => act(page.getByRole('button', { name, exact: true }).click());
const section = (name) => page.getByRole('region', { name });
const textOf = (name) => section(name).locator('pre').textContent();

async function saved(name) {
  const download = page.waitForEvent('download');
  await section(name).getByRole('button', { name: 'Save' }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

beforeEach(async () => {
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on(
    'request',
    (request) => /playground\.html$|^(blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  await act(page.goto(pathToFileURL(join(root, 'dist/playground.html')).href));
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

test('it opens on an example, and every other one reads without the network', async () => {
  expect(await textOf('Tagged result')).toContain('"type": "oklch"');
  for (const name of await page
    .getByRole('group', { name: 'Examples' })
    .getByRole('button')
    .allTextContents()) {
    await press(name);
    expect([name, await page.getByRole('alert').count()]).toEqual([name, name === 'A mistake' ? 1 : 0]);
  }
});

test("a string shows its value, its other readings and each release's spelling", async () => {
  await enter('-1pt');
  expect(JSON.parse(await textOf('Value'))).toEqual({ type: 'length', pt: -1, em: 0 });
  expect(await section('Spellings').locator('tr').allTextContents()).toEqual([
    '0.7 to 0.8, 0.11 to 0.15-1pt',
    '0.9 to 0.10−1pt',
  ]);
  await press('stroke');
  expect(JSON.parse(await textOf('Value'))).toEqual({
    type: 'stroke',
    thickness: { type: 'length', pt: -1, em: 0 },
  });
});

test('a bad string gets the caret and the hint', async () => {
  await enter('oklab(0.5, 0.1, 0.1)');
  expect(await page.getByRole('alert').textContent()).toMatch(
    /expected a ratio.*0\.1\)\n {6}\^\^\^hint: .*percentage/s,
  );
});

test('a colour has a swatch, and content a preview', async () => {
  await enter('["rgb(\\"#ff4136\\")", {"func":"emph","body":{"func":"text","text":"hi"}}]');
  const background = await page.locator('.swatch').evaluate((swatch) => swatch.style.backgroundImage);
  expect([background, await page.locator('.content em').textContent()]).toEqual([
    expect.stringContaining('rgb(255, 65, 54)'),
    'hi',
  ]);
});

test.each(['oddities-0.15.json', 'oddities-0.10.yaml'])(
  "the file %s gives the command's own bytes",
  async (name) => {
    await act(
      page
        .locator('input[type=file]')
        .setInputFiles({ name, mimeType: 'text/plain', buffer: readFileSync(corpusUrl(`exports/${name}`)) }),
    );
    const { stdout } = run(['upgrade', `corpus/exports/${name}`, '--pretty']);
    expect([await textOf('Tagged result'), await saved('Tagged result')]).toEqual([stdout, stdout]);
    await section('Tagged result').getByRole('button', { name: 'Copy' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(stdout);
  },
);

test('a file can be dropped', async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['["1fr"]'], 'my export.json'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await section('Tagged result').getByText('fraction').waitFor();
  expect(await textOf('Command line')).toBe("typst-repr upgrade 'my export.json' --pretty");
});

test('clicks settle a guess, a doubt and a misfit, and build hints and a command that give the same', async () => {
  const input = '[{"title":"50%","side":"left"},{"title":"1em"},{"func":"rotate","angle":"steep"}]';
  await enter(input);
  expect(await page.locator('.mark').evaluateAll((marks) => marks.map((mark) => mark.dataset.label))).toEqual(
    ['guess:', 'doubt:', 'guess:', 'misfit:'],
  );
  for (const name of ['As text: $[*].title', 'As alignment: just $[0].side', 'As text: $[*].angle'])
    await press(name);
  expect(await page.locator('.mark').count()).toBe(0);

  const cwd = scratch({ 'export.json': input, 'hints.json': await saved('Hints file') });
  const [, ...args] = (await textOf('Command line')).split(' ');
  expect(run([...args, '--strict'], { cwd })).toMatchObject({
    status: 0,
    stdout: await textOf('Tagged result'),
  });
  await press('Undo the last hint');
  expect(await page.locator('.mark').count()).toBe(1);
});

test('the keyboard alone settles a guess', async () => {
  const focused = () =>
    page.evaluate(() => document.activeElement.getAttribute('aria-label') ?? document.activeElement.id);
  await page.keyboard.press('Tab');
  expect(await focused()).toBe('input');
  for (let stops = 0; stops < 20 && (await focused()) !== 'As text: $[*].title'; stops++)
    await page.keyboard.press('Tab');
  await act(page.keyboard.press('Enter'));
  expect(await textOf('Tagged result')).toContain('"title": "100%"');
  await page.keyboard.press('Tab');
  expect(await focused()).toBe('As text: $[*].accent');
});

test('pasted text stays text', async () => {
  const attack = '<img src=x onerror=console.log(1)>';
  const image = { func: 'elem', tag: 'img', attrs: { src: 'https://example.com/a.png' } };
  for (const input of [
    attack,
    JSON.stringify([{ [attack]: '1pt' }, { func: 'text', text: attack }, image]),
  ]) {
    await enter(input);
    expect(await page.locator('[aria-busy]').textContent()).toContain(attack);
    expect(await page.locator('img').count()).toBe(0);
  }
});

test("it fits a phone's width, in light and in dark", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  const backgrounds = new Set();
  for (const [colorScheme, example] of [
    ['light', 'A gradient'],
    ['dark', 'Slides'],
    ['dark', 'A mistake'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await press(example);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(backgrounds.size).toBe(2);
});

test('a 5 MB paste is read off the page, which goes on answering and stays small', async () => {
  const input = JSON.stringify(
    Array.from({ length: 170_000 }, (_, index) => ({ id: index, width: `${index}pt` })),
  );
  await page.evaluate((text) => navigator.clipboard.writeText(text), input);
  await page.getByRole('textbox').press('ControlOrMeta+v');
  // A frozen page could not say that it is busy.
  await page.waitForSelector('[aria-busy=true]');
  await answered();
  expect(await page.getByRole('status').textContent()).toContain('170000 guessed');
  expect(
    await page.evaluate(
      () => document.body.innerText.length + document.querySelector('textarea').value.length,
    ),
  ).toBeLessThan(100_000);
  expect((await saved('Tagged result')) === run(['upgrade', '--pretty'], { input }).stdout).toBe(true);
});

// Uses the built playground from a `file:` address, with the mouse and the keyboard. It waits for states, never for a time.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from '@jest/globals';
import { root, scratch } from '../../support/cli.js';
import { browserNames, launch } from '../launch.js';

export let page;
let downloads;

/** Declares the tests once for each browser. Any error, message or request of the page fails a test. */
function inEach(names, declare) {
  describe.each(names)('in %s', (name) => {
    let browser, faults;
    beforeAll(async () => {
      downloads = scratch();
      browser = await launch(name, downloads);
      page = await browser.newPage();
      page.setDefaultTimeout(100_000);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => faults.push(message.text()));
      page.on('request', (request) => {
        if (!/playground\.html$|^(blob|data):/.test(request.url())) faults.push(request.url());
      });
      await page.evaluateOnNewDocument(() =>
        addEventListener('securitypolicyviolation', ({ blockedURI }) => console.error(blockedURI)),
      );
    });
    afterAll(() => browser?.close());
    beforeEach(async () => {
      faults = [];
      await page.setViewport({ width: 1200, height: 860 });
      await act(page.goto(pathToFileURL(join(root, 'dist/playground.html')).href));
    });
    afterEach(() => expect(faults).toEqual([]));
    declare(name);
  });
}

export const inBothBrowsers = (declare) => inEach(browserNames, declare);
/** Firefox is several times slower to drive, so it runs only the tests of the worker, files and the clipboard. */
export const inChromium = (declare) => inEach(['chromium'], declare);

const painted = () => page.evaluate(() => new Promise(requestAnimationFrame));

/** Waits for an action, and for the answer to it. */
export async function act(action) {
  await action;
  await painted();
  await page.waitForSelector('.answer[aria-busy=false]');
}

export const section = (name) => `section[aria-label="${name}"]`;
export const textsOf = (selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent));
export const textOf = async (name) => (await textsOf(`${section(name)} pre`))[0];
export const dataOf = async (name) => JSON.parse(await textOf(name));
export const focused = () =>
  page.evaluate(() => {
    const { ariaLabel, id, textContent } = document.activeElement;
    return ariaLabel || id || textContent;
  });

/** The first button with this name. */
export const button = (name, within = 'body') =>
  page.waitForFunction(
    (name, within) =>
      [...document.querySelectorAll(`${within} :is(button, summary)`)].find(
        (one) => (one.ariaLabel ?? one.textContent) === name,
      ),
    {},
    name,
    within,
  );

export const press = async (name, within) => act((await button(name, within)).click());

async function shortcut(key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

/** Pastes over all that is in the text box. */
export async function paste(text) {
  await page.click('#input');
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await shortcut('a');
  await shortcut('v');
}

export async function enter(text) {
  await paste(text);
  await act(page.waitForFunction((text) => document.querySelector('#input').value === text, {}, text));
}

export async function choose(file) {
  await (await page.$('input[type=file]')).uploadFile(file);
  await page.waitForFunction((file) => file.endsWith(`/${document.querySelector('output').value}`), {}, file);
}

export async function option(name, value) {
  if (!(await page.$('.flags[open]'))) await press('Options');
  await act(value === undefined ? page.click(`[name=${name}]`) : page.select(`[name=${name}]`, value));
}

/** Presses Copy, and gives what a paste then finds. */
export async function copied(within) {
  await press('Copy', within);
  await page.waitForSelector(`${within} ::-p-text(Copied)`);
  await page.focus('#input');
  await page.evaluate(() => {
    const take = (event) => {
      event.preventDefault();
      event.stopPropagation();
      window.pasted = [event.clipboardData.getData('text')];
    };
    window.pasted = undefined;
    addEventListener('paste', take, {
      capture: true,
      once: true,
    });
  });
  await shortcut('v');
  return (await (await page.waitForFunction(() => window.pasted)).jsonValue())[0];
}

/** Presses Save, and gives the text of the file, which must have this name. */
export async function saved(within, name) {
  await press('Save', within);
  const file = join(downloads, name);
  // Firefox makes an empty file first, and both write to another beside it.
  while (readdirSync(downloads).join() !== name || !statSync(file, { throwIfNoEntry: false })?.size)
    await pause(20);
  const text = readFileSync(file, 'utf8');
  rmSync(file);
  return text;
}

/** Keeps questions from the worker, as if they took long, until the function that it gives is called. */
export async function holdWorker() {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const released = new Promise((resolve) => (window.release = resolve));
    Worker.prototype.postMessage = function (message) {
      released.then(() => post.call(this, message));
    };
  });
  return () => act(page.evaluate(() => window.release()));
}

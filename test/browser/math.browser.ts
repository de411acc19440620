// Our MathML without a stylesheet, beside Typst's with its own: Chromium must put each sign in the same place.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { toHtml } from '../../src/render.js';
import { cases } from '../math/cases.js';
import { modern, recorded } from '../math/record.js';
import { typst } from '../support/compilers.js';
import { launch } from './launch.js';

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser?.close());

/** For each formula on a page, the box of each sign in pixels, from the first sign's corner. */
async function boxesIn(html) {
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><meta charset="utf-8"><body style="font-size: 40px">${html}`);
  return page.$$eval('article', (articles) =>
    articles.map((article) => {
      const boxes = [...article.querySelectorAll('mi, mn, mo, mtext')].map((sign) =>
        sign.getBoundingClientRect(),
      );
      return boxes.map(({ x, y, width, height }) => [x - boxes[0].x, y - boxes[0].y, width, height]);
    }),
  );
}

test('each sign stands within a tenth of an em of where Typst has it', async () => {
  const flags = ['compile', '-', '-', '--format', 'html', '--features', 'html', '--ignore-system-fonts'];
  // We leave the room beside a fraction as the browser has it.
  const [styles] = /<style>.*<\/style>/s.exec(typst('0.15', flags, { input: '$x$' }).stdout);
  const stylesheet = styles.replace(/mfrac \{.*?\}/s, '');
  const records = recorded();
  const compared = cases.filter(([, , , others]) => !others?.mathml).map(([typed]) => records.get(typed));
  const articles = (mathmlOf) => compared.map((record) => `<article>${mathmlOf(record)}</article>`).join('');
  const theirs = await boxesIn(stylesheet + articles(({ mathml }) => mathml));
  const ours = await boxesIn(articles(({ content }) => toHtml(modern(content))));
  const distances = compared.map(({ typed }, at) => {
    const wanted = theirs[at].flat();
    return [typed, Math.max(...ours[at].flat().map((pixels, index) => Math.abs(pixels - wanted[index])))];
  });
  expect(distances.filter(([, pixels]) => !(pixels <= 4))).toEqual([]);
  expect(distances.length).toBeGreaterThan(60);
});

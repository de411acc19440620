/// <reference lib="dom" />
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser, Page } from 'puppeteer-core';
import { toCss, type CssValue } from '../../src/convert/index.js';
import { parse } from '../../src/values/parse.js';
import { bytesOf, distance, recordedColors, recordedGradients } from '../convert/recorded.js';
import { launch } from './launch.js';

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launch();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const css = (text: string): string => toCss(parse(text) as CssValue);

/** What a property computes to for each value, in a column 400pt wide with a 12pt font. */
async function computed(property: string, values: string[]): Promise<string[]> {
  await page.setContent('<div style="width: 400pt; font-size: 12pt"><p></p></div>');
  return page.evaluate(
    ({ property, values }) =>
      values.map((value) => {
        if (!CSS.supports(property, value)) throw new Error(`not a valid ${property}: ${value}`);
        const element = document.querySelector('p')!;
        element.style.setProperty(property, value);
        return getComputedStyle(element).getPropertyValue(property);
      }),
    { property, values },
  );
}

/** The pixels at these points of a box with this background, on white. */
async function painted(
  background: string,
  [width, height]: number[],
  points: number[][],
): Promise<number[][]> {
  await page.setViewport({ width: width!, height: height! });
  await page.setContent('<body style="margin: 0; height: 100vh">');
  await page.evaluate((value) => document.body.style.setProperty('background', value), background);
  const png = await page.screenshot();
  return page.evaluate(
    async ({ bytes, points }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      canvas.drawImage(image, 0, 0);
      return points.map(([x, y]) => [...canvas.getImageData(x!, y!, 1, 1).data.slice(0, 3)]);
    },
    { bytes: [...png], points },
  );
}

function onWhite(hex: string): number[] {
  const bytes = bytesOf(hex);
  return bytes.slice(0, 3).map((byte) => Math.round(255 + ((byte - 255) * bytes[3]!) / 255));
}

test('lengths take the room that they take in Typst', async () => {
  const cases = Object.entries({
    '3pt': 3,
    '-2em': -24,
    '25%': 100,
    '60% + 0pt': 240,
    '50% + -2pt + 1em': 210,
    '-3pt + -1em': -15,
  });
  const pixels = await computed(
    'margin-left',
    cases.map(([text]) => css(text)),
  );
  expect(pixels.map((value) => Math.round(parseFloat(value) * 7.5) / 10)).toEqual(cases.map(([, pt]) => pt));
});

test('an angle turns clockwise', async () => {
  expect(await computed('transform', [`rotate(${css('90deg')})`])).toEqual(['matrix(0, 1, -1, 0, 0, 0)']);
});

test("colours compute to within 1 of the compiler's hex, and CMYK to within 6", async () => {
  const colors = recordedColors.filter(({ releases }) => releases.includes('0.15'));
  const inSrgb = await computed(
    'color',
    colors.map(({ string }) => `color(from ${css(string)} srgb r g b / alpha)`),
  );
  const wrong = colors.filter(({ string, hex }, index) => {
    const shares = [...inSrgb[index]!.match(/-?\d[\d.e+-]*/g)!.map(Number), 1].slice(0, 4);
    const bytes = shares.map((share) => Math.round(255 * Math.min(Math.max(share, 0), 1)));
    return !(distance(bytes, bytesOf(hex)) <= (string.includes('cmyk') ? 6 : 1));
  });
  expect(colors.length).toBeGreaterThan(900);
  expect(wrong).toEqual([]);
});

test.each(recordedGradients)('paints $source as $release does', async ({ string, release, size, pixels }) => {
  const gradient = toCss(parse(string, { as: 'gradient', release }), { release });
  const found = await painted(
    gradient,
    size,
    pixels.map(([x, y]) => [x, y]),
  );
  const errors = pixels.map(([, , hex], index) => distance(found[index]!, onWhite(hex)));
  // 0.10 colours a pixel by its corner and a browser by its centre, which tells on a steep slope.
  expect(Math.max(...errors)).toBeLessThanOrEqual(release === '0.10' ? 9 : 4);
});

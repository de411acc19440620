import { expect, test } from '@jest/globals';
import { enter, inChromium, option, page, press, section, textsOf } from './user.js';

const facts = () => textsOf('.fact');
const pointsPerPixel = 0.75;

/** The picture as it is painted: rows of pixels, each `[red, green, blue]`. */
async function pixels() {
  const png = await (await page.$('.picture div')).screenshot();
  const { width, data } = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      return { width: image.width, data: [...canvas.getImageData(0, 0, image.width, image.height).data] };
    },
    [...png],
  );
  return Array.from({ length: data.length / 4 / width }, (_, y) =>
    Array.from({ length: width }, (_, x) => data.slice(4 * (y * width + x), 4 * (y * width + x) + 3)),
  );
}

const isInk = (pixel) => Math.min(...pixel) < 128;

/** The lengths of the stretches of ink in a line of pixels, in points. */
const stretches = (line) =>
  line
    .map((pixel) => (isInk(pixel) ? '#' : ' '))
    .join('')
    .match(/#+/g)
    .map(({ length }) => length * pointsPerPixel);

/** Within one pixel. */
const about = (points) => expect.closeTo(points, -Math.log10(2.1 * pointsPerPixel));

/** On which side of the picture's middle the ink lies: -1, 0 or 1, across and down. */
function side(rows) {
  const inked = rows.flatMap((row, y) => row.flatMap((pixel, x) => (isInk(pixel) ? [[x, y]] : [])));
  return [rows[0].length, rows.length].map((size, axis) => {
    const shift = inked.reduce((sum, point) => sum + point[axis], 0) / inked.length - size / 2;
    return Math.abs(shift) < 3 ? 0 : Math.sign(shift);
  });
}

inChromium(() => {
  test('a length is drawn at its size, and a share as that much of 100pt', async () => {
    for (const [input, points, expected] of [
      ['72pt', 72, ['72pt = 25.4mm']],
      ['-3em', 33, ['-33pt = -11.64mm', 'if 1em is 11pt']],
      ['360pt', 90, ['360pt = 127mm', 'drawn at 1:4']],
      ['50%', 50, ['50% = 0.5']],
      ['50% + -14pt', 36, ['36pt = 12.7mm', 'if 100% is 100pt', 'CSS: calc(50% - 14pt)']],
    ]) {
      await enter(input);
      expect([await facts(), stretches((await pixels())[32])]).toEqual([expected, [about(points)]]);
    }
  });

  test('a stroke is drawn with its colour, thickness and dashes', async () => {
    await enter(
      '(paint: rgb("#ff4136"), thickness: 6pt, dash: (array: (15pt, 3pt, "dot", 3pt), phase: 0pt))',
    );
    const rows = await pixels();
    expect(await facts()).toEqual(['6pt thick', 'dashes and gaps: 15pt, 3pt, 6pt, 3pt']);
    expect(rows[18][24]).toEqual([0xff, 0x41, 0x36]);
    expect(stretches(rows[18]).slice(0, 4)).toEqual([15, 6, 15, 6].map(about));
    expect(stretches(rows.map((row) => row[24]))).toEqual([about(6)]);
  });

  test('an angle turns clockwise, and an alignment or a direction goes to its side', async () => {
    for (const [input, expected, fact] of [
      ['45deg', [1, 1], '45deg = 0.7854rad'],
      ['-90deg', [0, -1], '-90deg = -1.571rad'],
      ['right + top', [1, -1], 'right + top'],
      ['bottom', [0, 1], 'bottom'],
      ['rtl', [-1, 0], 'rtl'],
    ]) {
      await enter(input);
      expect([await facts(), side(await pixels())]).toEqual([[fact], expected]);
    }
  });

  test('dates and durations are converted, and what cannot be drawn says why', async () => {
    await enter(
      JSON.stringify([
        'datetime(year: 2024, month: 2, day: 29)',
        'datetime(hour: 7, minute: 5, second: 0)',
        'duration(days: 1, hours: 2)',
        'float.inf * 1pt',
      ]),
    );
    expect(await facts()).toEqual([
      ...[
        '2024-02-29',
        expect.stringMatching(/^Thursday,? 29 February 2024$/),
        '07:05:00',
        'P1DT2H',
        '93,600 s',
      ],
      expect.stringMatching(/^No preview: .*Infinity/),
    ]);
  });

  test('a conic gradient runs the way that it does in the chosen release', async () => {
    await enter('gradient.conic(space: rgb, (rgb("#000000"), 0deg), (rgb("#ffffff"), 360deg))');
    // It starts at the left, and 0.15 goes on upwards.
    expect(isInk((await pixels())[16][40])).toBe(true);
    await option('typst', '0.14');
    expect(isInk((await pixels())[16][40])).toBe(false);
  });

  test('what is not previewed is counted, also past the part of the result that is shown', async () => {
    await enter(JSON.stringify(Array(2000).fill(['1pt', { func: 'text', text: 'a' }])));
    expect(await textsOf(`:is(${section('Preview')}, ${section('Content')}) > h2`)).toEqual([
      'Content (the first 50 of 2000)',
      'Preview (the first 50 of 2000)',
    ]);
  });

  test('the page follows the colour scheme, but pictures and coloured content stay on white', async () => {
    const resolved = { set: { 'text.fill': { type: 'rgb', hex: '#001f3f' } } };
    const navy = { func: 'styled', child: { func: 'text', text: 'a' }, resolved };
    await enter(JSON.stringify([{ type: 'ratio', percent: 50 }, navy]));
    const backgrounds = async (value) => {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      return page.$$eval('body, .content, .picture:not(.checked)', (all) =>
        all.map((one) => getComputedStyle(one).backgroundColor),
      );
    };
    const [[dark, ...papers], [light]] = [await backgrounds('dark'), await backgrounds('light')];
    expect(dark).not.toBe(light);
    expect(papers).toEqual(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
  });

  test('some of the answer is in view on a phone, and nothing is wider than the screen', async () => {
    await page.setViewport({ width: 390, height: 720 });
    for (const [input, selector] of [
      ['1pt', '.picture'],
      ['oklab(0.5, 0.1, 0.1)', '[role=alert]'],
      ['[{"title":"50%"}]', '.finding'],
    ]) {
      await enter(input);
      expect(await page.$eval(selector, (one) => one.getBoundingClientRect().bottom + scrollY)).toBeLessThan(
        720,
      );
    }
    await page.setViewport({ width: 320, height: 640 });
    await press('Options');
    for (const example of ['A gradient', 'Slides', 'A mistake']) {
      await press(example);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    }
  });
});

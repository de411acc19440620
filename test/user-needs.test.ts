// What people do with exports, from the export to the answer.
import { expect, test } from '@jest/globals';
import {
  isContent,
  isValue,
  plainText,
  toCss,
  toDate,
  toHex,
  toIso,
  toMm,
  toPt,
  upgrade,
  walk,
} from '../src/index.js';
import type { Color, Datetime, Dictionary, Length, Relative } from '../src/index.js';

test('posts sort by date, although a date with a time wraps over several lines', () => {
  const dates = upgrade([
    'datetime(\n  year: 2023,\n  month: 4,\n  day: 9,\n  hour: 7,\n  minute: 5,\n  second: 0,\n)',
    'datetime(year: 2023, month: 10, day: 1)',
    'datetime(year: 2023, month: 4, day: 9)',
  ]) as Datetime[];
  dates.sort((a, b) => toDate(a).getTime() - toDate(b).getTime());
  expect(dates.map(toIso)).toEqual(['2023-04-09', '2023-04-09T07:05:00', '2023-10-01']);
  expect(toDate(dates[1]!).getTime()).toBe(Date.UTC(2023, 3, 9, 7, 5));
});

test("a form field's position becomes points or millimetres, with a minus and an em in it", () => {
  const field = upgrade({ page: 2, x: '56.69pt', y: '-3pt + 1em' });
  const { page, x, y } = (field as Dictionary<{ page: number; x: Length; y: Length }>).entries;
  expect([page, toPt(x), toPt(y, { em: 11 })]).toEqual([2, 56.69, 8]);
  expect(toMm(x)).toBeCloseTo(20, 2);
  expect(() => toPt(y)).toThrow('font size');
});

test.each(['60% + 0pt', '60%'])('an image that is %s wide takes 240 of 400 points', (width) => {
  const image = upgrade({ func: 'image', width }) as { width: Relative };
  expect(toPt(image.width, { base: 400 })).toBe(240);
});

test('a citation gives its bare key', () => {
  const cite = upgrade({ func: 'cite', key: '<smith:20>' });
  expect(isContent(cite, 'cite') && cite.key?.name).toBe('smith:20');
});

test('a heading gives its text as one string', () => {
  const text = (text: string) => ({ func: 'text', text });
  const [space, quote] = [{ func: 'space' }, { func: 'smartquote', double: true }];
  const raw = { func: 'raw', text: '1pt', block: false };
  const children = [text('The'), space, quote, { func: 'emph', body: text('real') }, quote, space, raw];
  const heading = upgrade({ func: 'heading', level: 1, body: { func: 'sequence', children } });
  expect(plainText(heading)).toBe('The "real" 1pt');
});

test('the paths of files can be collected from anywhere in an export', () => {
  const paths: string[] = [];
  walk(upgrade([{ func: 'metadata', value: { cover: 'path("/img/a.svg")' } }]), (node) => {
    if (isValue(node, 'path')) paths.push(node.value);
  });
  expect(paths).toEqual(['/img/a.svg']);
});

test.each([
  ['rgb("#ff0000")', '#ff0000', '#ff0000'],
  ['luma(100%)', '#ffffff', '#ffffff'],
  ['color.linear-rgb(100%, 0%, 0%)', 'color(srgb-linear 100% 0% 0%)', '#ff0000'],
  ['oklab(0%, 0, 0)', 'oklab(0% 0 0)', '#000000'],
  ['oklch(100%, 0, 0deg)', 'oklch(100% 0 0deg)', '#ffffff'],
  ['color.hsl(240deg, 100%, 50%)', 'hsl(240deg 100% 50%)', '#0000ff'],
  ['color.hsv(60deg, 100%, 100%, 20%)', '#ffff0033', '#ffff0033'],
  // What 0.15 gives for its `.to-hex()`.
  ['cmyk(0%, 0%, 0%, 100%)', '#231f20', '#231f20'],
  ['color.spot("ink", luma(0%)).tint(80%)', '#333333', '#333333'],
])('%s goes on a web page as %s or %s', (exported, css, hex) => {
  const color = upgrade(exported) as Color;
  expect([toCss(color), toHex(color)]).toEqual([css, hex]);
});

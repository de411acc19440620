// Values whose right answer follows from their source, and what real compilers said of them.
import { readFileSync } from 'node:fs';
import { dictionary, label, pt, text } from '../support/values.js';

const ratio = (percent) => ({ type: 'ratio', percent });
const luma = (lightness) => ({ type: 'luma', lightness, alpha: 100 });

/** The source, its data, and the first of the recorded releases that has it. */
export const cases = [
  ['("50%", 50%, "left", left)', ['50%', ratio(50), 'left', { type: 'alignment', horizontal: 'left' }]],
  ['(1, 2.5, true, none, 9223372036854775807)', [1, 2.5, true, null, 2n ** 63n - 1n]],
  ['(calc.inf, -calc.inf, float("nan"))', [Infinity, -Infinity, NaN]],
  ['(7.123456%, 7%, 57%)', [ratio(7.123456), ratio(7), ratio(57)]],
  ['1.23456pt + 0.123456em', pt(1.23456, 0.123456)],
  ['1pt / 64', pt(1 / 64)],
  ['0.001pt', pt(0.001)],
  ['12.3456% + 1.23456pt', { type: 'relative', percent: 12.3456, pt: 1.23456, em: 0 }],
  [
    '(12.3456deg, 30deg)',
    [
      { type: 'angle', deg: 12.3456 },
      { type: 'angle', deg: 30 },
    ],
  ],
  ['1.23456fr', { type: 'fraction', fr: 1.23456 }],
  ['bytes("ab")', { type: 'bytes', length: 2, data: [97, 98] }],
  ['line(stroke: 1.23456pt).stroke', { type: 'stroke', thickness: pt(1.23456) }],
  ['luma(12.345%)', luma(12.345), '0.11'],
  ['rgb("#123456")', { type: 'rgb', hex: '#123456' }],
  [
    'oklch(12.345%, 0.12345, 123.456deg, 45.678%)',
    { type: 'oklch', lightness: 12.345, chroma: 0.12345, hue: 123.456, alpha: 45.678 },
    '0.11',
  ],
  ['(<a>, "<a>", sym.alpha)', [label('a'), '<a>', 'α']],
  ['((func: "text", text: "a"), [a])', [dictionary({ func: 'text', text: 'a' }), text('a')]],
  ['(type: "label", name: "n")', dictionary({ type: 'label', name: 'n' })],
  ['(b: (), a: (:), c: ((1pt,), "1pt"))', dictionary({ b: [], a: dictionary({}), c: [[pt(1)], '1pt'] })],
  [
    '(link("<a>")[b], link(<a>)[b])',
    ['<a>', label('a')].map((dest) => ({ func: 'link', dest, body: text('b') })),
  ],
];

export const recordedReleases = ['0.9', '0.11', '0.14', '0.15'];

export const casesOf = (release) =>
  cases.filter(([, , first = '0.9']) => recordedReleases.indexOf(first) <= recordedReleases.indexOf(release));

export const recordingUrl = new URL('recording.jsonl', import.meta.url);

export const recordings = () =>
  readFileSync(recordingUrl, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

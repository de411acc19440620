// What a value looks like, and what it converts to.
import { totalSeconds } from '../../grammar/calendar.js';
import type { ValueType } from '../../grammar/names.js';
import type { Release } from '../../grammar/releases.js';
import type { Datetime, Length, Ratio, Relative, Stroke, Value, ValueOf } from '../../grammar/types.js';
import { toCss, toDate, toHex, toIso, toMm, toPt, typeOf, type ReleaseOption } from '../../src/index.js';
import type { Preview } from '../messages.js';
import { problemOf } from './problem.js';
import { alignedBlock, arrow, bar, room, strokedLine } from './shapes.js';

/** Typst's default font size, and a width to take shares of. */
const assumed = { em: 11, base: room.width };

const amount = (number: number, unit: string): string => `${Number(number.toPrecision(4))}${unit}`;
const fontNote = (lengths: { em: number }[]): string[] =>
  lengths.some(({ em }) => em !== 0) ? [`if 1em is ${assumed.em}pt`] : [];
const shrinkNote = (shrink: number): string[] => (shrink > 1 ? [`drawn at 1:${shrink}`] : []);

function extentPreview(value: Length | Ratio | Relative): Preview {
  const css = toCss(value);
  const { percent, em } = { percent: 0, em: 0, ...value };
  const points = toPt(value, assumed);
  const whole = value.type === 'ratio' || percent !== 0 ? assumed.base : undefined;
  const shrink = Math.ceil((Math.max(points, whole ?? 1) - Math.min(points, 0)) / room.width);
  const conversions =
    value.type === 'ratio'
      ? [`${css} = ${amount(percent / 100, '')}`]
      : [
          `${amount(points, 'pt')} = ${amount(toMm(value, assumed), 'mm')}`,
          ...(percent === 0 ? [] : [`if 100% is ${assumed.base}pt`]),
          ...fontNote([{ em }]),
        ];
  return {
    picture: { shape: bar(points, whole, shrink) },
    facts: [...conversions, ...(css.startsWith('calc') ? [`CSS: ${css}`] : []), ...shrinkNote(shrink)],
  };
}

function strokePreview(stroke: Stroke, options: ReleaseOption): Preview {
  const { paint, thickness = { type: 'length', pt: 1, em: 0 }, dash } = stroke;
  const dashes = dash?.array.map((length) => (length === 'dot' ? thickness : length)) ?? [];
  const points = (length: Length): number => toPt(length, assumed);
  const pen = {
    ...stroke,
    thickness: Math.max(points(thickness), 0),
    dashes: dashes.map(points),
    phase: dash ? points(dash.phase) : 0,
  };
  const shrink = Math.max(1, Math.ceil((2 * pen.thickness) / room.height));
  return {
    picture: {
      paint: !paint ? 'black' : paint.type === 'tiling' ? 'gray' : toCss(paint, options),
      shape: strokedLine(pen, shrink),
    },
    facts: [
      `${toCss(thickness)} thick`,
      ...(dashes.length > 0 ? [`dashes and gaps: ${dashes.map((dash) => toCss(dash)).join(', ')}`] : []),
      ...(paint?.type === 'tiling' ? ['grey stands for its tiling'] : []),
      ...fontNote([thickness, ...dashes]),
      ...shrinkNote(shrink),
    ],
  };
}

function inWords(value: Datetime): string[] {
  if (value.year === undefined) return [];
  const era = value.year < 1 ? 'short' : undefined;
  const parts = { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric', era } as const;
  return [toDate(value).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' })];
}

const turns = { ltr: 0, ttb: 90, rtl: 180, btt: 270 };

type Previewer<T extends ValueType> = (value: ValueOf<T>, options: ReleaseOption) => Preview;

const previewers: { [T in ValueType]?: Previewer<T> } = {
  length: extentPreview,
  ratio: extentPreview,
  relative: extentPreview,
  stroke: strokePreview,
  angle: (angle) => ({
    picture: { shape: arrow(angle.deg) },
    facts: [`${toCss(angle)} = ${amount((angle.deg * Math.PI) / 180, 'rad')}`],
  }),
  alignment: (alignment) => ({
    picture: { shape: alignedBlock(alignment) },
    facts: [
      [alignment.horizontal, alignment.vertical].filter(Boolean).join(' + '),
      ...(/start|end/.test(alignment.horizontal ?? '') ? ['if text runs from left to right'] : []),
    ],
  }),
  direction: ({ value }) => ({ picture: { shape: arrow(turns[value]) }, facts: [value] }),
  color: (color) => ({ picture: { paint: toCss(color) }, facts: [toHex(color)] }),
  spot: ({ fallback }) => ({
    picture: { paint: toCss(fallback) },
    facts: [`falls back to ${toHex(fallback)}`],
  }),
  gradient: (gradient, options) => ({
    picture: { paint: toCss(gradient, options) },
    facts: [`${gradient.kind}, ${gradient.stops.length} stops`],
  }),
  datetime: (datetime) => ({ facts: [toIso(datetime), ...inWords(datetime)] }),
  duration: (duration) => ({ facts: [toIso(duration), `${totalSeconds(duration).toLocaleString('en')} s`] }),
};

export const hasPreview = (value: Value): boolean => typeOf(value) in previewers;

/** The preview of a value that has one. */
export function previewOf(value: Value, release: Release | undefined): Preview {
  try {
    return (previewers[typeOf(value)] as Previewer<ValueType>)(value, { release });
  } catch (error) {
    // CSS lacks infinite lengths and some radial gradients, which must not cost the rest of the answer.
    return { facts: [`No preview: ${problemOf(error).reason}`] };
  }
}

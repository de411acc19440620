// Colours as plain numbers, and Typst's way of moving them between spaces.
import { colorSpaces, type ColorSpace } from '../../grammar/forms/color-spaces.js';
import type { Color } from '../../grammar/types.js';
import { cmykToRgb } from './cmyk.js';
import * as culori from './culori.js';

/** Three channels, or one for `luma` and four for `cmyk`, in the order that Typst prints. 100% is 1. */
export type Channels = readonly number[];

export interface Coordinates {
  space: ColorSpace;
  channels: Channels;
  alpha: number;
}

interface Space {
  /** To sRGB, which may be out of gamut. */
  toRgb(channels: Channels): Channels;
  fromRgb(rgb: Channels): Channels;
  /** The channels that a tint moves, and their value on blank paper. */
  paper: Record<number, number>;
}

/** NaN, which a huge Oklab component gives, becomes 0. */
export const clamp = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

/** One of culori's conversions, whose channels are named by letters, as a function of our channels. */
function through(
  from: string,
  convert: (color: never) => object,
  to: string,
): (channels: Channels) => Channels {
  return (channels) => {
    const color = Object.fromEntries([...from].map((letter, index) => [letter, channels[index]]));
    const result = convert(color as never) as Record<string, number | undefined>;
    // culori leaves out the hue of a grey.
    return [...to].map((letter) => result[letter] ?? 0);
  };
}

const linearToRgb = /* @__PURE__ */ through('rgb', culori.convertLrgbToRgb, 'rgb');
const rgbToLinear = /* @__PURE__ */ through('rgb', culori.convertRgbToLrgb, 'rgb');
const oklabToRgb = /* @__PURE__ */ through('lab', culori.convertOklabToRgb, 'rgb');
const rgbToOklab = /* @__PURE__ */ through('rgb', culori.convertRgbToOklab, 'lab');
const labToLch = /* @__PURE__ */ through('lab', culori.convertLabToLch, 'lch');
const polarToLab = /* @__PURE__ */ through('lch', culori.convertLchToLab, 'lab');
const lchToLab = ([lightness, chroma, hue]: Channels): Channels =>
  polarToLab([lightness!, Math.max(chroma!, 0), hue!]);

/** The grey of the same luminance. */
function rgbToLuma(rgb: Channels): Channels {
  const [red, green, blue] = rgbToLinear(rgb);
  return linearToRgb([0.2126 * red! + 0.7152 * green! + 0.0722 * blue!]).slice(0, 1);
}

/** Typst uses its ICC profile only in the other direction. */
function rgbToCmyk(rgb: Channels): Channels {
  const brightest = Math.max(...rgb);
  return [...rgb.map((channel) => (brightest === 0 ? 0 : 1 - channel / brightest)), 1 - brightest];
}

/** The inks that Typst uses for `luma(0%)`. */
const richBlack = [0.75, 0.68, 0.67, 0.9];

const spaces: Partial<Record<ColorSpace, Space>> = {
  rgb: { toRgb: (rgb) => rgb, fromRgb: (rgb) => rgb, paper: [1, 1, 1] },
  luma: { toRgb: ([grey]) => [grey!, grey!, grey!], fromRgb: rgbToLuma, paper: [1] },
  'linear-rgb': { toRgb: linearToRgb, fromRgb: rgbToLinear, paper: [1, 1, 1] },
  oklab: { toRgb: oklabToRgb, fromRgb: rgbToOklab, paper: [1] },
  oklch: {
    toRgb: (lch) => oklabToRgb(lchToLab(lch)),
    fromRgb: (rgb) => labToLch(rgbToOklab(rgb)),
    paper: [1],
  },
  hsl: {
    toRgb: /* @__PURE__ */ through('hsl', culori.convertHslToRgb, 'rgb'),
    fromRgb: /* @__PURE__ */ through('rgb', culori.convertRgbToHsl, 'hsl'),
    paper: { 2: 1 },
  },
  hsv: {
    toRgb: /* @__PURE__ */ through('hsv', culori.convertHsvToRgb, 'rgb'),
    fromRgb: /* @__PURE__ */ through('rgb', culori.convertRgbToHsv, 'hsv'),
    paper: { 2: 1 },
  },
  cmyk: { toRgb: cmykToRgb, fromRgb: rgbToCmyk, paper: [0, 0, 0, 0] },
};

/** A new row of the grammar's table parses and prints at once. Its conversion can follow. */
function spaceOf(name: ColorSpace): Space {
  const space = spaces[name];
  if (!space) throw new RangeError(`expected a colour that can be converted, found one in ${name}`);
  return space;
}

/** The numbers of a colour. A spot colour is its fallback, lightened by as much as its tint lacks. */
export function coordinatesOf(color: Color): Coordinates {
  if (color.type === 'rgb') {
    const bytes = `${color.hex}ff`.match(/\w\w/g)!.map((byte) => parseInt(byte, 16) / 255);
    return { space: 'rgb', channels: bytes.slice(0, 3), alpha: bytes[3]! };
  }
  const member = (name: string, whole: number): number => {
    const value: number = Reflect.get(color, name);
    if (!Number.isFinite(value))
      throw new RangeError(`expected a colour with a finite \`${name}\`, found ${value}`);
    return value / whole;
  };
  if (color.type === 'spot-color') {
    const tint = clamp(member('tint', 100));
    const full = coordinatesOf(color.colorant.fallback);
    const { paper } = spaceOf(full.space);
    const channels = full.channels.map(
      (value, index) => value + ((paper[index] ?? value) - value) * (1 - tint),
    );
    return { ...full, channels };
  }
  const channels = Object.entries(colorSpaces[color.type].channels).map(([name, kind]) =>
    member(name, kind === 'percent' ? 100 : 1),
  );
  return { space: color.type, channels, alpha: 'alpha' in color ? member('alpha', 100) : 1 };
}

function channelsIn(target: ColorSpace, { space, channels }: Coordinates): Channels {
  if (space === target) return channels;
  if (space === 'oklab' && target === 'oklch') return labToLch(channels);
  if (space === 'oklch' && target === 'oklab') return lchToLab(channels);
  if (space === 'luma' && target === 'cmyk') return richBlack.map((ink) => ink * (1 - channels[0]!));
  return spaceOf(target).fromRgb(spaceOf(space).toRgb(channels).map(clamp));
}

/** The same colour in another space. Like Typst, it clips each channel to the gamut of sRGB. */
export const inSpace = (space: ColorSpace, color: Coordinates): Coordinates => ({
  space,
  channels: channelsIn(space, color),
  alpha: color.alpha,
});

/** The colour at `share` of the way between two of one space. A hue takes the shorter way round. */
export function mix(from: Coordinates, to: Coordinates, share: number): Coordinates {
  const kinds: string[] = from.space === 'rgb' ? [] : Object.values(colorSpaces[from.space].channels);
  const channels = from.channels.map((start, index) => {
    const distance = to.channels[index]! - start;
    const isLongWay = kinds[index] === 'hue' && Math.abs(distance) > 180;
    return start + (isLongWay ? distance - Math.sign(distance) * 360 : distance) * share;
  });
  return { space: from.space, channels, alpha: from.alpha + (to.alpha - from.alpha) * share };
}

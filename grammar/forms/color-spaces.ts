import { everyRelease, since, spellings, type ReleaseSet } from '../releases.js';

/** A percentage, an angle from 0 to 360 degrees, or a number with three decimals. */
export type ChannelKind = 'percent' | 'hue' | 'component';

export interface ColorSpaceRow {
  /** What stands before the parenthesis. */
  call: string;
  channels: Record<string, ChannelKind>;
  releases: ReleaseSet;
  /** The releases that print an alpha after the channels; 0 for a space without one. */
  alpha: ReleaseSet;
}

/** Every colour space but `rgb`, which prints as hex. The parsers, the printer and the schema all read this. */
export const colorSpaces = {
  luma: {
    call: 'luma',
    channels: { lightness: 'percent' },
    releases: since('0.9'),
    alpha: spellings.lumaAlpha,
  },
  'linear-rgb': {
    call: 'color.linear-rgb',
    channels: { red: 'percent', green: 'percent', blue: 'percent' },
    releases: since('0.9'),
    alpha: everyRelease,
  },
  oklab: {
    call: 'oklab',
    channels: { lightness: 'percent', a: 'component', b: 'component' },
    releases: since('0.9'),
    alpha: everyRelease,
  },
  oklch: {
    call: 'oklch',
    channels: { lightness: 'percent', chroma: 'component', hue: 'hue' },
    releases: since('0.10'),
    alpha: everyRelease,
  },
  hsl: {
    call: 'color.hsl',
    channels: { hue: 'hue', saturation: 'percent', lightness: 'percent' },
    releases: since('0.9'),
    alpha: everyRelease,
  },
  hsv: {
    call: 'color.hsv',
    channels: { hue: 'hue', saturation: 'percent', value: 'percent' },
    releases: since('0.9'),
    alpha: everyRelease,
  },
  cmyk: {
    call: 'cmyk',
    channels: { cyan: 'percent', magenta: 'percent', yellow: 'percent', key: 'percent' },
    releases: since('0.10'),
    alpha: 0,
  },
} as const satisfies Record<string, ColorSpaceRow>;

export type ChannelSpace = keyof typeof colorSpaces;
export type ColorSpace = 'rgb' | ChannelSpace;

export const channelSpaces = Object.keys(colorSpaces) as ChannelSpace[];
export const colorSpaceNames: readonly ColorSpace[] = ['rgb', ...channelSpaces];

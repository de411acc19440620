// The comments of the generated classes of values.
import { valueExamples } from './value-examples.js';

const stops = '(luma(0%), 0%), (luma(100%), 100%)';

/** How an export may write each shape. test/codegen/describe.test.ts reads every one back. */
export const examples: Readonly<Record<string, string>> = {
  ...valueExamples,
  'process-color': 'luma(50%)',
  rgb: valueExamples.color,
  luma: 'luma(50%)',
  'linear-rgb': 'color.linear-rgb(10%, 20%, 30%)',
  oklab: 'oklab(50%, 0.1, -0.1)',
  oklch: 'oklch(50%, 0.1, 330deg)',
  hsl: 'color.hsl(330deg, 50%, 40%)',
  hsv: 'color.hsv(40deg, 50%, 60%)',
  cmyk: 'cmyk(10%, 20%, 30%, 40%)',
  'spot-color': `${valueExamples.spot}.tint(50%)`,
  'linear-gradient': valueExamples.gradient,
  'radial-gradient': `gradient.radial(${stops})`,
  'conic-gradient': 'gradient.conic((luma(0%), 0deg), (luma(100%), 360deg))',
  'element-selector': valueExamples.selector,
  'label-selector': '<intro>',
  'regex-selector': 'regex("a+")',
  'location-selector': 'location(..)',
  'internal-selector': 'selector(..)',
  'or-selector': 'selector.or(<a>, heading)',
  'and-selector': 'selector.and(<a>, heading)',
  'before-selector': 'heading.before(<a>)',
  'after-selector': 'heading.after(<a>)',
  'within-selector': 'heading.within(<a>)',
};

/** The shapes that are only ever part of a value. */
const parts: Readonly<Record<string, string>> = {
  paint: 'What a fill or a stroke is painted with.',
  stop: 'A colour at one point of a gradient.',
  dash: "A stroke's pattern of dashes and gaps.",
  argument: 'One argument of a call.',
  symbol: 'A symbol inside a value. Elsewhere a symbol is a string.',
  'symbol-variant': 'One variant of a symbol.',
  'nested-dictionary': 'A dictionary inside a value.',
  'nested-content':
    'An element inside a value. It has only the fields that were printed, and they are not typed.',
};

export const docOf = (shape: string, about = parts[shape]): string =>
  [about, examples[shape] && `Example: \`${examples[shape]}\`.`].filter(Boolean).join(' ') ||
  `The value \`${shape}\`.`;

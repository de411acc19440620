// What an export had lost before any upgrade.
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import type { Steps } from '../base/path.js';
import { lossKinds } from '../content/losses.js';

const rounded = 'digits past the second decimal of lengths, ratios and angles, and their original units';
const colors = 'the exact channels of colours, and their names';

export const lostElementName = 'the name of an element with a second `func`, which a JSON reader dropped';

/** A tagged file does not tell whether its digits came from an export or from the compiler. */
export const isRounding = (loss: string | undefined): boolean => loss === rounded || loss === colors;

export function lossOf(value: Value, steps: Steps): string | undefined {
  switch (typeOf(value)) {
    case 'length':
    case 'ratio':
    case 'relative':
    case 'angle':
    case 'fraction':
    case 'stroke':
      return rounded;
    case 'color':
    case 'gradient':
      return colors;
    case 'tiling':
      return 'spacing' in value ? 'the body of tilings' : 'the body and spacing of tilings';
    case 'function':
      return 'name' in value ? undefined : 'the code of unnamed functions';
    case 'bytes':
      return 'data' in value ? undefined : 'the data of bytes';
    case 'styles':
      // Of a `styled`, the element itself tells.
      return steps.at(-1) === 'styles' ? undefined : lossKinds.styles[0];
    case 'location':
      return 'the place that a location stands for';
    case 'opaque':
    case 'plugin':
      return 'internal values, printed as `..`';
    default:
      return / \(\d+ (?:items|pairs) omitted\)/.test(value.repr ?? '')
        ? 'items after the 40th of nested lists'
        : undefined;
  }
}

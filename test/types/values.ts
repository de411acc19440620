import { parse, toCss, toDate, toHex, toPt, tryParse } from '../../src/index.js';
import type { Color, Gradient, Length, Stroke, Value } from '../../src/index.js';
import { typeOf } from './same.js';

typeOf(parse('1pt')).is<Value>(true);
typeOf(parse('1pt', { as: 'stroke' })).is<Stroke>(true);
typeOf(parse('luma(0%)', { as: 'color', release: '0.12' })).is<Color>(true);
typeOf(tryParse('1pt', { as: 'length' })).is<Length | undefined>(true);
// @ts-expect-error a length is no stroke
typeOf(parse('1pt', { as: 'length' })).is<Stroke>(true);
// @ts-expect-error a colour space is no type
parse('luma(0%)', { as: 'luma' });
// @ts-expect-error there is no such release
parse('1pt', { release: '0.3' });

toPt(parse('1em', { as: 'relative' }), { em: parse('1pt', { as: 'length' }), base: 400 });
toCss(parse('', { as: 'gradient' }), { typst: '0.14.2' });
// @ts-expect-error it may be any value
toPt(parse('1pt'));
// @ts-expect-error a duration is no instant
toDate(parse('', { as: 'duration' }));
// @ts-expect-error a gradient has no one colour
toHex(parse('', { as: 'gradient' }));

// prettier-ignore
export function everyTag(value: Value): unknown {
  switch (value.type) {
    case 'length': return typeOf(value).is<Length>(true);
    case 'gradient': return typeOf(value).is<Gradient>(true);
    case 'oklch': return typeOf(value.chroma).is<number>(true);
    // @ts-expect-error CMYK has no alpha
    case 'cmyk': return value.alpha;
    case 'rgb': case 'luma': case 'linear-rgb': case 'oklab': case 'hsl': case 'hsv': case 'spot': case 'spot-color':
    case 'ratio': case 'relative': case 'angle': case 'fraction': case 'tiling': case 'stroke':
    case 'auto': case 'alignment': case 'direction': case 'type': case 'function':
    case 'datetime': case 'duration': case 'version': case 'regex': case 'decimal': case 'bytes': case 'path':
    case 'label': case 'module': case 'location': case 'styles': case 'plugin': case 'csl-style': case 'opaque':
    case 'selector': case 'counter': case 'state': case 'arguments': return value;
    default: return value satisfies never;
  }
}

export function missingKind(gradient: Gradient): unknown {
  switch (gradient.kind) {
    case 'linear':
      return gradient.angle;
    case 'radial':
      return gradient['focal-radius'];
    default:
      // @ts-expect-error conic gradients are left
      return gradient satisfies never;
  }
}

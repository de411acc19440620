import type { Color, Value } from '../../grammar/types.js';
import { typeOf } from '../../grammar/type-of.js';
import { toHex } from './hex.js';
import { toIso } from './time.js';

/** The text that other tools know a value by, if it has one: ISO 8601, a label's name, a colour in hex. */
export function valueText(value: Value): string | undefined {
  switch (value.type) {
    case 'datetime':
    case 'duration':
      return toIso(value);
    case 'label':
      return value.name;
    case 'version':
      return value.components.join('.');
    case 'regex':
      return value.pattern;
    case 'decimal':
    case 'path':
      return value.value;
    default:
      return typeOf(value) === 'color' ? hexIfFinite(value as Color) : undefined;
  }
}

function hexIfFinite(color: Color): string | undefined {
  try {
    return toHex(color);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

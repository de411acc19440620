// The schemas that give tagged values and content.
import type * as z from 'zod';
import { isElementName, type ElementName, type ValueType } from '../../grammar/names.js';
import type { ValueOf } from '../../grammar/types.js';
import { show } from '../base/errors.js';
import type { ContentOf } from '../content/guards.js';
import type { Content } from '../model/content.generated.js';
import { codec, type Schema } from './codec.js';
import { readContent } from './content.js';
import { contentOutlines, valueOutlines } from './outlines.js';
import { readValue } from './values.js';

const value = <T extends ValueType>(type: T): Schema<ValueOf<T>> =>
  codec(valueOutlines(type), (data) => readValue(data, type));

/**
 * Any element, checked at every depth. An element or a field that is newer than this package is kept. Strings in user
 * data, such as a metadata's value, stay strings.
 */
export const content: Schema<Content> = codec(contentOutlines(), (data) => readContent(data));

/** The schema of one element. It can be an option of `z.discriminatedUnion('func', …)`. */
export type ElementSchema<F extends ElementName> = Schema<ContentOf<F>> & {
  _zod: { propValues: z.core.util.PropValues };
};

/** The element of this name, checked as `content` is. */
export function element<F extends ElementName>(name: F): ElementSchema<F> {
  if (!isElementName(name)) throw new RangeError(`expected the name of an element, found ${show(name)}`);
  const schema = codec(contentOutlines(name), (data) => readContent(data, name) as ContentOf<F>);
  // A codec has the discriminators of its input side, and so does each copy that `refine` or `describe` makes.
  schema.in._zod.propValues = { func: new Set([name]) };
  return schema as ElementSchema<F>;
}

export const alignment = value('alignment');
export const angle = value('angle');
export const auto = value('auto');
export const bytes = value('bytes');
export const color = value('color');
export const counter = value('counter');
export const datetime = value('datetime');
export const decimal = value('decimal');
export const direction = value('direction');
export const duration = value('duration');
export const fraction = value('fraction');
export const gradient = value('gradient');
export const label = value('label');
export const length = value('length');
export const location = value('location');
export const module = value('module');
export const opaque = value('opaque');
export const path = value('path');
export const plugin = value('plugin');
export const ratio = value('ratio');
export const regex = value('regex');
export const relative = value('relative');
export const selector = value('selector');
export const spot = value('spot');
export const state = value('state');
export const stroke = value('stroke');
export const styles = value('styles');
export const tiling = value('tiling');
export const type = value('type');
export const version = value('version');

// These names are not identifiers that a constant can have.
const args = value('arguments');
const func = value('function');
export const cslStyle = value('csl-style');
export { args as arguments, func as function, cslStyle as 'csl-style' };

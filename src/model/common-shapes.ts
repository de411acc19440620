// The types that the element table names. Each is what a field exports, which is often narrower than what
// it accepts: `stroke: red` comes out as a stroke, and `columns: 2` as an array.
import {
  array,
  dictionary,
  during,
  from,
  keywords,
  native,
  or,
  upTo,
  value,
  type Shape,
} from './notation.js';

export const none = native('none');
export const bool = native('bool');
export const int = native('int');
export const str = native('str');
export const content = native('content');

export const alignment = value('alignment');
export const angle = value('angle');
export const auto = value('auto');
export const bytes = value('bytes');
const fraction = value('fraction');
export const func = value('function');
export const label = value('label');
export const length = value('length');
export const location = value('location');
export const opaque = value('opaque');
export const ratio = value('ratio');
export const relative = value('relative');
export const selector = value('selector');
export const stroke = value('stroke');

export const optional = (...shapes: Shape[]): Shape => or(none, ...shapes);
export const smart = (...shapes: Shape[]): Shape => or(auto, ...shapes);

/** One value for all four places, or a dictionary. */
function fourfold(places: string[]): (shape: Shape) => Shape {
  return (shape) => or(shape, dictionary(Object.fromEntries(places.map((place) => [place, shape]))));
}

const sides = fourfold(['left', 'top', 'right', 'bottom']);
const corners = fourfold(['top-left', 'top-right', 'bottom-right', 'bottom-left']);

/** One value for every cell of a table, one for each column, or a function of the cell's position. */
export const celled = (shape: Shape): Shape => or(shape, array(shape), func);

export const paint = or(value('color'), from('0.9', value('gradient')), from('0.10', value('tiling')));
export const fill = optional(paint);
export const inset = sides(relative);
export const radius = corners(relative);
/** Up to 0.10 a side without a stroke is left out. */
export const strokeSides = optional(sides(or(stroke, from('0.11', none))));

/** Unlike a relative, a spacing drops a zero part and becomes a length or a ratio. */
export const spacing = or(length, ratio, relative, fraction);
export const sizing = smart(relative, fraction);
export const width = smart(relative);
export const height = smart(relative, from('0.12', fraction));
export const tracks = array(sizing);
export const point = array(relative);

export const contents = array(content);
export const numbering = or(str, func);
export const supplement = smart(none, content, func);
export const figureKind = or(str, func);
export const counter = value('counter');
/** The page counter's key is the function `page`. */
export const counterKey = or(str, selector, func);

export const filePath = or(str, from('0.15', value('path')));
export const dataSource = or(filePath, from('0.13', bytes));
export const citationStyle = or(during('0.9', '0.12', value('csl-style')), from('0.13', dataSource));

const namedDelimiter = keywords('(', '[', '{', '|', '||');
export const delimiters = or(upTo('0.11', namedDelimiter), from('0.12', array(optional(str))));

export const fillRule = keywords('non-zero', 'even-odd');
export const parity = keywords('even', 'odd');
export const placementScope = keywords('column', 'parent');

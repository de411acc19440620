// Reads the element table.
import type { ElementName } from '../../grammar/names.js';
import { elements, type Element } from './elements.js';
import type { FieldType } from './field-type.js';
import { typesOf, type View } from './notation.js';

/** The elements that export under this name. */
export const rowsOf = (name: ElementName): readonly Element[] => [elements[name]].flat();

/** The fields that an element has in any release of the view, apart from `label`. */
export function fieldTypes(element: Element, view: View): Map<string, FieldType> {
  const hidden = view.checkedOnly ? (element.unchecked ?? 0) : 0;
  const releases = view.releases & element.releases & ~hidden;
  return releases ? typesOf({ ...element.required, ...element.optional }, { ...view, releases }) : new Map();
}

// The kinds of value that the models treat in a way of their own.
import { colorSpaceNames } from '../../grammar/forms/color-spaces.js';
import { leavesOf, type Class, type Field, type Type } from './description.js';

/** The tags whose old strings the models read themselves. */
// prettier-ignore
const readTags: readonly string[] = [
  'length', 'ratio', 'relative', 'angle', 'fraction', 'auto', 'alignment', 'direction', 'datetime', 'duration',
  'version', 'label', 'spot', 'spot-color', ...colorSpaceNames,
];

/** Whether it is a value whose old string only `upgrade` reads. */
export const isUnread = (type: Type): boolean =>
  type.is === 'class' && type.tags.type !== undefined && !readTags.includes(type.tags.type);

/** Whether it is a colour, or a union of nothing else. */
export const isColor = (type: Type): boolean =>
  leavesOf(type).every(
    (leaf) => leaf.is === 'class' && [...colorSpaceNames, 'spot-color'].includes(leaf.tags.type ?? ''),
  );

/** Whether such a value can stand in a field of this type, short of the elements inside it. */
function holdsUnread(type: Type): boolean {
  if (type.is === 'union') return !type.unknown && type.variants.some(holdsUnread);
  if (type.is === 'class' && type.isDictionary) return type.fields.some((field) => holdsUnread(field.type));
  return isUnread(type) || ('of' in type && holdsUnread(type.of));
}

/** What reads and writes a field in Rust and Kotlin, whose types have no room for an old string. */
export function methodOf({ type, isOptional }: Field, { isOpen }: Class): string {
  if (isOpen && holdsUnread(type)) return isOptional ? 'kept' : 'placeholder';
  return isOptional ? 'optional' : 'required';
}

/** The table of shapes lists optional members last, but the parser gives each of these before another. */
const standsBefore: Readonly<Record<string, readonly string[]>> = {
  relative: ['stops'],
  spacing: ['offset'],
  name: ['text', 'value'],
};

/** The fields in the order in which an upgrade writes them. An element remembers its own. */
export function inWrittenOrder({ fields, isOpen, isDictionary }: Class): Field[] {
  const placeOf = (field: Field): number => {
    const next = fields.findIndex(({ key }) => standsBefore[field.key]?.includes(key));
    return next < 0 ? fields.indexOf(field) : next - 0.5;
  };
  return (isOpen ?? isDictionary) ? fields : fields.toSorted((one, other) => placeOf(one) - placeOf(other));
}

// What can stand inside another value and holds no further one. No `as` reaches in there, so of the values that
// print alike only the plainest is generated. Each such collision is named where it is avoided.
import fc, { type Arbitrary } from 'fast-check';
import { strokeMembers } from '../../grammar/forms/stroke.js';
import { isIdentifier } from '../../grammar/lexical.js';
import { directions, horizontalAlignments, typeWords, verticalAlignments } from '../../grammar/names.js';
import { spellings } from '../../grammar/releases.js';
import type { Nested, NestedContent, Sym, SymbolVariant } from '../../grammar/types.js';
import { bytesWithoutData, flatValues, type FlatType } from './flat.js';
import { finiteFloat, nonFinite } from './numbers.js';
import { has, mostly, object, releasesWith, tagged, type Target } from './target.js';
import { anyText, character, identifier, labelName, unescapedText } from './text.js';

/** Collision: a function with one of these names reads as what Typst means by the word. */
const reservedWords = new Set<string | undefined>([
  ...directions,
  ...horizontalAlignments,
  ...verticalAlignments,
  ...typeWords.map(({ printed }) => printed),
]);

function values(target: Target): Arbitrary<Nested> {
  const narrowed: Partial<Record<FlatType, (target: Target) => Arbitrary<Nested> | undefined>> = {
    // Collision: a relative with one side is a length or a ratio.
    relative: () =>
      flatValues
        .relative(target)
        .filter(
          ({ percent, pt, em }) =>
            has(target, spellings.twoSidedRelative) || (percent !== 0 && (pt !== 0 || em !== 0)),
        ),
    // Collision: a stroke with only a paint or a thickness is that paint or length.
    stroke: () =>
      flatValues.stroke(target).filter((stroke) => {
        const members = strokeMembers.filter((name) => name in stroke);
        return members.length !== 1 || !(stroke.paint ?? stroke.thickness);
      }),
    // Collision: `none`, `auto` and `bibliography` are the values and the element, not their types.
    type: () =>
      flatValues
        .type(target)
        .filter(
          ({ name }) =>
            !typeWords.some(
              ({ printed, releases }) =>
                printed === name && has(target, releases) && ['none', 'auto', 'bibliography'].includes(name),
            ),
        ),
    function: () => flatValues.function(target).filter(({ name }) => !reservedWords.has(name)),
    label: () => tagged('label', { name: labelName(target, true) }),
    module: () =>
      tagged(
        'module',
        { name: mostly(identifier, unescapedText('>')) },
        has(target, spellings.unnamedModules) ? ['name'] : [],
      ),
    bytes: () => bytesWithoutData,
    // Collision: a bare `..` is opaque, and a citation style is a string.
    location: () => (has(target, spellings.namedPlaceholders) ? flatValues.location(target) : undefined),
    styles: () => (has(target, spellings.namedPlaceholders) ? flatValues.styles(target) : undefined),
    'csl-style': () => undefined,
  };
  const types = (Object.keys(flatValues) as FlatType[]).filter((type) =>
    releasesWith(type).includes(target.release),
  );
  return fc.oneof(...types.flatMap((type) => (narrowed[type] ?? flatValues[type])(target) ?? []));
}

/** Collision: an unescaped `"\"` is left out, since with a later quote it is also the start of a string. */
function symbol(target: Target): Arbitrary<Sym> {
  const single = (text: Arbitrary<string>): Arbitrary<Sym> =>
    tagged('symbol', { variants: fc.tuple(object({ text })) });
  // Collision: a bare letter is a function, and bare punctuation is syntax.
  if (has(target, spellings.bareSymbols))
    return single(character.filter((char) => !isIdentifier(char) && !/[\s(),"[<]/.test(char)));
  // Collision: a quoted symbol is a string, unless a string would have escaped it.
  if (!has(target, spellings.symbolConstructor)) return single(fc.constantFrom(...'"\n\t\u00a0\u0301'));

  const text = has(target, spellings.escapedSymbols)
    ? mostly(character, fc.constant('❤\ufe0f'))
    : character.filter((char) => char !== '\\');
  const name = fc.constantFrom('r', 'l', 'double', 'r.long', 'l.double.long');
  const variants = fc.uniqueArray(object<SymbolVariant>({ name, text }, ['name']), {
    minLength: 1,
    maxLength: 5,
    selector: (variant) => variant.name,
  });
  return tagged('symbol', { variants });
}

/** Collisions: `[ ]` is a space, `[]` is empty content, and text that opens like 0.11's `[([a], [b])]` is opaque. */
export function contentLeaf(): Arbitrary<NestedContent> {
  const text = unescapedText(']').filter(
    (text) => text !== ' ' && text !== '' && !/^\((?:[[\n]|[^(]+\()/.test(text),
  );
  return mostly<NestedContent>(
    object({ func: fc.constant('text'), text }),
    object({ func: fc.constantFrom('space', 'linebreak', 'parbreak') }),
    object({ func: fc.constant('sequence'), children: fc.tuple() }),
  );
}

/** Collision: JSON has one `2` for the int and the float, and no exact number for an int past 53 bits. */
const number: Arbitrary<Nested> = fc.oneof(
  fc.integer({ min: -100, max: 100 }),
  fc.maxSafeInteger(),
  finiteFloat,
  tagged('float', { value: nonFinite }),
);

export const nestedLeaf = (target: Target): Arbitrary<Nested> =>
  fc.oneof(
    fc.constantFrom(null, true, false),
    { arbitrary: number, weight: 2 },
    anyText,
    { arbitrary: values(target), weight: 4 },
    symbol(target),
    contentLeaf(),
  );

// What one scalar event holds, as Typst meant it.
import { CHOMPING_MODE, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { ReprDataError, show } from '../../base/errors.js';
import type { Shape } from '../document/document.js';
import { resolvePlain } from './scalars.js';
import type { Section } from './sections.js';
import { restoreSeparators, unindentSeparators } from './separators.js';
import { oversizedScalar } from './sizes.js';

export function textOf(event: ScalarEvent, { source, text, isLast }: Section, isRoot: boolean): string {
  const { valueStart, valueEnd, style } = event;
  if (valueStart < 0) return '';
  const excess = oversizedScalar(source.slice(valueStart, valueEnd));
  if (excess) throw new ReprDataError('unsupported', [], excess);
  // Typst counts a root block's indentation from the margin, and YAML 1.2 from one column before it.
  if (isRoot && /\|2[-+]?\n$/.test(source.slice(Math.max(0, valueStart - 4), valueStart))) event.indent = 2;

  const value = getScalarValue(source, event);
  if (style === SCALAR_STYLE.SINGLE_QUOTED) return unindentSeparators(value);
  if (style !== SCALAR_STYLE.LITERAL_BLOCK) return value;
  const restored = restoreSeparators(value, text.slice(valueStart, valueEnd));
  // The command line ends each export with an empty line, which a last `|+` block would keep.
  const endsDocument = (isLast && valueEnd === source.length) || source.startsWith('---', valueEnd);
  const hasExtraLine =
    event.chomping === CHOMPING_MODE.KEEP && (value.endsWith('\n\n\n') || value === '\n\n');
  return endsDocument && hasExtraLine ? restored.slice(0, -1) : restored;
}

/** The scalars that each tag of the core schema takes, as `resolvePlain` gives them. */
const taggedScalars = new Map([
  ['!!null', /^null$/],
  ['!!bool', /^(?:true|false)$/],
  ['!!int', /^-?\d+$/],
  ['!!float', /^[-.\d]/],
]);

export function tagError(tag: string, found: string): ReprDataError {
  const isKnown = taggedScalars.has(tag) || ['!!str', '!!seq', '!!map'].includes(tag);
  const reason = isKnown
    ? `expected what the tag \`${tag}\` says, found ${found}`
    : `expected data without tags, found \`${tag}\``;
  return new ReprDataError('unsupported', [], reason);
}

/** The shape and text that a `Document` holds for a scalar. */
export function leafOf(text: string, { style }: ScalarEvent, tag: string): [Shape, string] {
  if (tag === '' ? style !== SCALAR_STYLE.PLAIN : tag === '!' || tag === '!!str')
    return [style === SCALAR_STYLE.SINGLE_QUOTED ? 'single-quoted' : 'string', text];
  const scalar = resolvePlain(text);
  if (tag === '') return scalar === undefined ? ['string', text] : ['scalar', scalar];
  if (scalar === undefined || !taggedScalars.get(tag)?.test(scalar)) throw tagError(tag, show(text));
  return ['scalar', tag === '!!float' && /^-?\d+$/.test(scalar) ? `${scalar}.0` : scalar];
}

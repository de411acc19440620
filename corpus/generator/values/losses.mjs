// What printing does to a value before any reader sees it: it rounds, truncates and merges types.
import { isSince } from '../ranges.mjs';

const maxItems = 40;
const decimalsOf = { ink: 1, component: 3 };

export const mapMembers = (record, map) =>
  Object.fromEntries(Object.entries(record).map(([key, member]) => [key, map(member)]));

const isObject = (value) => typeof value === 'object' && value !== null;
const isZero = (quantity) => quantity.$unrounded === 0;

/** Rounds halves away from zero, as Rust does. Tagged JSON has no negative zero. */
function round(number, decimals) {
  if (typeof number === 'string') return number;
  const scale = 10 ** decimals;
  return (Math.sign(number) * Math.round(Math.abs(number) * scale)) / scale || 0;
}

/** A conic stop prints as an angle. Its percentage takes a third decimal only to give that angle back. */
function conicOffset(angle) {
  const degrees = round(angle, 2);
  const short = round(degrees / 3.6, 2);
  return round(short * 3.6, 2) === degrees ? short : round(degrees / 3.6, 3);
}

export function rounded(value, release) {
  if (Array.isArray(value)) return value.map((item) => rounded(item, release));
  if (!isObject(value)) return value === 0 ? 0 : value;
  if (!Object.hasOwn(value, '$unrounded')) return mapMembers(value, (member) => rounded(member, release));
  const { $unrounded: number, unit } = value;
  if (unit === 'turn') return conicOffset(number);
  if (unit === 'em' && !isSince(release, '0.11')) return number || 0;
  // Older releases round even a huge number, which can move it.
  if (Math.abs(number) >= 2 ** 53 && isSince(release, '0.12')) return number;
  return round(number, decimalsOf[unit] ?? 2);
}

function plainestSelector(value, release) {
  if (value.kind === 'element' && !value.where) return { type: 'function', name: value.element };
  if (value.kind === 'label') return { type: 'label', name: value.name };
  if (value.kind === 'regex') return { type: 'regex', pattern: value.pattern };
  return value.kind === 'location' ? plainest({ type: 'location' }, release) : value;
}

/** The simplest value that prints like this one. */
export function plainest(value, release) {
  switch (value.type) {
    case 'stroke':
      return (Object.keys(value).length === 2 && (value.paint ?? value.thickness)) || value;
    case 'relative':
      if (isSince(release, '0.12')) return value;
      if (isZero(value.percent)) return { type: 'length', pt: value.pt, em: value.em };
      return isZero(value.pt) && isZero(value.em) ? { type: 'ratio', percent: value.percent } : value;
    case 'selector':
      return plainestSelector(value, release);
    case 'location':
    case 'styles':
      return isSince(release, '0.15') ? value : { type: 'opaque', repr: '..' };
    default:
      return value;
  }
}

function bracketed(value) {
  if (value?.func === 'text') return `[${value.text}]`;
  if (value?.func === 'space') return '[ ]';
  return value?.func === 'sequence' && value.children.length === 0 ? '[]' : undefined;
}

/** `[a], [b]` is also the one text `a], [b`, so neighbouring texts make one opaque part. */
function joinTexts(items) {
  const runs = [];
  for (const [index, item] of items.entries()) {
    const continues = item.name === undefined && bracketed(item.value) && bracketed(items[index - 1]?.value);
    if (continues) runs.at(-1).push(item);
    else runs.push([item]);
  }
  const opaque = (run) => ({ type: 'opaque', repr: run.map(({ value }) => bracketed(value)).join(', ') });
  return runs.map((run) => (run.length === 1 ? run[0] : { ...run[0], value: opaque(run) }));
}

/** Inside another value, nothing can name a type, so the plainest reading is the only one. */
function nested(value, release, limit = maxItems) {
  if (!isObject(value)) return value;
  const inner = (member) => nested(member, release);
  if (Array.isArray(value))
    return joinTexts(value.slice(0, limit).map((item) => ({ value: inner(item) }))).map((item) => item.value);
  if (value.func === 'symbol') return { func: 'text', text: value.text };
  if (value.func === 'sequence') return { ...value, children: nested(value.children, release, Infinity) };
  if (value.func) return mapMembers(value, inner);
  if (value.type === 'bytes') return { type: 'bytes', length: value.length };
  if (value.type === 'dictionary') {
    const shown = Object.fromEntries(Object.entries(value.entries).slice(0, limit));
    return { ...value, entries: mapMembers(shown, inner) };
  }
  if (value.type === 'symbol' && !isSince(release, '0.13')) {
    const [{ text }] = value.variants;
    // 0.8 prints the bare character, so a letter reads as the name of a function.
    if (!isSince(release, '0.9')) return /\p{L}/u.test(text) ? { type: 'function', name: text } : value;
    return /["\\\p{C}\p{Mn}]/u.test(text) ? value : text;
  }
  return plainest(readable(value, release), release);
}

/** The value, with its nested parts as far as its string can tell them. */
export function readable(value, release) {
  if (Array.isArray(value)) return value.map((item) => readable(item, release));
  if (value?.type === 'state') return { ...value, init: nested(value.init, release) };
  if (value?.type === 'arguments')
    return {
      ...value,
      items: joinTexts(value.items.map((item) => ({ ...item, value: nested(item.value, release) }))),
    };
  if (value?.type !== 'selector' && value?.type !== 'counter') return value;
  if (value.where) return { ...value, where: mapMembers(value.where, (field) => nested(field, release)) };
  return mapMembers(value, (member) => readable(member, release));
}

// What settings and resolved numbers add to the text of an element, in any format.
import type { Settings } from '../model/resolved.js';
import { blockTags, tagOf } from './element.js';
import { readElement, type Element, type Fields } from './reader.js';

/** Whether an element stands on lines of its own. */
export const isBlock = ({ row, fields }: Element): boolean =>
  row.role === 'html' ? blockTags.test(tagOf(fields)) : row.shows === 'block' || fields.block === true;

/** Text under `upper` or `lower`. */
export function inCase(text: string, settings: Settings): string {
  const wanted = settings['text.case'];
  return wanted === 'upper' ? text.toUpperCase() : wanted === 'lower' ? text.toLowerCase() : text;
}

export const separators = new Map([
  ['zh', '\u2003'],
  ['fr', '.\u00a0– '],
  ['ru', '. '],
]);

function isEmpty(part: unknown): boolean {
  const { children, text }: Partial<Fields> = readElement(part)?.data ?? { text: part ?? '' };
  return text === '' || (Array.isArray(children) && children.length === 0);
}

/**
 * `Figure 1: `, as content and strings, or nothing if the number is not known. `figure` is the one around the
 * caption, if it is at hand. Up to 0.7 a caption is bare content, and so there is no `caption`.
 */
export function captionPrefix(
  caption: Element | undefined,
  figure: Element | undefined,
  settings: Settings,
): unknown[] {
  const number = caption?.resolved.number ?? figure?.resolved.number;
  if (number === undefined) return [];
  const given = [caption?.fields.supplement, figure?.fields.supplement].find((part) => readElement(part));
  const supplement = given ?? figure?.resolved.supplement;
  const separator =
    readElement(caption?.fields.separator)?.data ?? separators.get(String(settings['text.lang'])) ?? ': ';
  return [...(isEmpty(supplement) ? [] : [supplement, '\u00a0']), number, separator];
}

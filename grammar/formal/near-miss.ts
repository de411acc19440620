// Tells a botched value from prose, without the parser. It errs towards prose.
import { scanString } from '../lexical.js';
import { isElementName } from '../names.js';
import { read } from '../read.js';
import type { Nested } from '../types.js';
import { constructors, literals } from './literals.js';

const quantity = /^[-+−]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?(?: ?(?:pt|em|deg|fr|%)|[cm]m|in|rad)$/;
const call = /^([A-Za-z][\w-]*)(\.[a-z][\w-]*)?\(/;
const scopes: readonly string[] = ['color', 'gradient', 'selector'];

/** `12 pt`, `2cm`, `1pt+1em` */
const isMeasure = (text: string): boolean =>
  text.length <= 100 && text.split(/(?<=[a-z%]) ?\+ ?| - /).every((term) => quantity.test(term));

/** Whether words follow the call that opens at `start`, as in `version(2) is out`. */
function runsOn(text: string, start: number): boolean {
  let depth = 0;
  for (let index = start; index >= 0 && index < text.length; index++) {
    if (text[index] === '"') {
      index = scanString(text, index) - 1;
      if (index < 0) return false;
    } else if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0)
      return !/^(?:$|\.[a-z-]+\(|\s*$|\)+$)/.test(text.slice(index + 1));
  }
  return false;
}

/** Any word can be a function and any number an argument, so neither is a sign of Typst. */
const isPrinted = (value: Nested): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value)
    ? value.some(isPrinted)
    : 'type' in value && !['function', 'type', 'symbol', 'opaque'].includes(value.type as string));

function holdsPrintedValues(list: string): boolean {
  const { value } = read(`arguments${list}`);
  const found = value ?? read(list).value;
  return found?.type === 'arguments' && found.items.some((item) => isPrinted(item.value));
}

/** Whether a string that the parser rejected looks meant as a printed value, and so is worth explaining. */
export function isNearMiss(text: string): boolean {
  const [head, name = '', member] = call.exec(text) ?? [];
  if (head === undefined) return isMeasure(text);
  const list = text.slice(head.length - 1);
  if (/^\(e?s\)$/.test(list) || runsOn(text, head.length - 1)) return false;
  if (constructors().includes(head)) return true;
  if (member && (scopes.includes(name) || (isElementName(name) && literals().includes(`${member}(`))))
    return true;
  return /^[a-z]/.test(name) && holdsPrintedValues(list);
}

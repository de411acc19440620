// The small parts of Typst code.
import { printString } from '../../grammar/forms/string.js';
import { isTidyLabel } from '../../grammar/lexical.js';
import { behaviours } from '../../grammar/releases.js';
import type { Target } from './term.js';

export const has = ({ release }: Target, feature: keyof typeof behaviours): boolean =>
  (release & behaviours[feature]) !== 0;

const keywords =
  /^(?:_|none|auto|true|false|not|and|or|let|set|show|context|if|else|for|in|while|break|continue|return|import|include|as)$/;

/** Whether a dictionary key or the name of an argument needs no quotes. */
export const isName = (name: string): boolean => /^[a-z_][\w-]*$/i.test(name) && !keywords.test(name);

export const keyCode = (key: string): string => (isName(key) ? key : printString(key));

/** Scripts whose letters are older than every compiler's Unicode tables. */
const oldScripts = /^[!-\u052f\u3041-\u3096\u30a1-\u30fa\u4e00-\u9fa5\uac00-\ud7a3]+$/;

/** Whether a label can stand between angle brackets. */
export const isLiteralLabel = (name: string): boolean =>
  isTidyLabel(name) && oldScripts.test(name) && !/^[.:]/.test(name);

export const labelCode = (name: string): string =>
  isLiteralLabel(name) ? `<${name}>` : `label(${printString(name)})`;

/** Indents every line but the first. Empty lines stay empty. */
export const indent = (text: string): string => text.replace(/\n(?!\n|$)/g, '\n  ');

const maxWidth = 80;

/** `(a, b)`, or where that is long, a line for each item. */
export function parenthesized(items: readonly string[]): string {
  const isShort = items.reduce((width, item) => width + item.length + 2, 0) <= maxWidth;
  if (isShort && !items.some((item) => item.includes('\n'))) return `(${items.join(', ')})`;
  return `(${indent(`\n${items.join(',\n')},`)}\n)`;
}

export function arrayCode(items: readonly string[]): string {
  const code = parenthesized(items);
  return items.length === 1 && !code.includes('\n') ? `(${items[0]},)` : code;
}

/** `#code` in markup or mathematics, ended by a semicolon if the text after it would continue it. */
export const embedded = (code: string, after: string): string =>
  `#${code}${/^(?:[([;]|\.\S)/.test(after) ? ';' : ''}`;

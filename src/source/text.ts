// Text and symbols in markup. Text is written as it is only where Typst reads nothing into it.
import { printString } from '../../grammar/forms/string.js';
import { embedded, has } from './syntax.js';
import type { Target } from './term.js';

/** What stands around a piece of text. */
export interface Surroundings {
  /** The first characters after it. */
  after: string;
  startsLine: boolean;
  /** Whether other text comes just before it. */
  followsText: boolean;
  /** Whether a colon would end the term of a term list. */
  isTerm: boolean;
}

/** Characters that cannot be seen. The two joiners are left alone, as emoji and Persian are full of them. */
export const invisible = /(?![ \u200c\u200d])[\p{C}\p{Z}]/u;

/** The first character of anything that is markup, wherever in a line it stands. */
const syntax = new RegExp(
  [
    /[\\#$`~'"@[\]]/,
    /(?<![a-zA-Z0-9])[*_]|[*_](?![a-zA-Z0-9])/,
    /<(?=[\p{XID_Continue}-])/u,
    /\/(?=[/*])/,
    /-(?=[-?])|(?<![a-zA-Z0-9])-(?=\p{N})/u,
    /\.(?=\.\.)/,
    /^ |(?<= ) /,
    invisible,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

const marker = /^(?:=+|[-+/]|\d+\.)(?:\s|$)/;

const shorthands: Record<string, string> = {
  '\u00a0': '~',
  '\u00ad': '-?',
  '–': '--',
  '—': '---',
  '…': '...',
  '−': '-',
};

/** `\#`, `\u{a0}` */
export const escape = (char: string): string =>
  /[u\p{C}\p{Z}\p{M}]/u.test(char) ? `\\u{${char.codePointAt(0)!.toString(16)}}` : `\\${char}`;

/** The indices of the characters in a text that Typst would not read as text. */
function hazardsIn(text: string, { after, startsLine, isTerm }: Surroundings): Set<number> {
  // Brackets that pair up are text.
  const line = text.replace(/\[([^[\]]*)\]/g, '($1)') + after;
  const hazards = new Set<number>();
  for (const { index } of line.matchAll(syntax)) if (index < text.length) hazards.add(index);
  if (isTerm) for (const { index } of text.matchAll(/:/g)) hazards.add(index);
  if (text.endsWith(' ')) hazards.add(text.length - 1);
  if (startsLine && marker.test(line)) hazards.add(/^\d+\./.test(text) ? text.indexOf('.') : 0);
  return hazards;
}

export function textMarkup(text: string, around: Surroundings, target: Target): string {
  const hazards = hazardsIn(text, around);
  if (hazards.size === 0 && text !== '') return text;
  // Where an escape makes a symbol, only a string makes text.
  if (has(target, 'symbolElements') || text === '') return embedded(printString(text), around.after);
  return text.replace(/[^]/gu, (char, index: number) =>
    !hazards.has(index) ? char : char === '\u00a0' ? '~' : escape(char),
  );
}

export function symbolMarkup(text: string, { after, followsText }: Surroundings, target: Target): string {
  if ([...text].length !== 1) return embedded(symbolCode(text, target), after);
  const shorthand = shorthands[text];
  const isMisread =
    (shorthand === '--' && after.startsWith('-')) ||
    (shorthand === '-' && (followsText || !/^\d/.test(after)));
  return shorthand && !isMisread ? shorthand : escape(text);
}

/** A symbol of several code points, such as an arrow with a variation selector. */
export const symbolCode = (text: string, target: Target): string =>
  has(target, 'longSymbols') && /^[^][\p{M}\u200d][^]*$|^\p{RI}{2}$|^\p{Emoji}\p{EMod}/u.test(text)
    ? `symbol(${printString(text)})`
    : printString(text);

// Puts pieces of mathematics in a row. Where two would run together into something else, as `x` and `y` do, one is
// spelled otherwise, or else empty content goes between them.
import { embedded, has } from './syntax.js';
import type { Target } from './term.js';
import { escape } from './text.js';

export interface Piece {
  text: string;
  /**
   * How it binds. A `token` can be a script as it is, a `name` takes a parenthesis for its arguments, a `group` is
   * in delimiters, a `call` has them at its end, and `code` needs a hash.
   */
  kind: 'token' | 'name' | 'sign' | 'group' | 'call' | 'attach' | 'frac' | 'code' | 'other';
  /** The same piece, written so that a bracket after it stays apart. */
  beforeBracket?: string;
}

/** Where mathematics stands: the text on either side, and whether commas and semicolons would end it. */
export interface Frame {
  open?: string;
  close?: string;
  isArgument?: boolean;
}

const separator: Piece = { text: '[]', kind: 'code' };

/** Two characters that are read as one token, or as the start of one: a shorthand, a comment or a spread. */
const joinedSigns = /^(?:-[->]|:[:=]|!=|\.\.|<[-<=~]|-<|>[->=]|=[:=>]|\|[-=|\]]|\[\||~[~>]|\/\*|\*\/)$/;

function runTogether(left: string, right: string): boolean {
  const end = left.slice(-24);
  if (/\d\.$/.test(end) && /^\d/.test(right)) return true;
  if (/\d$/.test(end) && /^\.?\d/.test(right)) return true;
  if (/[\p{L}\p{M}]\d*$/u.test(end) && /^[\p{L}\p{N}]/u.test(right)) return true;
  if (/[a-z]{2}\.$/i.test(end) && /^\p{L}/u.test(right)) return true;
  return joinedSigns.test(end.slice(-1) + right.slice(0, 1));
}

/** `sin(x)` is parsed as a call, and then put together again. That gives back only simple arguments. */
export function passesForArguments({ text, kind }: Piece, target: Target): boolean {
  if (kind !== 'group' || !text.startsWith('(') || !text.endsWith(')')) return false;
  const isNamed = /[\p{L}\p{N}_]:/u.test(text) || /\.\.[^.]/.test(text.replaceAll('...', ''));
  if (has(target, 'spacesInArguments')) return !isNamed && !text.includes('#');
  return !/[;:#]|[(, ],|, |,\)|\\/.test(text);
}

/** A letter, a string and an escape are one operand with the bracket after them: `f(x)^2`. */
function takesBracket({ text }: Piece, target: Target): boolean {
  const end = text.slice(-12);
  if (/(?:[\p{Alphabetic}\p{M}℘"]|\\.|\\u\{\w+\})$/u.test(end)) return true;
  return !has(target, 'looseBrackets') && /(?:[\d.]\d|[-<>=!:.|]{2})$/.test(end);
}

/** Whether a piece that starts with a bracket would become a part of the piece before it. */
function capturesBracket(left: Piece, right: Piece, target: Target): boolean {
  if (left.kind === 'code' || !/^[([{]/.test(right.text) || !takesBracket(left, target)) return false;
  // Side by side in a row, the two are the same content whether or not they are one operand.
  if (right.kind !== 'group' || left.kind === 'attach' || left.kind === 'frac') return true;
  if (!right.text.startsWith('(')) return false;
  return left.kind === 'sign' || (left.kind === 'name' && !passesForArguments(right, target));
}

/** A factorial belongs to whatever is before it. */
const clashes = (left: Piece, right: Piece, written: string, target: Target): boolean =>
  left.kind !== 'code' &&
  (runTogether(written, right.text) ||
    capturesBracket(left, right, target) ||
    (right.text.startsWith('!') && (left.kind === 'attach' || left.kind === 'frac')));

export function join(
  pieces: Piece[],
  target: Target,
  { open = '', close = '', isArgument }: Frame = {},
): string {
  const row: Piece[] = [];
  let written = open;
  for (const [index, given] of pieces.entries()) {
    let left = row.at(-1);
    // Beside a letter a sign is its character: `x∈A`.
    const touches =
      given.kind === 'sign' &&
      (runTogether(written, given.text) || runTogether(given.text, pieces[index + 1]?.text ?? ''));
    const piece: Piece = touches ? { text: given.beforeBracket!, kind: 'token' } : given;
    if (left?.beforeBracket && capturesBracket(left, piece, target)) {
      left = { text: left.beforeBracket, kind: left.kind === 'attach' ? 'call' : 'token' };
      if (runTogether(row.at(-2)?.text ?? '', left.text)) row.splice(-1, 0, separator);
      row[row.length - 1] = left;
    }
    if (
      piece.kind !== 'code' &&
      (left ? clashes(left, piece, written, target) : runTogether(open, piece.text))
    ) {
      row.push(separator);
      written = '';
    }
    row.push(piece);
    written = piece.kind === 'code' ? '' : (written + piece.text).slice(-24);
  }
  if (runTogether(written, close)) row.push(separator);
  return row
    .map(({ text, kind }, index) => {
      if (kind !== 'code') return isArgument && /^[,;]$/.test(text) ? escape(text) : text;
      const after = row.slice(index + 1, index + 3).map((next) => (next.kind === 'code' ? '#' : next.text));
      return embedded(text, after.join('') + close);
    })
    .join('');
}

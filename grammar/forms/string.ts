// Nested strings, escaped as Rust's `escape_debug` escapes them.
import { failure, rule, success, type Rule } from '../combinators.js';
import { scanString } from '../lexical.js';
import { noteUnusual, spelledBy, violate } from '../reading.js';
import { except, spellings } from '../releases.js';

const shortEscapes: Record<string, string> = { '"': '"', '\\': '\\', n: '\n', r: '\r', t: '\t' };
const shortNames = new Map(Object.entries(shortEscapes).map(([name, char]) => [char, name]));

/**
 * Code points that Unicode added or reclassified after version 15.0. Whether one is escaped depends on the Rust
 * that built the compiler, so both spellings are read.
 */
export const disputedRanges =
  '88f c5c cc0 cc7-cc8 cca-ccb cdc 1715 1734 1b3b 1b3d 1b43-1b44 1b4e-1b4f 1b7f 1baa 1bf2-1bf3 1c89-1c8a 20c1 ' +
  '2427-2429 2b96 2ffc-2fff 31e4-31ef a7cb-a7cf a7d2 a7d4 a7da-a7f1 a953 a9c0 fbc3-fbd2 fd90-fd91 fdc8-fdce ' +
  '105c0-105f3 10940-10959 10d40-10d8f 10ec2-10ed8 111c0 11235 1134d 11380-113d8 116b6 116d0-116e3 1171e 1193d ' +
  '11b61-11bf9 11db0-11de9 11f41 13460-143fa 16100-16139 16d40-16d79 16ea0-16ed3 16ff0-16ff6 187f8-187ff 18cff ' +
  '18d09-18df2 1cc00-1cef0 1d166 1d16d 1e5d0-1e6ff 1f6d8 1f777-1f77a 1f8b2-1f8d8 1fa54-1fa57 1fa89-1fa8f 1fabe ' +
  '1fac6-1facd 1fadc-1fadf 1fae9-1faef 1fbcb-1fbef 1fbfa 2b73a-2b73f 2cea2-2cead 2ebf0-2ee5d 323b0-33479';
let disputed: RegExp | undefined;

function isDisputed(char: string): boolean {
  disputed ??= new RegExp(`[${disputedRanges.replace(/\w+/g, '\\u{$&}').replaceAll(' ', '')}]`, 'u');
  return disputed.test(char);
}

const escapable = /["\\]|[^ -~]/gu;

/** How a character stands in a nested string. */
export function escapeCharacter(char: string): string {
  const name = shortNames.get(char);
  if (name) return `\\${name}`;
  const isUnprintable = (char < ' ' || char > '~') && /[\p{C}\p{Z}\p{Grapheme_Extend}]/u.test(char);
  return isUnprintable ? `\\u{${char.codePointAt(0)!.toString(16)}}` : char;
}

export const printString = (text: string): string => `"${text.replace(escapable, escapeCharacter)}"`;

/** The character that an escape stands for, or undefined where it is none. */
function unescape(written: string): string | undefined {
  if (!written.startsWith('\\u{')) return shortEscapes[written.slice(1)];
  const code = parseInt(written.slice(3), 16);
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}

function readCharacter(written: string, start: number, inRegex: boolean): string {
  const end = start + written.length;
  if (inRegex && (written === '\\0' || written === '\\u{0}')) {
    spelledBy(written === '\\0' ? spellings.shortNulInRegex : except(spellings.shortNulInRegex), start, end);
    return '\0';
  }
  const char = written[0] === '\\' ? unescape(written) : written;
  if (char === undefined) {
    violate('escape', start, end, 'expected an escape', 'Typst prints \\" \\\\ \\n \\r \\t and \\u{hex}');
    return written;
  }
  if (
    char > '~' &&
    isDisputed(char) &&
    (written === char || written === `\\u{${char.codePointAt(0)!.toString(16)}}`)
  )
    noteUnusual();
  else if (escapeCharacter(char) !== written)
    violate('escape', start, end, `expected \`${escapeCharacter(char)}\``);
  return char;
}

function quoted(inRegex: boolean): Rule<string> {
  return rule((input, start) => {
    const end = scanString(input, start);
    if (end < 0) return failure(start, 'a string');
    const body = input.slice(start + 1, end - 1);
    if (!/[^ -[\]-~]/.test(body)) return success(end, body);
    const read = (written: string, offset: number): string =>
      readCharacter(written, start + 1 + offset, inRegex);
    return success(end, body.replace(/\\u\{[0-9a-fA-F]{1,6}\}|\\[^]|[^ -~]/gu, read));
  });
}

/** `"a\"b\u{a0}"` */
export const string = quoted(false);
export const regexString = quoted(true);

import { read } from '../../grammar/read.js';
import { limits } from '../../src/base/limits.js';

/** A collection, a comment, a document marker, a key, or a scalar other than a string. */
const exportStart = /^(?:[[{#]|-\s|---|```|"[^]*"\s*:|[^(\n"]*:(?:\s|$)|(?:-?[\d.]+|true|false|null)$)/;

function unquoted(text: string): string | undefined {
  try {
    return JSON.parse(text.replace(/,$/, '')) as string;
  } catch {
    return undefined;
  }
}

/** The one string that the input is, whether it was copied with its JSON quotes or without. Otherwise it is an export. */
export function singleString(input: string): string | undefined {
  const text = input.trim().replaceAll('\r\n', '\n');
  if (text.length > limits.valueLength) return undefined;
  if (text.startsWith('"')) return unquoted(text);
  return !exportStart.test(text.slice(0, 1000)) || read(text).value ? text : undefined;
}

// Tells one string from a whole export, and takes off what was copied along with it.
import { read } from '../../grammar/read.js';
import { limits } from '../../src/base/limits.js';
import { ReprInputError } from '../../src/io/input-error.js';

export interface SingleString {
  text: string;
  /** What was taken off. */
  note?: string;
}

/** A collection, a comment above more lines, a document marker, a key, or a scalar other than a string. */
const exportStart = /^(?:[[{"']|#.*\n|-\s|---|```|[^(\n"]*:(?:\s|$)|(?:-?[\d.]+|true|false|null)$)/;
const quotedKey = /^"[^"]*"\s*:/;
const inQuotes = /^(?!'[^']*':)["'“‘](.*?)["'”’]?$/;

function fromJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

const unescaped = (text: string): string => (fromJson(`"${text}"`) as string | undefined) ?? text;

/** `"accent": "1pt"`: the string of one member that was copied out of its object. */
function stringOfMember(text: string): SingleString | undefined {
  const bare = text.replace(quotedKey, '').trim();
  const values = read(bare).value ? [bare] : Object.values(fromJson(`{${text}}`) ?? {});
  if (values.length === 0) return undefined;
  if (values.length === 1 && typeof values[0] === 'string')
    return {
      text: values[0],
      note: 'Read without its key. For an export, put { and } around it.',
    };
  throw new ReprInputError('expected a whole export, found members of an object', {
    hint: 'put `{` before them, and `}` after them',
  });
}

/** The one string that the input is. Otherwise it is an export. */
export function singleString(input: string): SingleString | undefined {
  const whole = input.trim().replaceAll('\r\n', '\n');
  if (whole.length > limits.valueLength) return undefined;
  if (read(whole).value) return { text: whole };

  const text = whole.replace(/,$/, '');
  if (quotedKey.test(text)) return stringOfMember(text);
  const quoted = inQuotes.exec(text)?.[1];
  if (quoted !== undefined) return { text: unescaped(quoted), note: 'Read without the quotes around it.' };
  if (exportStart.test(whole.slice(0, 1000))) return undefined;
  const bare = unescaped(text);
  return bare === text
    ? { text: whole }
    : { text: bare, note: 'Read without the backslashes that JSON adds.' };
}

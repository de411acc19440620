import { tagMembers } from '../tagged/validate.js';

export interface StringifyOptions {
  /** Indent by two spaces, as `typst query --pretty` does. The default is one line. */
  pretty?: boolean;
}

/** Inside a tagged value a non-finite number is a string. Among native data it needs a tag of its own. */
type Context = 'data' | 'entries' | 'value';

/** `lineStart` is the line break and indentation of the current line, or empty for one-line output. */
function toJson(data: unknown, lineStart: string, context: Context): string {
  if (typeof data === 'bigint') return String(data);
  if (typeof data === 'number' && !Number.isFinite(data))
    return context === 'value' ? `"${data}"` : toJson({ type: 'float', value: data }, lineStart, 'data');
  if (typeof data !== 'object' || data === null)
    return Object.is(data, -0) ? '-0.0' : (JSON.stringify(data) ?? 'null');

  const inner = lineStart && `${lineStart}  `;
  const { type } = data as { type?: string };
  const isTagged = context === 'data' && tagMembers().has(type ?? '');
  const within =
    context === 'value' ? context : !isTagged ? 'data' : type === 'dictionary' ? 'entries' : 'value';
  const parts = Array.isArray(data)
    ? Array.from(data, (item) => toJson(item, inner, within))
    : Object.entries(data)
        .filter(([, member]) => member !== undefined)
        .map(([key, member]) => `${JSON.stringify(key)}:${inner && ' '}${toJson(member, inner, within)}`);
  const [open, close] = Array.isArray(data) ? '[]' : '{}';
  return parts.length === 0
    ? `${open}${close}`
    : `${open}${inner}${parts.join(`,${inner}`)}${lineStart}${close}`;
}

/** Tagged data as JSON. Unlike `JSON.stringify` it keeps non-finite numbers, and writes a bigint in full. */
export function stringify(data: unknown, { pretty = false }: StringifyOptions = {}): string {
  return toJson(data, pretty ? '\n' : '', 'data');
}

/** Tagged data as a JSON file holds it. */
export const asJson = <T>(data: T): T => JSON.parse(stringify(data)) as T;

import { requireData } from '../base/data.js';
import { tagMembers } from '../tagged/validate.js';

export interface StringifyOptions {
  /** Indent by two spaces, as `typst query --pretty` does. The default is one line. */
  pretty?: boolean;
}

/** Inside a tagged value a non-finite number is a string. Among native data it needs a tag of its own. */
type Context = 'data' | 'entries' | 'value';

/** The tag of an object, unless one of its keys shows it to be a plain dictionary with a `type` of the user's. */
function tagOf(data: object): string | undefined {
  const { type } = data as { type?: string };
  const members = tagMembers().get(type ?? '');
  return members && Object.entries(data).every(([key, member]) => member === undefined || members.has(key))
    ? type
    : undefined;
}

/** `lineStart` is the line break and indentation of the current line, or empty for one-line output. */
function toJson(data: unknown, lineStart: string, context: Context): string {
  if (typeof data === 'bigint') return String(data);
  if (typeof data === 'number' && !Number.isFinite(data))
    return context === 'value' ? `"${data}"` : toJson({ type: 'float', value: data }, lineStart, 'data');
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0.0' : JSON.stringify(data);

  const inner = lineStart && `${lineStart}  `;
  const tag = context === 'data' ? tagOf(data) : undefined;
  const within = context === 'value' ? context : !tag ? 'data' : tag === 'dictionary' ? 'entries' : 'value';
  const isArray = Array.isArray(data);
  // A loop takes one stack frame for each level, where `map` would overflow before the limit of nesting.
  let json = '';
  for (const [key, member] of isArray ? data.entries() : Object.entries(data)) {
    if (member === undefined) continue;
    const name = isArray ? '' : `${JSON.stringify(key)}:${inner && ' '}`;
    json += `${json && ','}${inner}${name}${toJson(member, inner, within)}`;
  }
  const end = json && lineStart;
  return isArray ? `[${json}${end}]` : `{${json}${end}}`;
}

/**
 * Tagged data as JSON. Unlike `JSON.stringify` it keeps non-finite numbers, and writes a bigint in full.
 * @throws ReprDataError for what is not data, such as a `Date`, a `Map` or a cycle.
 */
export function stringify(data: unknown, { pretty = false }: StringifyOptions = {}): string {
  requireData(data);
  return toJson(data, pretty ? '\n' : '', 'data');
}

/** Tagged data as a JSON file holds it. */
export const asJson = <T>(data: T): T => JSON.parse(stringify(data)) as T;

export interface StringifyOptions {
  /** Indent by two spaces, as `typst query --pretty` does. The default is one line. */
  pretty?: boolean;
}

/** How JSON text is laid out. With an empty `newline` it is one line. */
export interface Layout {
  newline: string;
  indent: string;
}

export const compactLayout: Layout = { newline: '', indent: '' };
export const prettyLayout: Layout = { newline: '\n', indent: '  ' };

/** `lineStart` is the line break and indentation of the line that `data` starts on. */
export function toJson(data: unknown, indent: string, lineStart: string, isTagged = false): string {
  if (typeof data === 'bigint') return String(data);
  if (typeof data === 'number' && !Number.isFinite(data))
    return isTagged ? `"${data}"` : toJson({ type: 'float', value: data }, indent, lineStart);
  if (typeof data !== 'object' || data === null)
    return Object.is(data, -0) ? '-0.0' : (JSON.stringify(data) ?? 'null');

  const inner = lineStart + indent;
  const { type } = data as { type?: unknown };
  const holdsMembers = isTagged || (typeof type === 'string' && type !== 'dictionary');
  const parts = Array.isArray(data)
    ? Array.from(data, (item) => toJson(item, indent, inner, isTagged))
    : Object.entries(data)
        .filter(([, member]) => member !== undefined)
        .map(
          ([key, member]) =>
            `${JSON.stringify(key)}:${inner && ' '}${toJson(member, indent, inner, holdsMembers)}`,
        );
  const [open, close] = Array.isArray(data) ? '[]' : '{}';
  return parts.length === 0
    ? `${open}${close}`
    : `${open}${inner}${parts.join(`,${inner}`)}${lineStart}${close}`;
}

/** Tagged data as JSON. Unlike `JSON.stringify` it keeps non-finite numbers, and writes a bigint in full. */
export function stringify(data: unknown, { pretty = false }: StringifyOptions = {}): string {
  const { indent, newline } = pretty ? prettyLayout : compactLayout;
  return toJson(data, indent, newline);
}

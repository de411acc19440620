// The part of JSONPath that can be matched while streaming: names, indices, `*` and `..`.
import { show } from '../base/errors.js';

export interface Segment {
  /** A key or an index; absent for `*`. */
  step?: string | number;
  /** Whether it follows `..`, and so matches at any depth. */
  descends: boolean;
}

const bracketed = String.raw`\[\s*(?:\*|(?<index>\d+)|'(?<single>(?:[^'\\]|\\.)*)'|"(?<double>(?:[^"\\]|\\.)*)")\s*\]`;
const segmentSource = String.raw`(?<dots>\.{0,2})(?:(?<=\.)(?<name>[^.[\]\s'"]+)|${bracketed})`;

function unquote(body: string): string | undefined {
  const asJson = body.replace(/\\.|"/gs, (piece) => (piece === "\\'" ? "'" : piece === '"' ? '\\"' : piece));
  try {
    return JSON.parse(`"${asJson}"`) as string;
  } catch {
    return undefined;
  }
}

export function parseJsonPath(path: string): Segment[] {
  const refuse = (offset: number, expected: string): RangeError =>
    new RangeError(
      `expected ${expected} at character ${offset + 1} of the path ${show(path)}; paths look like $[*].value.title, $..date or $['a b'][0]`,
    );
  if (!path.startsWith('$')) throw refuse(0, '`$`');

  const segment = new RegExp(segmentSource, 'ys');
  const segments: Segment[] = [];
  for (let offset = 1; offset < path.length; offset = segment.lastIndex) {
    segment.lastIndex = offset;
    const { dots, name, index, single, double } = segment.exec(path)?.groups ?? {};
    if (dots === undefined) throw refuse(offset, 'a name, an index or `*`');
    const quoted = single ?? double;
    const step = index
      ? Number(index)
      : quoted === undefined
        ? name === '*'
          ? undefined
          : name
        : unquote(quoted);
    if (quoted !== undefined && step === undefined) throw refuse(offset, 'a name with valid escapes');
    segments.push({ step, descends: dots === '..' });
  }
  return segments;
}

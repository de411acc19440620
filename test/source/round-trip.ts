// Evaluates expressions on a real compiler, and compares content apart from how its text is cut into pieces.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLines } from '../../corpus/generator/command-lines.mjs';

/** What the release exports for each expression, or `{ error }`. One run takes them all, unless one fails. */
export function evaluate(release: string, folder: string, sources: string[]): unknown[] {
  const file = join(folder, 'main.typ');
  writeFileSync(file, sources.map((source) => `#metadata(${source})<round-trip>\n`).join(''));
  const features = Number(release.slice(2)) >= 13 ? ['--features', 'html'] : [];
  const { status, stdout, stderr, error } = spawnSync(
    commandLines.get(release),
    ['query', file, '<round-trip>', '--field', 'value', '--font-path', folder, ...features],
    { encoding: 'utf8', maxBuffer: 1 << 30 },
  );
  if (error) throw error;
  if (status === 0) return JSON.parse(stdout);
  if (sources.length === 1) return [{ error: /error: .*/.exec(stderr)?.[0] ?? stderr }];
  const half = sources.length >> 1;
  return [sources.slice(0, half), sources.slice(half)].flatMap((part) => evaluate(release, folder, part));
}

const isPlain = (item, func) => item?.func === func && item.label === undefined;

function piecesOf(content) {
  if (isPlain(content, 'sequence')) return content.children.flatMap(piecesOf);
  if (isPlain(content, 'space')) return [{ func: 'text', text: ' ' }];
  const fields = Object.entries(content).map(([key, field]) => [key, uncut(field)]);
  if (content.func !== 'sequence') return [Object.fromEntries(fields)];
  return [{ ...content, children: uncut({ func: 'sequence', children: content.children }).children }];
}

/** An export with each piece of content as one flat sequence, in which texts and spaces that touch are one text. */
export function uncut(data) {
  if (Array.isArray(data)) return data.map(uncut);
  if (typeof data !== 'object' || data === null) return data;
  if (typeof data.func !== 'string')
    return Object.fromEntries(Object.entries(data).map(([key, entry]) => [key, uncut(entry)]));
  const children = [];
  for (const piece of piecesOf(data)) {
    const joins = isPlain(piece, 'text') && isPlain(children.at(-1), 'text');
    children.push(joins ? { func: 'text', text: children.pop().text + piece.text } : piece);
  }
  return { func: 'sequence', children };
}

// One SVG for a section: its productions as railroad diagrams, one below the other.
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import type { Node, Section } from './recorded.js';

/** A piece of track, as `railroad-diagrams` measures and draws it. */
interface Track {
  width: number;
  up: number;
  down: number;
  format(x: number, y: number, width: number): { toString(): string };
}

const railroad = createRequire(import.meta.url)('railroad-diagrams') as {
  Terminal(text: string): Track;
  NonTerminal(text: string): Track;
  Sequence(...tracks: Track[]): Track;
  Choice(straight: number, ...tracks: Track[]): Track;
  Optional(track: Track): Track;
  ZeroOrMore(track: Track): Track;
  OneOrMore(track: Track, back: Track): Track;
};

const margin = 20;
const pageWidth = 960;
/** Where a row of track starts, leaving room for the bend that leads into it. */
const left = margin + 20;
const rowWidth = pageWidth - 2 * left;

const style = `
path { fill: none; stroke: #57606a; stroke-width: 1.5 }
rect { fill: #ddf4ff; stroke: #57606a; stroke-width: 1.5 }
rect[rx] { fill: #fff8c5 }
text { fill: #1f2328; font: 13px monospace; text-anchor: middle }
.page { fill: #fff; stroke: none }
.name { font: bold 15px sans-serif; text-anchor: start }
.remark { fill: #57606a; font: 13px sans-serif; text-anchor: start }
.code { fill: #0550ae; font-family: monospace }
`;

/** The tracks of a sequence, with `a (gap a)*` drawn as one loop. */
function tracksOf(nodes: Node[]): Track[] {
  const tracks: Track[] = [];
  for (const [index, node] of nodes.entries()) {
    const [gap, ...again] = node.kind === 'repeated' && node.node.kind === 'sequence' ? node.node.nodes : [];
    const isLoop = gap && isDeepStrictEqual(again, [nodes[index - 1]]);
    tracks.push(isLoop ? railroad.OneOrMore(tracks.pop()!, trackOf(gap)) : trackOf(node));
  }
  return tracks;
}

function trackOf(node: Node): Track {
  switch (node.kind) {
    case 'literal':
      return railroad.Terminal(node.text.replaceAll(' ', '␣'));
    case 'token':
      return railroad.NonTerminal(node.role ? `${node.name} (${node.role})` : node.name);
    case 'rule':
      return railroad.NonTerminal(node.name);
    case 'sequence':
      return railroad.Sequence(...tracksOf(node.nodes));
    case 'choice':
      return railroad.Choice(0, ...node.nodes.map(trackOf));
    case 'optional':
      return railroad.Optional(trackOf(node.node));
    case 'repeated':
      return railroad.ZeroOrMore(trackOf(node.node));
  }
}

/** Breaks a long sequence into rows that fit the page, but leaves no closing parenthesis alone. */
function rowsOf(body: Node): Track[] {
  const rows: Track[][] = [[]];
  const tracks = tracksOf(body.kind === 'sequence' ? body.nodes : [body]);
  for (const track of tracks) {
    const row = rows.at(-1)!;
    if (row.length > 0 && track !== tracks.at(-1) && railroad.Sequence(...row, track).width > rowWidth)
      rows.push([track]);
    else row.push(track);
  }
  return rows.map((row) => railroad.Sequence(...row));
}

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const withCode = (text: string): string =>
  escaped(text).replace(/`([^`]*)`/g, '<tspan class="code">$1</tspan>');

export function diagramOf({ title, rules }: Section): string {
  const shapes: string[] = [];
  let [y, width] = [0, pageWidth];
  for (const { name, remark, body } of rules) {
    shapes.push(`<text class="name" x="${margin}" y="${(y += 36)}">${name}</text>`);
    shapes.push(`<text class="remark" x="${margin}" y="${(y += 20)}">${withCode(remark)}</text>`);
    const rows = rowsOf(body);
    for (const [index, row] of rows.entries()) {
      const above = y;
      y += 14 + row.up;
      const entry =
        index === 0
          ? `M${margin} ${y - 8}v16m0 -8H${left}`
          : `M${left} ${above}a10 10 0 0 0 -10 10V${y - 10}a10 10 0 0 0 10 10`;
      shapes.push(`<path d="${entry}"/>`, row.format(left, y, row.width).toString().replaceAll('\n', ''));
      const drop = row.down + 14;
      const isLast = index === rows.length - 1;
      const exit = isLast ? 'h20m0 -8v16' : `a10 10 0 0 1 10 10v${drop - 20}a10 10 0 0 1 -10 10H${left}`;
      shapes.push(`<path d="M${left + row.width} ${y}${exit}"/>`);
      y += isLast ? row.down : drop;
      width = Math.max(width, row.width + 2 * left);
    }
  }
  const height = y + margin;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${title}</title>`,
    `<style>${style}</style>`,
    '<rect class="page" width="100%" height="100%"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

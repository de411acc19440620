// The drawings of values, as SVG. Their unit is the point, and only numbers and Typst's keywords go into them.
import type { Alignment, Stroke } from '../../grammar/types.js';

/** Points that fit across and down a picture, inside its margins. style.css gives it its size. */
export const room = { width: 100, height: 28 };

/** The origin is the middle of the picture. `shrink` makes room for something that many times as large. */
const svg = (body: string, shrink = 1): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-60 -24 120 48"><g transform="scale(${1 / shrink})">${body}</g></svg>`;

const line = (path: string, attributes = ''): string =>
  `<path d="${path}" fill="none" stroke="#000" ${attributes}/>`;
const guide = (path: string): string => line(path, 'opacity=".3"');
const box = (x: number, y: number, width: number, height: number): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}"/>`;

/** A bar from a tick for zero. A bracket under it shows what 100% is, where that matters. */
export function bar(points: number, whole: number | undefined, shrink: number): string {
  const zero = -room.width / 2 - Math.min(points, 0) / shrink;
  const bracket = whole ? guide(`M${zero} 10v4h${whole / shrink}v-4`) : '';
  return svg(guide(`M${zero} -14v28`) + bracket + box(-room.width / 2, -6, Math.abs(points) / shrink, 12));
}

/** An arrow that has turned clockwise from pointing right, as `rotate` turns. */
export const arrow = (degrees: number): string =>
  svg(
    guide('M20 0A20 20 0 0 0-20 0A20 20 0 0 0 20 0H0') +
      line('M0 0H19m-5-4 5 4-5 4', `stroke-width="2" transform="rotate(${degrees % 360})"`),
  );

const sides = { start: 0, left: 0, top: 0, center: 0.5, horizon: 0.5, end: 1, right: 1, bottom: 1 };

/** A block in a frame. It fills the axis that the alignment says nothing of. */
export function alignedBlock({ horizontal, vertical }: Alignment): string {
  const place = (side: keyof typeof sides | undefined, space: number): [start: number, size: number] =>
    side ? [(sides[side] * 3 * space) / 4 - space / 2, space / 4] : [-space / 2, space];
  const [[x, width], [y, height]] = [place(horizontal, room.width), place(vertical, room.height)];
  return svg(guide('M-53-17H53V17H-53z') + box(x, y, width, height));
}

/** A stroke with all its lengths in points. */
export interface Pen extends Pick<Stroke, 'cap' | 'join' | 'miter-limit'> {
  thickness: number;
  dashes: number[];
  phase: number;
}

/** A line with two ends and a corner. */
export function strokedLine(pen: Pen, shrink: number): string {
  const attributes = Object.entries({
    width: pen.thickness,
    linecap: pen.cap,
    linejoin: pen.join,
    miterlimit: pen['miter-limit'],
    dasharray: pen.dashes.join(' ') || undefined,
    dashoffset: pen.phase,
  }).flatMap(([name, value]) => (value === undefined ? [] : `stroke-${name}="${value}"`));
  const path = `M${-48 * shrink} ${-10 * shrink}h${96 * shrink}v${22 * shrink}`;
  return svg(line(path, attributes.join(' ')), shrink);
}

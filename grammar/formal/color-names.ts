// prettier-ignore
const hexes = {
  navy: '001f3f', blue: '0074d9', aqua: '7fdbff', teal: '39cccc', eastern: '239dad', purple: 'b10dc9',
  fuchsia: 'f012be', maroon: '85144b', red: 'ff4136', orange: 'ff851b', yellow: 'ffdc00', olive: '3d9970',
  green: '2ecc40', lime: '01ff70',
};
const greys = { black: 0, gray: 66.67, silver: 86.67, white: 100 };

/** How the newest release prints each colour that has a name. */
export const namedColors: ReadonlyMap<string, string> = new Map([
  ...Object.entries(hexes).map(([name, hex]) => [name, `rgb("#${hex}")`] as const),
  ...Object.entries(greys).map(([name, percent]) => [name, `luma(${percent}%)`] as const),
]);

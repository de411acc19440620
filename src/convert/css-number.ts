/** A number with its unit, cut to twelve digits so that the noise of arithmetic does not show. */
export function cssNumber(value: number, unit = ''): string {
  if (!Number.isFinite(value))
    throw new RangeError(`expected a finite number for CSS, found ${value}${unit}`);
  return `${Number(value.toPrecision(12))}${unit}`;
}

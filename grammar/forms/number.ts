// Numbers, as Rust prints them: the shortest digits that read back, and no exponent beside a unit.
import { failure, rule, success, type Reply, type Rule } from '../combinators.js';
import { isDigit, scanDigits, standsAt } from '../lexical.js';
import { noteUnusual, reading, spelledBy, violate } from '../reading.js';
import { everyRelease, except, spellings, type ReleaseSet } from '../releases.js';

export const units = ['pt', 'em', '%', 'deg', 'fr'] as const;
export type Unit = (typeof units)[number];

export const unicodeMinus = '−';
const asciiMinus = except(spellings.unicodeMinus);
const shortConstants = except(spellings.floatConstants);
/** A double holds this many digits exactly, so they are canonical as they stand. */
const exactDigits = 15;
const powersOfTen = Array.from({ length: exactDigits + 1 }, (_, power) => Number(`1e${power}`));

function withoutExponent(magnitude: number): string {
  if (magnitude === 0 || (magnitude >= 1e-6 && magnitude < 1e21)) return String(magnitude);
  const [mantissa = '', exponent] = String(magnitude).split('e');
  if (exponent === undefined) return mantissa;
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  return power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`;
}

function withPointOrExponent(magnitude: number): string {
  if (magnitude >= 1e16 || (magnitude < 1e-4 && magnitude > 0))
    return magnitude.toExponential().replace('+', '');
  return Number.isInteger(magnitude) ? `${magnitude}.0` : String(magnitude);
}

export function round(value: number, decimals: number): number {
  if (!(Math.abs(value) < 2 ** 53)) return value;
  const scale = powersOfTen[decimals]!;
  return (Math.sign(value) * Math.round(Math.abs(value) * scale)) / scale;
}

const printMinus = (release: ReleaseSet): string => (release & spellings.unicodeMinus ? unicodeMinus : '-');
const printSign = (value: number, release: ReleaseSet): string =>
  value > 0 || Object.is(value, 0) ? '' : printMinus(release);

function printNumber(value: number, release: ReleaseSet, digits = withoutExponent): string {
  const constants = release & spellings.floatConstants;
  if (Number.isNaN(value)) return constants ? 'float.nan' : 'NaN';
  const magnitude = Number.isFinite(value) ? digits(Math.abs(value)) : constants ? 'float.inf' : 'inf';
  return printSign(value, release) + magnitude;
}

export const printInteger = (value: number | bigint, release: ReleaseSet): string =>
  value < 0 ? printMinus(release) + String(-value) : String(value);

export const printFloat = (value: number, release: ReleaseSet): string =>
  printNumber(value, release, release & spellings.plainFloats ? withoutExponent : withPointOrExponent);

export const printComponent = (value: number, release: ReleaseSet): string =>
  printNumber(round(value, 3), release);

export const printsNaN = (unit: Unit): boolean => unit !== 'pt' && unit !== 'em';
const nanReleases = (unit: Unit): ReleaseSet => (printsNaN(unit) ? spellings.nanWithUnit : 0);

export function printQuantity(value: number, unit: Unit, release: ReleaseSet): string {
  if (Number.isNaN(value)) return (release & nanReleases(unit) ? 'NaN' : '0') + unit;
  const number = printNumber(
    unit === 'em' && release & spellings.unroundedEm ? value : round(value, 2),
    release,
  );
  return number + (Number.isFinite(value) || release & shortConstants ? '' : ' * 1') + unit;
}

export function skipSign(input: string, start: number): number {
  const code = input.charCodeAt(start);
  return code === 0x2d || code === 0x2212 ? start + 1 : start;
}

/** Applies the sign at `start`, if there is one. JSON has no negative zero, so that is left to `repr`. */
function signed(magnitude: number, input: string, start: number, digitsStart: number): number {
  if (digitsStart === start) return magnitude;
  spelledBy(input[start] === '-' ? asciiMinus : spellings.unicodeMinus, start, digitsStart);
  if (magnitude === 0) reading.needsRepr = true;
  return 0 - magnitude;
}

/** `12` or `12.5`; gives `start` for neither. */
export function scanDecimal(input: string, start: number): number {
  const end = scanDigits(input, start);
  const hasFraction = end > start && input[end] === '.' && isDigit(input.charCodeAt(end + 1));
  return hasFraction ? scanDigits(input, end + 1) : end;
}

function misspelled(start: number, end: number, canonical: string): void {
  const hint = /^[\d.e-]{1,40}$/.test(canonical) ? `Typst prints this number as \`${canonical}\`` : undefined;
  violate('number', start, end, 'expected a number as Typst prints it', hint);
}

/** The value of plain digits, which must be canonical. Only the releases in `unrounded` exceed `maxDecimals`. */
function readDecimal(input: string, start: number, end: number, maxDecimals: number, unrounded = 0): number {
  let mantissa = 0;
  let decimals = 0;
  for (let index = start; index < end; index++) {
    const code = input.charCodeAt(index);
    if (code === 0x2e) decimals = end - index - 1;
    else mantissa = mantissa * 10 + (code - 0x30);
  }
  const isShort = end - start <= exactDigits;
  const value = isShort ? mantissa / powersOfTen[decimals]! : Number(input.slice(start, end));
  const isCanonical = isShort
    ? !(decimals > 0 && mantissa % 10 === 0) &&
      !(input[start] === '0' && end - start > (decimals && decimals + 1) + 1)
    : withoutExponent(value) === input.slice(start, end);
  // Rounding so large a number a second time can move it.
  if (value > 1e12) noteUnusual();
  if (decimals > maxDecimals && !unrounded)
    misspelled(start, end, withoutExponent(round(value, maxDecimals)));
  else if (!isCanonical) misspelled(start, end, withoutExponent(value));
  else if (decimals > maxDecimals) spelledBy(unrounded, start, end);
  return value;
}

/** `inf`, `-float.inf`, `NaN`: each followed by `unit`, in the way of its releases. */
function nonFinite(unit: Unit | ''): (input: string, start: number) => Reply<number> {
  const constants: [text: string, value: number, releases: ReleaseSet][] = [
    [`inf${unit}`, Infinity, shortConstants],
    [`float.inf${unit && ` * 1${unit}`}`, Infinity, spellings.floatConstants],
    [`NaN${unit}`, NaN, unit ? nanReleases(unit) : shortConstants],
    ['float.nan', NaN, unit ? 0 : spellings.floatConstants],
  ];
  return (input, start) => {
    const wordStart = skipSign(input, start);
    for (const [text, value, releases] of constants) {
      if (!releases || !input.startsWith(text, wordStart) || (Number.isNaN(value) && wordStart > start))
        continue;
      spelledBy(releases, start, wordStart + text.length);
      return success(wordStart + text.length, signed(value, input, start, wordStart));
    }
    return failure(start, unit ? `a number of ${unit}` : 'a number');
  };
}

function rounded(unit: Unit | '', decimals: number, unrounded?: ReleaseSet): Rule<number> {
  const otherwise = nonFinite(unit);
  return rule((input, start) => {
    const digitsStart = skipSign(input, start);
    const end = scanDecimal(input, digitsStart);
    if (end === digitsStart) return otherwise(input, start);
    if (!standsAt(unit, input, end)) return failure(end, unit);
    const magnitude = readDecimal(input, digitsStart, end, decimals, unrounded);
    return success(end + unit.length, signed(magnitude, input, start, digitsStart));
  });
}

export const points = rounded('pt', 2);
export const ems = rounded('em', 2, spellings.unroundedEm);
export const percent = rounded('%', 2);
export const degrees = rounded('deg', 2);
export const fractions = rounded('fr', 2);
/** `0.123`: a colour component without a unit. */
export const component = rounded('', 3);

/** `12`, at most `max`. */
export const natural = (max: number = Number.MAX_SAFE_INTEGER): Rule<number> =>
  rule((input, start) => {
    const end = scanDigits(input, start);
    if (end === start) return failure(start, 'an integer');
    const value = readDecimal(input, start, end, 0);
    if (value > max) violate('range', start, end, `expected an integer from 0 to ${max}`);
    return success(end, value);
  });

/** `12`, `−12` */
export const integer: Rule<number> = rule((input, start) => {
  const digitsStart = skipSign(input, start);
  const end = scanDigits(input, digitsStart);
  if (end === digitsStart) return failure(start, 'an integer');
  const magnitude = readDecimal(input, digitsStart, end, 0);
  if (magnitude === 0 && digitsStart > start) misspelled(start, end, '0');
  return success(end, signed(magnitude, input, start, digitsStart));
});

function isInt64(digits: string, isNegative: boolean): boolean {
  if (!/^(?:0|[1-9]\d{0,18})$/.test(digits) || (digits === '0' && isNegative)) return false;
  return digits.length < 19 || digits <= (isNegative ? '9223372036854775808' : '9223372036854775807');
}

function unitless(allowsIntegers: boolean): Rule<number | bigint> {
  const otherwise = nonFinite('');
  return rule<number | bigint>((input, start) => {
    const digitsStart = skipSign(input, start);
    let end = scanDecimal(input, digitsStart);
    if (end === digitsStart) return otherwise(input, start);
    const exponentStart = input[end + 1] === '-' ? end + 2 : end + 1;
    if (input[end] === 'e' && isDigit(input.charCodeAt(exponentStart)))
      end = scanDigits(input, exponentStart);

    const digits = input.slice(digitsStart, end);
    const magnitude = Number(digits);
    const isInteger = allowsIntegers && isInt64(digits, digitsStart > start);
    const releases = isInteger
      ? everyRelease
      : (digits === withoutExponent(magnitude) ? spellings.plainFloats : 0) |
        (digits === withPointOrExponent(magnitude) ? except(spellings.plainFloats) : 0);
    if (releases) spelledBy(releases, start, end);
    else misspelled(digitsStart, end, withPointOrExponent(magnitude));
    // A number cannot tell the float `2.0` from the int `2`, nor the int `10000000000000000` from `1e16`.
    if (allowsIntegers && (isInteger ? magnitude > Number.MAX_SAFE_INTEGER : Number.isInteger(magnitude)))
      noteUnusual();
    const value = signed(magnitude, input, start, digitsStart);
    if (!isInteger || digits.length <= exactDigits || String(magnitude) === digits)
      return success(end, value);
    // Many tools round such an int when they read JSON, and `repr` outlives that.
    reading.needsRepr = true;
    return success(end, value < 0 ? -BigInt(digits) : BigInt(digits));
  });
}

/** `2.0`, `1e-7`, `float.inf` */
export const float = unitless(false) as Rule<number>;
/** An int is a bigint where a number would change its digits. */
export const integerOrFloat = unitless(true);

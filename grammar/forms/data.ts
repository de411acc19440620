// Values that print as one constructor call around their data.
import { checked, dispatch, form, optional, separated, spelled, type Rule } from '../combinators.js';
import { ReprPrintError, requireRelease } from '../errors.js';
import { maxVersionComponent } from '../names.js';
import { violate } from '../reading.js';
import { except, spellings, type ReleaseSet } from '../releases.js';
import type { Bytes, Decimal, Path, Regex, Version } from '../types.js';
import { list, printList } from './list.js';
import { natural } from './number.js';
import { printString, regexString, string } from './string.js';

/** `version(1, 2)` */
export const version = spelled(
  spellings.versions,
  form`version${list(natural(maxVersionComponent))}`((components): Version => ({
    type: 'version',
    components,
  })),
);

/** `regex("a\\d")` */
export const regex = form`regex(${regexString})`((pattern): Regex => ({ type: 'regex', pattern }));

const decimalDigits = checked(string, (text, start, end) => {
  // 28 digits always fit in 96 bits.
  const fits =
    /^-?(?:0|[1-9]\d{0,28})(?:\.\d{1,28})?$/.test(text) &&
    (text.length <= 28 || BigInt(text.replace(/\D/g, '')) < 2n ** 96n);
  if (!fits) violate('range', start, end, 'expected a decimal number of at most 96 bits');
});

/** `decimal("1.50")` */
export const decimal = spelled(
  spellings.decimals,
  form`decimal(${decimalDigits})`((value): Decimal => ({ type: 'decimal', value })),
);

const absolutePath = checked(string, (text, start, end) => {
  if (!text.startsWith('/')) violate('range', start, end, 'expected a path that starts with `/`');
});

/** `path("/a/b.typ")` */
export const path = spelled(
  spellings.paths,
  form`path(${absolutePath})`((value): Path => ({ type: 'path', value })),
);

const ofLength = (length: number): Bytes => ({ type: 'bytes', length });

/** `bytes(3)`: the only spelling inside another value. */
export const nestedBytes = form`bytes(${natural()})`(ofLength);

/** `bytes(3)`, `Bytes(3)`, `Bytes([97, 98, 99])` */
export const bytes: Rule<Bytes> = dispatch(
  [
    [
      'Bytes([',
      spelled(
        spellings.bytesWithData,
        form`Bytes([${optional('', separated(natural(255)))}])`((data = []): Bytes => ({
          ...ofLength(data.length),
          data,
        })),
      ),
    ],
    ['Bytes(', spelled(spellings.capitalBytes, form`Bytes(${natural()})`(ofLength))],
  ],
  spelled(except(spellings.bytesWithData | spellings.capitalBytes), nestedBytes),
);

export function printVersion({ components }: Version, release: ReleaseSet): string {
  requireRelease(release, spellings.versions, 'versions');
  return `version${printList(components.map(String))}`;
}

export function printRegex({ pattern }: Pick<Regex, 'pattern'>, release: ReleaseSet): string {
  const printed = printString(pattern);
  const shortNul = (escape: string): string => (escape === '\\u{0}' ? '\\0' : escape);
  return `regex(${release & spellings.shortNulInRegex ? printed.replace(/\\u\{0\}|\\./g, shortNul) : printed})`;
}

export function printDecimal({ value }: Decimal, release: ReleaseSet): string {
  requireRelease(release, spellings.decimals, 'decimals');
  return `decimal(${printString(value)})`;
}

export function printPath({ value }: Path, release: ReleaseSet): string {
  requireRelease(release, spellings.paths, 'paths');
  return `path(${printString(value)})`;
}

export const printNestedBytes = ({ length }: Bytes): string => `bytes(${length})`;

export function printBytes(value: Bytes, release: ReleaseSet): string {
  if (release & spellings.capitalBytes) return `Bytes(${value.length})`;
  if (!(release & spellings.bytesWithData)) return printNestedBytes(value);
  if (!value.data && value.length > 0)
    throw new ReprPrintError('this release prints the data of bytes, and `data` is absent');
  return `Bytes([${value.data?.join(', ') ?? ''}])`;
}

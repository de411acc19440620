// What a plain scalar means: the YAML 1.2 core schema, so `yes`, `2024-01-02` and `1_000` are strings.
import { Digits, type DocumentNode } from '../../tree/document.js';

const constants = new Map<string, DocumentNode>([
  ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ...['.nan', '.NaN', '.NAN'].map((word) => [word, NaN] as const),
  ...['.inf', '.Inf', '.INF'].flatMap((word) => [
    [word, Infinity] as const,
    [`+${word}`, Infinity] as const,
    [`-${word}`, -Infinity] as const,
  ]),
]);

const decimal = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?(?:[eE]([-+]?\d+))?$/;

export function resolvePlain(text: string): DocumentNode {
  if (constants.has(text)) return constants.get(text) as DocumentNode;
  if (/^0(?:x[0-9a-fA-F]{1,32}|o[0-7]{1,43})$/.test(text)) return new Digits(String(BigInt(text)));
  const [, sign, whole, fraction, exponent] = decimal.exec(text) ?? [];
  // Typst leaves the string `1e999` unquoted, because no float is that large.
  if (whole === undefined || !Number.isFinite(Number(text))) return text;
  const digits = (sign === '-' ? sign : '') + (whole.replace(/^0+/, '') || '0');
  if (exponent === undefined) return new Digits(digits + (fraction === '.' ? '.0' : (fraction ?? '')));
  // This undoes `portableNumber`.
  return new Digits(
    `${digits}${fraction === '.' || fraction === '.0' ? '' : (fraction ?? '')}e${exponent.replace('+', '')}`,
  );
}

/** A JSON number as YAML 1.1 needs it: an exponent has a sign, and a point before it. */
export const portableNumber = (json: string): string =>
  json.replace(
    /^(-?\d+)(\.\d+)?[eE]([-+]?)/,
    (_, whole: string, fraction = '.0', sign: string) => `${whole}${fraction}e${sign || '+'}`,
  );

/** How YAML writes what is neither a string nor a collection. */
export function scalarText(node: Digits | number | bigint | boolean | null): string {
  if (node instanceof Digits) return node.text;
  if (typeof node !== 'number' || Number.isFinite(node)) return String(node);
  return Number.isNaN(node) ? '.nan' : node > 0 ? '.inf' : '-.inf';
}

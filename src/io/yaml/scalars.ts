// What a plain scalar means: the YAML 1.2 core schema, so `yes`, `2024-01-02` and `1_000` are strings.

const spelled = (text: string, ...words: string[]): [string, string][] => words.map((word) => [word, text]);
const infinities = ['.inf', '.Inf', '.INF'];

const constants = new Map([
  ...spelled('null', '', '~', 'null', 'Null', 'NULL'),
  ...spelled('true', 'true', 'True', 'TRUE'),
  ...spelled('false', 'false', 'False', 'FALSE'),
  ...spelled('.nan', '.nan', '.NaN', '.NAN'),
  ...spelled('.inf', ...infinities, ...infinities.map((word) => `+${word}`)),
  ...spelled('-.inf', ...infinities.map((word) => `-${word}`)),
]);

const decimal = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?(?:[eE]([-+]?\d+))?$/;

/** Whether Typst's YAML library reads an integer in another base here. It has 128 bits, and past them sees a string. */
export function isTypstInteger(text: string): boolean {
  const [, sign, digits] = /^([-+]?)(0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/.exec(text) ?? [];
  return digits !== undefined && BigInt(digits) < (sign === '-' ? 2n ** 127n + 1n : 2n ** 128n);
}

/** The text that a `Document` holds for a plain scalar, or `undefined` if the scalar is a string. */
export function resolvePlain(text: string): string | undefined {
  if (/^(?:0|-?[1-9]\d{0,30})$/.test(text)) return text;
  if (text.length <= 5 && constants.has(text)) return constants.get(text);
  if (/^0[xo]/.test(text)) return isTypstInteger(text) ? String(BigInt(text)) : undefined;
  const [, sign, whole, fraction, exponent] = decimal.exec(text) ?? [];
  // Typst leaves the string `1e999` unquoted, because no float is that large.
  if (whole === undefined || !Number.isFinite(Number(text))) return undefined;
  const digits = (sign === '-' ? sign : '') + (whole.replace(/^0+/, '') || '0');
  if (exponent === undefined) return digits + (fraction === '.' ? '.0' : (fraction ?? ''));
  // This undoes `portableNumber`.
  return `${digits}${fraction === '.' || fraction === '.0' ? '' : (fraction ?? '')}e${exponent.replace('+', '')}`;
}

/** A JSON number as YAML 1.1 needs it: an exponent has a sign, and a point before it. */
export const portableNumber = (json: string): string =>
  json.replace(
    /^(-?\d+)(\.\d+)?[eE]([-+]?)/,
    (_, whole: string, fraction = '.0', sign: string) => `${whole}${fraction}e${sign || '+'}`,
  );

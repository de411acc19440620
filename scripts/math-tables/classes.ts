// Asks Typst 0.15 how it classes each character, by the MathML that it writes for it.
import { execFileSync } from 'node:child_process';
import { commandLines } from '../../corpus/generator/command-lines.mjs';

// prettier-ignore
const classes = ['normal', 'relation', 'binary', 'vary', 'unary', 'large', 'opening', 'closing', 'fence', 'punctuation'];

/** The blocks of Unicode that hold signs of mathematics. */
// prettier-ignore
const blocks = [
  [0x21, 0x7e], [0xa1, 0xf7], [0x3f6, 0x3f6], [0x606, 0x60c], [0x2010, 0x2027], [0x2030, 0x205e], [0x2100, 0x2bff],
  [0x2e22, 0x2e29], [0x3008, 0x301b], [0x1d6c1, 0x1d7c3],
] as const;

/** The MathML of each formula. */
function mathmlOf(formulas: string[]): string[] {
  const flags = ['compile', '-', '-', '--format', 'html', '--features', 'html', '--ignore-system-fonts'];
  const page = execFileSync(commandLines.get('0.15')!, flags, {
    input: formulas.map((formula) => `$${formula}$`).join('\n\n'),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: 'pipe',
  });
  return page.match(/<math>.*?<\/math>/gs)!;
}

const escaped = (code: number): string => `\\u{${code.toString(16)}}`;

/** A sign at the start, in the middle and at the end of a row. */
const inEachPlace = (sign: string): string => `${sign} a ${sign} a ${sign}`;

/** A regular expression for a text that starts with one of these characters. */
function patternOf(codes: number[]): string {
  const shown = (code: number): string => String.fromCodePoint(code).replace(/[-\\\]^]/, '\\$&');
  const parts = codes.map((code, index) => {
    const isInside = codes[index - 1] === code - 1 && codes[index + 1] === code + 1;
    return isInside ? '\0' : shown(code);
  });
  return `/^[${parts.join('').replace(/\0+/g, '-')}]/u`;
}

export function classesFile(): string {
  const all = blocks.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
  const between = mathmlOf(all.map((code) => `a ${escaped(code)} a`));
  const signs = all.filter((_, index) => between[index]!.includes('<mo'));
  const natural = mathmlOf(signs.map((code) => inEachPlace(escaped(code))));
  const rows = classes.map((name) => {
    const forced = mathmlOf(signs.map((code) => inEachPlace(`class("${name}", ${escaped(code)})`)));
    return `  ${name}: ${patternOf(signs.filter((_, index) => forced[index] === natural[index]))},`;
  });
  const spacedOtherwise = all.filter((_, index) => /<mo[^>]* [lr]space=/.test(between[index]!));
  const stretchy = signs.filter((_, index) => natural[index]!.includes('stretchy="false"'));
  return `// Generated from the MathML of Typst 0.15 by \`npx tsx scripts/math-tables/index.ts\`. Do not edit.

/** The characters of each class. Any other is normal. */
export const classPatterns = {
${rows.slice(1).join('\n')}
};

/** Signs that a browser spaces otherwise than their class asks. */
export const spacedOtherwise = ${patternOf(spacedOtherwise)};

/** Signs that a browser stretches unless it is told not to. */
export const stretchy = ${patternOf(stretchy)};
`;
}

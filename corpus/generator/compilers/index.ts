// Asks the released Typst compilers, with as many expressions as possible in each run.
import { isSince, since } from '../ranges.mjs';
import { queryBinding } from './binding.js';
import { queryCommandLine } from './command-line.js';
import { files } from './project.js';
import { Refusal, type Request } from './request.js';
import { queryWasm } from './wasm.js';

export const releases: string[] = since('0.8');

/** What `typst query` writes for a document. Throws a `Refusal` where it does not compile. */
export async function query(release: string, source: string, request: Request): Promise<string> {
  if (release === '0.8') return queryWasm(source, request);
  return release === '0.12' ? queryBinding(source, request) : queryCommandLine(release, source, request);
}

/** A Typst string literal, in ASCII. */
export const quote = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/[^ -~]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`)}"`;

/** Markup that evaluates `code` during layout, where it can call `here()` in every release. */
export const located = (release: string, code: string): string =>
  isSince(release, '0.11') ? `#context { ${code} }` : `#locate(at => { let here() = at; ${code} })`;

interface Setting extends Pick<Request, 'features'> {
  /** Markup that defines what the expressions call. */
  readonly preamble?: string;
}

/** 0.8 takes a time that grows with the square of a document's calls. It runs in this process, so a run is cheap. */
const batchOf08 = 10;

/** What an export holds for each Typst expression, in order. */
export async function exported(
  release: string,
  expressions: string[],
  setting: Setting = {},
): Promise<unknown[]> {
  const { preamble = '', features } = setting;
  const size = release === '0.8' ? batchOf08 : expressions.length;
  const results = [];
  for (let start = 0; start < expressions.length; start += size) {
    const element = `[#metadata((${expressions.slice(start, start + size).join(',\n')},)) <all>]`;
    // Some calls give another result during layout, such as `counter(page).display()`.
    const source = `${preamble}\n${element.includes('here()') ? located(release, element) : `#${element}`}`;
    results.push(
      JSON.parse(await query(release, source, { selector: '<all>', field: 'value', features }))[0],
    );
  }
  return results.flat();
}

/** `eval` keeps a syntax error from spoiling the whole document, but up to 0.9 it cannot open a file. */
const isolated = (expression: string): string =>
  Object.keys(files).some((name) => expression.includes(name))
    ? expression
    : `eval(${quote(expression)}, scope: (here: () => at))`;

/**
 * Whether the release can evaluate and print each expression. Typst stops at its first error, but collects those
 * that happen during layout. So each expression is evaluated then, and followed by an error that has its number.
 */
export async function accepts(release: string, expressions: string[], features = false): Promise<boolean[]> {
  const lines = [...expressions, 'none'].map((expression, index) => {
    const printed = `json.encode(${isolated(expression)})`;
    return located(release, `let at = here(); let _ = ${printed}; panic("accepted ${index};")`);
  });
  const errors = await query(release, lines.join('\n'), { selector: '<none>', features }).catch((error) => {
    if (error instanceof Refusal) return error.message;
    throw error;
  });
  const found = new Set(Array.from(errors.matchAll(/accepted (\d+);/g), ([, index]) => Number(index)));
  if (found.has(expressions.length)) return expressions.map((_, index) => found.has(index));
  // Even `none` is missing, so the compiler crashed. Halving finds the expressions at fault.
  if (expressions.length === 0) throw new Error(errors);
  if (expressions.length === 1) return [false];
  const half = expressions.length >> 1;
  return [
    ...(await accepts(release, expressions.slice(0, half), features)),
    ...(await accepts(release, expressions.slice(half), features)),
  ];
}

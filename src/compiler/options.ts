// The options of `query`, `evaluate` and `queryEach`, and the flags that they stand for.
import { show } from '../base/errors.js';
import { Flags } from './flags.js';
import type { TypingOptions } from './typed-export.js';

export interface CompilerOptions extends TypingOptions {
  /** The path of Typst's command line. The default is `typst`, found on `PATH`. */
  compiler?: string;
  /** The project's root folder, as `--root`. */
  root?: string;
  /** What the document finds in `sys.inputs`, as `--input`. */
  inputs?: Readonly<Record<string, string>>;
  /** Any other flags of Typst, such as `['--font-path', 'fonts']`. */
  args?: readonly string[];
  /** Gives elements the member `resolved`, with what the document shows: numbers, pages, references and styles. */
  resolve?: boolean;
  /** Stops the compiler, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets Typst's warnings, and ours about any guess. The default is `process.emitWarning`. */
  onWarning?(message: string): void;
}

export interface QueryOptions extends CompilerOptions {
  /** Gives this field of each element, in place of the element. */
  field?: string;
  /** Expects exactly one element, and gives it without an array around it. */
  one?: boolean;
}

export interface EvaluateOptions extends CompilerOptions {
  /** The document that the expression can look into, as `--in`. */
  in?: string;
}

export interface QueryEachOptions extends QueryOptions {
  /** How many compilers run at once. The default is the number of cores. */
  jobs?: number;
  /** Gets Typst's warnings and ours. Those about one document come with its path. */
  onWarning?(message: string, file?: string): void;
}

export function flagsOf(
  { root, inputs = {}, args = [] }: CompilerOptions,
  own: Record<string, unknown> = {},
): Flags {
  const named = Object.entries<unknown>({ root, ...own }).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : value === true ? `--${name}` : `--${name}=${String(value)}`,
  );
  const pairs = Object.entries(inputs).map(([key, value]) => {
    if (key.includes('='))
      throw new RangeError(`expected the name of an input without "=", found ${show(key)}`);
    return `--input=${key}=${value}`;
  });
  return new Flags([...named, ...pairs, ...args]);
}

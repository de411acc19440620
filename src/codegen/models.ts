import { describe } from './describe.js';
import { writeKotlin } from './kotlin/write.js';
import type { Job } from './layout.js';
import { writePython } from './python/write.js';
import { writeRust } from './rust/write.js';
import type { Scope } from './scope.js';

const writers = { python: writePython, rust: writeRust, kotlin: writeKotlin };

export type Language = keyof typeof writers;

export interface ModelOptions extends Scope {
  /** Only Kotlin's file names its package. */
  packageName?: string;
}

/** One source file with a class for every value and element, and the code that loads them. */
export function models(language: Language, { packageName = 'typst', ...scope }: ModelOptions = {}): string {
  const job: Job = { declarations: describe(scope), scope, packageName };
  return writers[language](job);
}

import { describe } from './describe.js';
import { writeKotlin } from './kotlin/write.js';
import { writePython } from './python/write.js';
import { writeRust } from './rust/write.js';

const writers = { python: writePython, rust: writeRust, kotlin: writeKotlin };

export type Language = keyof typeof writers;

/** One source file with a class for every value and element. Only Kotlin's names its package. */
export const models = (language: Language, packageName = 'typst'): string =>
  writers[language](describe(), packageName);

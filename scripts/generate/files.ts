import { formalGrammarFiles } from './formal-grammar.js';
import { objectModelFiles } from './object-model.js';
import { valueTypeFiles } from './value-types.js';

/** Every file that is generated from the source, by its path from the project's root. */
export const generatedFiles = (): Record<string, string> => ({
  ...formalGrammarFiles(),
  ...objectModelFiles(),
  ...valueTypeFiles(),
});

// The flags as commander hands them over.
import type { Format } from '../../io/format.js';
import type { GuessLevel } from '../../upgrade/decide.js';
import type { ReleaseName } from '../../values/options.js';

export interface InputFlags {
  from?: Format;
  typst?: ReleaseName;
  plainDictionaries?: boolean;
}

export interface OutputFlags {
  output?: string;
  outDir?: string;
  inPlace?: boolean;
  to?: Format;
  pretty?: boolean;
  compact?: boolean;
  quiet?: boolean;
}

export interface DecisionFlags extends InputFlags {
  guess?: GuessLevel;
  as?: string[];
  hints?: string;
  strict?: boolean;
  force?: boolean;
}

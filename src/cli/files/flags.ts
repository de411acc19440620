// The flags as commander hands them over.
import type { Release } from '../../../grammar/releases.js';
import type { Format } from '../../io/format.js';
import type { GuessLevel } from '../../upgrade/decide.js';

export interface InputFlags {
  from?: Format;
  typst?: Release;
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

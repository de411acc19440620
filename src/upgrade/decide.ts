// String or value? The one decision that every reader uses: a hint, then the field's type, then a guess.
import { printValue } from '../../grammar/forms/print-value.js';
import { isKnownFunction } from '../../grammar/forms/word.js';
import { isIdentifier } from '../../grammar/lexical.js';
import { isElementName, type ValueType } from '../../grammar/names.js';
import { read, type Accepted } from '../../grammar/read.js';
import { maxNesting, reading } from '../../grammar/reading.js';
import { everyRelease, only, releasesIn, type ReleaseSet } from '../../grammar/releases.js';
import type { Value } from '../../grammar/types.js';
import { limits } from '../base/limits.js';
import type { Hint } from './hints.js';
import { Recent } from './recent.js';
import type { Slot } from './slot.js';

export const guessLevels = ['none', 'likely', 'all'] as const;
export type GuessLevel = (typeof guessLevels)[number];

/** A string that reads as a value. */
export interface Reading extends Accepted {
  /** Set where only some of `releases` turn the value into this string again: 0.11 can print `50% + 0pt`, but prints its value as `50%`. */
  goesBack?: ReleaseSet;
}

/** `certain` and `guess` are upgraded. `refused` is a string that its hint cannot fit. */
export type Decision =
  | ({ outcome: 'certain' | 'guess' | 'doubt' } & Reading)
  | {
      outcome: 'text' | 'misfit' | 'refused';
      value?: undefined;
      /** Set where the string may be a value, but is past a limit: what was expected instead. */
      limit?: string;
    };

const keep: Decision = { outcome: 'text' };
const misfit: Decision = { outcome: 'misfit' };
const refused: Decision = { outcome: 'refused' };

/** Spelled out, so that the engine sees one shape for all. */
export const decided = (
  outcome: 'certain' | 'guess' | 'doubt',
  { value, releases, goesBack }: Reading,
): Decision => ({ outcome, value, releases, goesBack });

/** How much a string in user data looks like a value rather than like text. */
function likelihood(value: Value, text: string, releases: ReleaseSet): 'likely' | 'word' | 'doubtful' {
  switch (value.type) {
    case 'auto':
    case 'direction':
    case 'type':
    case 'function':
    case 'alignment':
      return /[(+]/.test(text) ? 'likely' : 'word';
    case 'opaque':
    case 'csl-style':
      return 'doubtful';
    case 'arguments':
      return text[0] === '(' ? 'doubtful' : 'likely';
    case 'cmyk':
      // Valid Typst for a colour with an alpha, so people write it.
      return text[0] === 'r' && releases === everyRelease ? 'doubtful' : 'likely';
    case 'label':
      // Old releases could print `</b>`, `<br/>` or `<a id="x">` for a label, but it is markup far more often.
      return text[0] === '<' && /<\/|\/>$|="/.test(text) ? 'doubtful' : 'likely';
    default:
      return 'likely';
  }
}

/** A cheap test that spares the parser and the cache most prose. */
function mayBeValue(text: string): boolean {
  const first = text.charCodeAt(0);
  const last = text[text.length - 1];
  if (last === ')' || last === '>' || last === '"' || last === '.')
    return last !== '.' || text.endsWith('..');
  if (last === '%' || last === 'k') return true;
  // What is left is a word or ends in a unit, and starts with a digit, a sign, a small letter or `NaN`.
  return first > 0x60
    ? text.length < 32 || first > 0x7a || text.includes(' + ')
    : first <= 0x39 || first === 0x4e;
}

/** 0.9 exports a whole image as `Bytes([…])`. */
const maxLengthOf = (text: string): number =>
  text.length > limits.valueLength && text.startsWith('Bytes([') ? limits.bytesLength : limits.valueLength;

/** Whether a string that was not read to its end opens and closes as a long value does, and so is not prose. */
const looksLikeLongValue = (text: string): boolean =>
  (text.endsWith(')') || text.endsWith('>')) &&
  /^(?:(?:\S+ \+ )*[^\s(]*\(|<[^\s>]*$)/.test(text.slice(0, 100));

export class Decider {
  private readonly recent = new Recent<Slot, Decision>();
  /** Set where a limit stopped the last reading. */
  private limit: string | undefined;

  constructor(
    private readonly releases: ReleaseSet,
    private readonly guess: GuessLevel,
  ) {}

  decide(text: string, slot: Slot, hint?: Hint): Decision {
    if (hint && (hint.allowsString || hint.types.length > 0)) {
      const found = this.readAs(text, hint.types);
      return found ? decided('certain', found) : this.unread(hint.allowsString ? keep : refused);
    }
    if (slot.holds === 'text' || (slot.holds === 'any' && !mayBeValue(text))) return keep;
    return this.recent.takes(text.length)
      ? this.recent.get(text, slot, this.byField)
      : this.byField(text, slot);
  }

  private readonly byField = (text: string, slot: Slot): Decision => {
    if (slot.holds === 'any') {
      this.limit = undefined;
      const found = this.read(text);
      if (!found) return this.unread(keep);
      const look = likelihood(found.value, text, this.releases);
      return this.guessed(found, look === 'likely' || (look === 'word' && this.guess === 'all'));
    }
    if (slot.keywords.includes(text)) return keep;
    const found = this.readAs(text, slot.types);
    if (!found) return this.unread(slot.holds === 'typed' ? misfit : keep);
    if (slot.holds === 'typed') return decided('certain', found);
    // Any word could name a function, but only Typst's own words suggest one.
    if (found.value.type === 'function' && isIdentifier(text) && !isKnownFunction(text)) return keep;
    return this.guessed(found, true);
  };

  private guessed(found: Reading, isLikely: boolean): Decision {
    return decided(isLikely && this.guess !== 'none' ? 'guess' : 'doubt', found);
  }

  /** The decision for a string that the last reading did not take: `otherwise`, unless a limit was the cause. */
  unread(otherwise: Decision): Decision {
    const { limit } = this;
    return limit ? { outcome: otherwise.outcome === 'refused' ? 'refused' : 'misfit', limit } : otherwise;
  }

  /** The value that a string is by the rule of the first of these types that fits. */
  readAs(text: string, types: readonly ValueType[]): Reading | undefined {
    this.limit = undefined;
    for (const type of types) {
      // Where both can stand, as in a counter's key, Typst turns every element but `page` into a selector.
      if (type === 'function' && types.includes('selector') && text !== 'page' && isElementName(text))
        continue;
      const found = this.read(text, type);
      if (found) return found;
    }
    return undefined;
  }

  private read(text: string, type?: ValueType): Reading | undefined {
    const maxLength = maxLengthOf(text);
    const outcome = text.length > maxLength ? undefined : read(text, this.releases, type);
    if (!outcome?.value) {
      if ((!outcome || outcome.violation?.code === 'nesting') && looksLikeLongValue(text))
        this.limit = `a value of at most ${outcome ? `${maxNesting} levels of nesting` : `${maxLength} characters`}`;
      return undefined;
    }
    const { value, releases } = outcome;
    if (!(releases & reading.unusualIn) || value.repr !== undefined) return outcome;
    const printers = releasesIn(releases).filter((release) => printValue(value, only(release)) === text);
    return { value, releases, goesBack: printers.reduce((set, release) => set | only(release), 0) };
  }
}

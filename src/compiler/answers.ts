// The probe's entries as a tree, which guides the upgrade walk.
import { typeWords, type ValueType } from '../../grammar/names.js';
import type { Float } from '../../grammar/types.js';
import { decided, type Decider, type Decision } from '../upgrade/decide.js';
import type { Guide } from '../upgrade/guide.js';
import type { Slot } from '../upgrade/slot.js';
import { valueTypeNamed } from '../values/options.js';
import { withDigits } from './digits.js';
import type { Digits, Entry } from './probe.js';

/** By the name that the compiler prints. Any other type is internal to Typst, and prints as `..`. */
const valueTypesByWord = new Map<string, ValueType | undefined>(
  typeWords.map(({ printed, name }) => [printed, valueTypeNamed(name)]),
);

/** What the compiler says of one place in the data. */
export class Answer implements Guide {
  /** By key or index. One that disagrees with the export is deleted. */
  children: Map<string | number, Answer> | undefined;

  constructor(readonly entry: Entry) {}

  /** The compiler's name for the type, or `undefined` for data that JSON has. */
  get type(): string | undefined {
    return Array.isArray(this.entry) ? this.entry[0] : undefined;
  }

  child(step: string | number): Answer | undefined {
    return this.children?.get(step);
  }

  string(text: string, _: Slot, decider: Decider): Decision {
    if (!Array.isArray(this.entry)) return { outcome: 'text' };
    const [word, , digits] = this.entry as [string, string, Digits];
    const found = decider.readAs(text, [valueTypesByWord.get(word) ?? 'opaque']);
    if (!found) return decider.unread({ outcome: 'misfit', limit: `a ${word} in a spelling that is known` });
    const value = withDigits(found.value, digits, text, found.releases);
    return decided('certain', { value, releases: found.releases });
  }

  object(): 'dictionary' | 'content' {
    return this.type as 'dictionary' | 'content';
  }

  missing(): Float | undefined {
    const { entry } = this;
    return Array.isArray(entry) ? { type: 'float', value: Number(entry[1]) } : undefined;
  }
}

function stepsIn(entry: Entry): Iterable<string | number> | undefined {
  if (!Array.isArray(entry)) return undefined;
  if (entry[0] === 'array') return Array(entry[1]).keys();
  return entry[0] === 'content' || entry[0] === 'dictionary' ? (entry[1] as string[]) : undefined;
}

/** The answer for the root. The probe lists the places level by level, so each one's children come in turn. */
export function answersFrom(entries: readonly Entry[]): Answer {
  const answers = entries.map((entry) => new Answer(entry));
  let next = 1;
  for (const answer of answers) {
    const steps = stepsIn(answer.entry);
    if (steps) answer.children = new Map(Array.from(steps, (step) => [step, answers[next++]!]));
  }
  return answers[0]!;
}

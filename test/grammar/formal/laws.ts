// What must hold of any string at all. The quick tests and the long fuzzing run share it.
import fc, { type Arbitrary } from 'fast-check';
import { explain } from '../../../grammar/formal/explain.js';
import { findMismatch } from '../../../grammar/formal/parser.js';
import { startOf } from '../../../grammar/formal/productions.js';
import { valueTypes, type ValueType } from '../../../grammar/names.js';
import { read } from '../../../grammar/read.js';
import { everyRelease, only, releases } from '../../../grammar/releases.js';
import { mutationOf, nearMiss, printedValue } from '../../../src/arbitraries/index.js';
import { print } from '../../../src/values/print.js';
import { invalidCases, validCases } from '../../support/corpus.js';
import { jumble, sentenceOf } from './sentences.js';

export interface Probe {
  text: string;
  as?: ValueType;
}

export type Verdict = 'value' | 'broken condition' | 'bad syntax';

function checkPrinting({ text, as }: Probe): void {
  const accepting = releases.filter((release) => {
    const { value } = read(text, only(release), as);
    const printed = value && print(value, { release });
    if (value && printed !== text)
      throw new Error(`Typst ${release} prints it as ${JSON.stringify(printed)}`);
    return value;
  });
  if (accepting.length === 0) throw new Error('it is a value, but in no one release');
}

function checkRefusal({ text, as }: Probe, hasRightSyntax: boolean): void {
  const { start, end, message } = explain(text, everyRelease, as);
  if (!(start >= 0 && start <= end && end <= text.length) || !/^expected .+, found .+$/.test(message))
    throw new Error(`it is explained as ${JSON.stringify({ start, end, message })}`);
  const accepting = hasRightSyntax && releases.find((release) => read(text, only(release), as).value);
  if (accepting) throw new Error(`it is a value in Typst ${accepting}, but not without a release`);
}

/**
 * The parsers agree on the syntax; a value prints back in each release that has it; anything else is explained.
 * @throws Error where a law is broken.
 */
export function checkLaws(probe: Probe): Verdict {
  const outcome = read(probe.text, everyRelease, probe.as);
  const mismatch = findMismatch(probe.text, probe.as);
  if (outcome.value) {
    if (mismatch)
      throw new Error(`only the Parsimmon rules accept it; the formal grammar stops at ${mismatch.start}`);
    checkPrinting(probe);
    return 'value';
  }
  if (!outcome.violation && !mismatch) throw new Error('only the formal grammar accepts it');
  checkRefusal(probe, outcome.violation !== undefined);
  return outcome.violation ? 'broken condition' : 'bad syntax';
}

/** Strings to check, by where they come from. */
export function probes(): Record<string, Arbitrary<Probe>> {
  const untyped = (strings: Arbitrary<string>): Arbitrary<Probe> => strings.map((text) => ({ text }));
  const typed = (stringsOf: (type: ValueType) => Arbitrary<string>): Arbitrary<Probe> =>
    fc.oneof(...valueTypes.map((as) => stringsOf(as).map((text) => ({ text, as }))));
  const corpus = [...validCases, ...invalidCases].map(({ string }) => string);
  const fromCorpus = fc.noBias(fc.constantFrom(...corpus.filter(({ length }) => length < 400)));
  const sentence = fc.oneof(...[startOf(), startOf('arguments'), startOf('state')].map(sentenceOf));
  return {
    'printed values': untyped(printedValue()),
    'near misses': untyped(nearMiss()),
    'mutated printed values': untyped(mutationOf(printedValue())),
    'mutated corpus cases': untyped(mutationOf(fromCorpus)),
    'corpus cases as any type': typed(() => fromCorpus),
    sentences: untyped(sentence),
    'mutated sentences': untyped(mutationOf(sentence)),
    'jumbled tokens': untyped(jumble()),
    'sentences of a type': typed((type) => sentenceOf(startOf(type))),
    'mutated sentences of a type': typed((type) => mutationOf(sentenceOf(startOf(type)))),
  };
}

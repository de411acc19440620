// Checks this package against its own laws.
import { ReprSyntaxError } from '../../grammar/errors.js';
import { read } from '../../grammar/read.js';
import { releasesIn, type Release } from '../../grammar/releases.js';
import { typeOf } from '../../grammar/type-of.js';
import type { Value } from '../../grammar/types.js';
import { difference } from '../base/plain-data.js';
import { parse } from '../values/parse.js';
import { print } from '../values/print.js';
import { stringify } from '../values/stringify.js';
import { asJson } from '../values/stringify.js';
import { tryParse, type ParseOptions } from '../values/try-parse.js';
import type { ValidLine } from './corpus.js';
import { familyOf } from './families.js';
import { samples, type Plan } from './samples.js';
import { maxFindings, Scoreboard, type Problem } from './scoreboard.js';
import { shrink } from './shrink.js';

const errorSummary = 'an unexpected error is thrown';
const printSummary = 'a parsed value does not print back';

function guarded(law: () => Problem | undefined): Problem | undefined {
  try {
    return law();
  } catch (error) {
    return { summary: errorSummary, details: [['error', String(error)]] };
  }
}

function readsAs(text: string, expected: Value, options: ParseOptions): Problem | undefined {
  const found = tryParse(text, options);
  if (found && !difference(asJson(expected), asJson(found))) return undefined;
  return {
    summary: 'a string does not parse to its value',
    details: [
      ['options', JSON.stringify(options)],
      ['expected', stringify(expected)],
      ['found', stringify(found)],
    ],
  };
}

/** By way of JSON, which is how a value reaches `downgrade`. */
function printsBack(text: string, options: ParseOptions & { release: Release }): Problem | undefined {
  const found = print(asJson(parse(text, options)), options);
  if (found === text) return undefined;
  return {
    summary: printSummary,
    details: [
      ['options', JSON.stringify(options)],
      ['found', JSON.stringify(found)],
    ],
  };
}

function roundTrips({ string, value, as, releases, needsRelease }: ValidLine): Problem | undefined {
  let problem = needsRelease ? undefined : readsAs(string, value, { as });
  for (const release of releases)
    problem ??= readsAs(string, value, { as, release }) ?? printsBack(string, { as, release });
  return problem;
}

function isRefused(text: string): Problem | undefined {
  try {
    return { summary: 'a near miss is accepted', details: [['found', stringify(parse(text))]] };
  } catch (error) {
    if (error instanceof ReprSyntaxError) return undefined;
    throw error;
  }
}

/** Any string is refused with a `ReprSyntaxError`, or prints back in every release that reads it. */
function isConsistent(text: string): Problem | undefined {
  const outcome = read(text);
  if (!outcome.value) return isRefused(text);
  return releasesIn(outcome.releases).reduce<Problem | undefined>(
    (problem, release) => problem ?? printsBack(text, { release }),
    undefined,
  );
}

export async function checkLaws(plan: Plan, onProgress: (text: string) => void): Promise<Scoreboard> {
  const board = new Scoreboard(plan.scope.families);
  for (const line of plan.corpus.valid)
    board.record(
      familyOf(typeOf(line.value)),
      line.string,
      guarded(() => roundTrips(line)),
    );
  for (const { string, family } of plan.corpus.invalid)
    board.record(
      family,
      string,
      guarded(() => isRefused(string)),
    );

  let done = 0;
  for (const sample of samples(plan)) {
    let text = sample.kind === 'value' ? stringify(sample.value) : sample.text;
    const problem = guarded(() => {
      if (sample.kind !== 'value') return sample.kind === 'mutation' ? isConsistent(text) : isRefused(text);
      const { value, release } = sample;
      text = print(value, { release });
      return roundTrips({ string: text, value, as: typeOf(value), releases: [release], needsRelease: true });
    });
    board.record(sample.family, text, problem);
    onProgress(`checked ${++done} of ${plan.count} generated cases`);
  }

  // Only the law of any string needs no expected value, so only its failures can shrink.
  for (const finding of board.findings.slice(0, maxFindings)) {
    const { family, text } = finding.failure;
    if (!guarded(() => isConsistent(text))) continue;
    await shrink([finding], {
      admits: (candidate, { summary }) => guarded(() => isConsistent(candidate))?.summary === summary,
      check: async (texts) => texts.map((text) => ({ ...guarded(() => isConsistent(text))!, family, text })),
      isOutOfTime: () => false,
    });
  }
  return board;
}

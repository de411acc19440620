// Whether a reader's answer is right, and if not, what kind of mistake it is.
import { typeOf } from '../../grammar/rules.js';
import { formatPattern } from '../path.js';
import { stringify } from '../stringify.js';
import type { Case } from './cases.js';
import { difference, isObject } from './compare.js';
import type { Fault } from './reader-process.js';
import type { Problem } from './scoreboard.js';

export const faultSummaries: Record<Fault['kind'], string> = {
  crash: 'the reader crashes',
  hang: 'the reader hangs',
  'too-few': 'the reader writes too few lines',
  'too-many': 'the reader writes too many lines',
  endless: 'the reader writes endless output',
};

export function faultProblem({ kind, detail, messages }: Fault): Problem {
  const said = messages.map((line, index): [string, string] => [index === 0 ? 'stderr' : '', line]);
  return { summary: faultSummaries[kind], details: [['found', detail], ...said] };
}

function mistakeIn(line: string, { expected }: Case): string | undefined {
  let found: unknown;
  try {
    found = JSON.parse(line);
  } catch {
    return 'the answer is not JSON';
  }
  if (found === null) return expected ? `null for a value of type ${typeOf(expected)}` : undefined;
  if (!isObject(found) || typeof found.type !== 'string')
    return 'the answer is neither a tagged value nor null';
  if (!expected) return 'a value for a string that no release prints';
  const steps = difference(expected, found);
  // Deep paths would make a kind of each place that one mistake can nest in.
  return steps && `wrong ${formatPattern(steps.slice(0, 1))} in a value of type ${typeOf(expected)}`;
}

export function verdict(one: Case, answer: string | Fault): Problem | undefined {
  if (typeof answer !== 'string') return faultProblem(answer);
  const summary = mistakeIn(answer, one);
  if (!summary) return undefined;
  const expected =
    one.expected?.type === 'opaque' ? one.expected : one.expected && { ...one.expected, repr: undefined };
  return {
    summary,
    details: [
      ['expected', stringify(expected)],
      ['found', answer],
    ],
  };
}

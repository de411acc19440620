// Whether a reader's answer is right, and if not, what kind of mistake it is.
import type { ValueType } from '../../grammar/names.js';
import { typeOf } from '../../grammar/type-of.js';
import { formatPattern } from '../base/path.js';
import { difference, isObject } from '../base/plain-data.js';
import { stringify } from '../values/stringify.js';
import type { Case } from './cases.js';
import type { Fault } from './reader-process.js';
import type { Problem } from './scoreboard.js';

export const faultSummaries: Record<Fault['kind'], string> = {
  missing: 'the reader cannot be started',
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

export const expectedType = ({ expected }: Case): ValueType | null => expected && typeOf(expected);

function mistakeIn(line: string, one: Case): Omit<Problem, 'details'> | undefined {
  let found: unknown;
  try {
    found = JSON.parse(line);
  } catch {
    return { summary: 'the answer is not JSON' };
  }
  const needs = expectedType(one);
  if (found === null) return needs ? { needs, summary: `null for a value of type ${needs}` } : undefined;
  if (!isObject(found) || typeof found.type !== 'string')
    return { summary: 'the answer is neither a tagged value nor null' };
  if (!needs) return { needs, summary: 'a value for a string that no release prints' };
  const steps = difference(one.expected, found);
  // Deep paths would make a kind of each place that one mistake can nest in.
  return steps && { needs, summary: `wrong ${formatPattern(steps.slice(0, 1))} in a value of type ${needs}` };
}

export function verdict(one: Case, answer: string | Fault): Problem | undefined {
  if (typeof answer !== 'string') return faultProblem(answer);
  const mistake = mistakeIn(answer, one);
  return (
    mistake && {
      ...mistake,
      details: [
        ['expected', stringify(one.expected)],
        ['found', answer],
      ],
    }
  );
}

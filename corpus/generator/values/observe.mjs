// Asks a compiler what it prints for each term, and what the term's accessors say.
import { readFileSync } from 'node:fs';
import { accepts, exported } from '../compilers/index.js';
import { isSince } from '../ranges.mjs';
import { mapMembers, plainest, readable, rounded } from './losses.mjs';
import { Description, Question } from './terms.mjs';

const preamble = readFileSync(new URL('describe.typ', import.meta.url), 'utf8');

function resolve(value, release, answer) {
  const inner = (part) => resolve(part, release, answer);
  if (value instanceof Question)
    return answer(value instanceof Description ? value.source : `describe(${value.source})`);
  if (typeof value === 'function') return inner(value(release, inner));
  if (Array.isArray(value)) return value.map(inner);
  return typeof value === 'object' && value !== null ? mapMembers(value, inner) : value;
}

function questionsOf(term, release) {
  const questions = new Set();
  resolve(term.value, release, (question) => void questions.add(question));
  return [...questions];
}

/** Before 0.10 no function makes a stroke, so a line does. */
const runnable = (release, expression) =>
  isSince(release, '0.10') || !expression.includes('stroke(')
    ? expression
    : `{ let stroke(members) = line(stroke: members).stroke; ${expression} }`;

/** Whether the release can export each term. */
export const acceptsTerms = (release, terms) =>
  accepts(
    release,
    terms.map(({ source }) => runnable(release, source)),
  );

/** For each term its `string`, its `value`, and `as` where a simpler value prints the same. */
export async function observe(release, terms) {
  const questions = terms.map((term) => questionsOf(term, release));
  const expressions = terms.map(({ source }, index) =>
    runnable(release, `(${[source, ...questions[index]]},)`),
  );
  const results = await exported(release, expressions, { preamble });
  return terms.map((term, index) => {
    const [string, ...answers] = results[index];
    const written = resolve(term.value, release, (question) => answers[questions[index].indexOf(question)]);
    const value = readable(written, release);
    const as = plainest(value, release) === value ? undefined : value.type;
    return { string, as, value: rounded(value, release) };
  });
}

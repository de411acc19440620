// Runs the compiler for `--resolve`: once beside the plain command, and again if there is text to be noted.
import { printString } from '../../../grammar/forms/string.js';
import type { Notice } from '../../io/input-error.js';
import { probe } from '../probe.js';
import { codeOf, dataOf, type Session } from '../question.js';
import { answerInWrapper } from '../wrapper.js';
import elements from './elements.typ';
import notes from './notes.typ';
import settings from './settings.typ';
import { hasText, type Findings, type Said, type Survey, type SurveyNode } from './survey.js';
import survey from './survey.typ';
import twins from './twins.typ';
import unshown from './unshown.typ';

/** What the compiler told about the content in the data. */
export interface Resolution {
  /** From a run that leaves the layout alone. */
  first?: Findings;
  /** From the runs that note text, and ask about styles that only the top of a document can hold. */
  later: Findings[];
  /** Whether the document has pages, and not another target. */
  isPaged: boolean;
  /** Whether the data is one value, and not an array with an item for each owner. */
  isOne: boolean;
  notices: Notice[];
}

const saidLine = /assertion failed: typst-repr-says:([^\n]*)/g;

type Outcome = { findings?: Findings; failure?: string };

const isShown = ({ subject, twins }: SurveyNode): boolean => (subject ?? twins) !== undefined;

async function run(session: Session, files: string[], rules: string, expression: string): Promise<Outcome> {
  const definitions = [probe, ...files.map(codeOf), rules].join('\n');
  const { answer, failure, isBehind, diagnostics } = await answerInWrapper<Survey>(
    session,
    definitions,
    expression,
  );
  if (!answer) return { failure };
  const said = Array.from(diagnostics.matchAll(saidLine), ([, json]) => JSON.parse(json!) as Said);
  return { findings: { ...answer, said, isBehind } };
}

/** Typst code for the selector, and for the elements whose field the data is. */
function originOf({ question }: Session): { target: string; owners: string } {
  if (!('selector' in question)) return { target: 'none', owners: '()' };
  const field = question.flags.get('field');
  const matched = dataOf({ ...question, flags: question.flags.without('field', 'one') });
  return {
    target: `eval(${printString(question.selector)})`,
    owners: field === undefined ? '()' : `${matched}.filter(it => it.has(${printString(field)}))`,
  };
}

/** By holder, the indexes of the references and contexts in it that have to be evaluated there. */
function unshownIn({ nodes, held = {} }: Findings): Map<number, number[]> {
  const wanted = new Map<number, number[]>();
  for (const key of new Set(nodes.map((node) => (node.role === 'cite' ? undefined : node.held))))
    for (const [holder, index] of key === undefined ? [] : held[key]!)
      (wanted.get(holder) ?? wanted.set(holder, []).get(holder)!).push(index);
  return wanted;
}

const arrayOf = (numbers: readonly number[] = []): string =>
  `(${numbers.map((number) => `${number},`).join('')})`;

async function askInContext(session: Session): Promise<Outcome[]> {
  const { identity, question } = session;
  const { target, owners } = originOf(session);
  const ask = (body: string, { before = '', isFirst = false } = {}): Promise<Outcome> =>
    run(
      session,
      [elements, settings, notes, twins, unshown, survey],
      `let target = showable(${target})\nlet body = ${body}`,
      `{ ${before}survey(data, ${owners}, target, ${'expression' in question ? 'data' : 'none'}, is-first: ${isFirst}) }`,
    );
  const first = await ask('noting-settings(target, body)', { isFirst: true });
  if (!first.findings) return [first];

  const { nodes, styles, isBehind } = first.findings;
  const late = isBehind ? [] : nodes.filter(({ role }) => hasText(role));
  const pageQuestions = styles!.includes(null) ? ' + context page-questions(data())' : '';
  // Where these questions add pages, they must not share a run with the text.
  const areApart = late.length === 0 || identity.has('strayPage');
  const outcomes = [first];
  if (late.length > 0) {
    const wanted = unshownIn(first.findings);
    const noted = late.filter((node) => isShown(node) || node.role === 'cite');
    const holders = [...wanted].map(([holder, indexes]) => `"${holder}": ${arrayOf(indexes)}`).join(', ');
    let body = holders ? `evaluating-values((${holders}), body)` : 'body';
    if (noted.length > 0) body = `noting-text(${noted.some(({ role }) => role === 'context')}, ${body})`;
    const before = `evaluate-in(0, data, ${question.input === undefined}, ${arrayOf(wanted.get(0))}); `;
    outcomes.push(await ask(areApart ? body : body + pageQuestions, { before }));
  }

  const uncited = outcomes[1]?.findings?.nodes.filter((node) => node.role === 'cite' && !isShown(node)) ?? [];
  if (uncited.length > 0 && question.input !== undefined)
    outcomes.push(await ask(`showing-citations(${arrayOf(uncited.map(({ index }) => index))}, data, body)`));
  if (pageQuestions && areApart) outcomes.push(await ask(`body${pageQuestions}`));
  return outcomes;
}

/** It rejects only if it is aborted. Whatever else goes wrong becomes a notice. */
export async function askResolved(session: Session): Promise<Resolution> {
  const { identity, question } = session;
  const notices: Notice[] = [];
  const [first, ...later] = identity.has('context')
    ? await askInContext(session)
    : identity.has('probe')
      ? [await run(session, [elements], '', 'early-survey(data)')]
      : [];
  if (!identity.has('context'))
    notices.push({
      reason: `Typst ${identity.version} can resolve ${first ? 'only the places and numbers of matched elements, and the kinds of items' : 'nothing'}`,
      hint: 'references, contexts and styles take a Typst that has `context`',
    });
  if (first?.failure !== undefined) notices.push({ reason: `nothing is resolved: ${first.failure}` });
  return {
    first: first?.findings,
    later: later.flatMap(({ findings }) => findings ?? []),
    isPaged: (question.flags.get('target') ?? 'paged') === 'paged',
    isOne: question.flags.has('one'),
    notices,
  };
}

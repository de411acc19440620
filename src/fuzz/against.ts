// Tests another reader through the line protocol.
import { ask, type Answers, type Patience } from './ask.js';
import { batchesOfCases, caseFor, type Case } from './cases.js';
import { runReader, type Reader } from './reader-process.js';
import type { Plan } from './samples.js';
import { maxFindings, Scoreboard, type Failure, type Finding } from './scoreboard.js';
import { shrink } from './shrink.js';
import { expectedType, faultProblem, faultSummaries, verdict } from './verdict.js';

const batchSize = 10_000;
const maxFaults = 3;
/** For finding the strings that break a reader, and again for shrinking. */
const patienceSeconds = 30;

/** Tells whether the time is up. It runs from the first time that it is asked. */
function countdown(seconds: number): () => boolean {
  let end: number | undefined;
  return () => Date.now() > (end ??= Date.now() + seconds * 1000);
}

const breaksReader = ({ failure }: Finding): boolean =>
  Object.values(faultSummaries).includes(failure.summary);

export async function checkReader(
  reader: Reader,
  plan: Plan,
  onProgress: (text: string) => void,
): Promise<Scoreboard> {
  const board = new Scoreboard(plan.scope.families);
  const answersTo = (cases: Case[], patience: Patience, activity: string): Promise<Answers> => {
    const run = (texts: string[]): ReturnType<typeof runReader> => {
      const show = (count: number): void => onProgress(`${activity}: ${count} of ${texts.length} answers`);
      show(0);
      return runReader(reader, texts, show);
    };
    return ask(
      run,
      cases.map(({ text }) => text),
      patience,
    );
  };

  const patience = { maxFaults, isOutOfTime: countdown(patienceSeconds + 4 * reader.timeoutSeconds) };
  let batchNumber = 0;
  for (const cases of batchesOfCases(plan, batchSize)) {
    const { byText, unexplained } = await answersTo(cases, patience, `batch ${++batchNumber}`);
    for (const one of cases) {
      const answer = byText.get(one.text);
      if (answer !== undefined) board.record(one.family, one.text, verdict(one, answer));
    }
    board.stoppedBy = unexplained && faultProblem(unexplained);
    board.isIncomplete = byText.size < cases.length;
    if (board.stoppedBy || board.isIncomplete) break;
  }

  const isOutOfTime = countdown(patienceSeconds);
  async function shrinkTogether(findings: Finding[], maxFaults: number): Promise<void> {
    const admitted = new Map<string, Case>();
    await shrink(findings, {
      isOutOfTime,
      admits(text, { family, needs }) {
        const one = caseFor(text, family, plan.scope);
        if (one?.family !== family || (needs !== undefined && needs !== expectedType(one))) return false;
        admitted.set(text, one);
        return true;
      },
      async check(texts) {
        const cases = texts.map((text) => admitted.get(text)!);
        const { byText } = await answersTo(cases, { maxFaults, isOutOfTime }, 'shrinking');
        return cases.flatMap((one): Failure[] => {
          const answer = byText.get(one.text);
          const problem = answer === undefined ? undefined : verdict(one, answer);
          return problem ? [{ ...problem, family: one.family, text: one.text }] : [];
        });
      },
    });
  }

  if (board.stoppedBy) return board;
  const shown = board.findings.slice(0, maxFindings);
  await shrinkTogether(
    shown.filter((finding) => !breaksReader(finding)),
    maxFaults,
  );
  // Candidates go simplest first, so the first one that breaks the reader is the one to keep.
  for (const finding of shown.filter(breaksReader)) await shrinkTogether([finding], 1);
  return board;
}

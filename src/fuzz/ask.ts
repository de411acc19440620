// Gets a reader's answers, and finds the strings that break it. A reader may buffer its output, so the first
// unanswered string is only a suspect: a string is blamed once it breaks the reader on its own.
import type { Fault, Run } from './reader-process.js';

export interface Answers {
  /** The line that each string got, or how it broke the reader. A string is absent if the reader was given up on. */
  byText: Map<string, string | Fault>;
  /** A fault that no one string is to blame for. */
  unexplained?: Fault;
}

export interface Patience {
  /** How many strings may crash the reader before the rest are left out. */
  maxFaults: number;
  isOutOfTime(): boolean;
}

/** A crash or a hang leaves the earlier lines in step with their strings; a line too few or too many may not. */
const keepsStep = ({ kind }: Fault): boolean => kind === 'crash' || kind === 'hang';

function split(texts: string[], parts: number): string[][] {
  const size = Math.ceil(texts.length / parts);
  return Array.from({ length: parts }, (_, part) => texts.slice(part * size, (part + 1) * size)).filter(
    (part) => part.length > 0,
  );
}

export async function ask(
  run: (texts: string[]) => Promise<Run>,
  texts: string[],
  patience: Patience,
): Promise<Answers> {
  const byText: Answers['byText'] = new Map();
  const queue = [texts];
  let unexplained: Fault | undefined;
  let blamed = 0;

  for (let batch; (batch = queue.shift());) {
    const { lines, fault } = await run(batch);
    const answered = !fault || keepsStep(fault) ? lines : [];
    for (const [index, line] of answered.entries()) byText.set(batch[index]!, line);
    if (!fault) continue;

    const isFirst = batch === texts;
    const always = isFirst ? (await run([])).fault : undefined;
    if (always)
      return { byText, unexplained: { ...always, detail: `${always.detail}, even on an empty input` } };

    if (batch.length === 1) {
      byText.set(batch[0]!, fault);
      // Each further hang would cost several timeouts, and each further miscount a whole search.
      if (++blamed === patience.maxFaults || fault.kind !== 'crash') break;
    } else {
      unexplained ??= fault;
      const rest = batch.slice(answered.length);
      const suspects = isFirst || answered.length > 0 ? rest.splice(0, 1) : [];
      // A part that hangs costs a timeout and one that passes costs little, so there the parts are many.
      queue.unshift(...split(suspects, 1), ...split(rest, fault.kind === 'hang' ? 16 : 2));
    }
    if (patience.isOutOfTime()) break;
  }
  return { byText, unexplained: blamed > 0 ? undefined : unexplained };
}

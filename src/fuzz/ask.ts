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
  /** How many strings may break the reader before the rest are left out. */
  maxFaults: number;
  isOutOfTime(): boolean;
}

/** A crash or a hang leaves the earlier lines in step with their strings; a line too few or too many may not. */
const keepsStep = ({ kind }: Fault): boolean => kind === 'crash' || kind === 'hang';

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
    if (always) return { byText, unexplained: always };

    if (batch.length === 1) {
      byText.set(batch[0]!, fault);
      // Each further hang would cost several timeouts.
      if (++blamed === patience.maxFaults || fault.kind === 'hang') break;
    } else {
      unexplained ??= fault;
      const rest = batch.slice(answered.length);
      const cut = isFirst || answered.length > 0 ? 1 : Math.ceil(rest.length / 2);
      queue.unshift(...[rest.slice(0, cut), rest.slice(cut)].filter((part) => part.length > 0));
    }
    if (patience.isOutOfTime()) break;
  }
  return { byText, unexplained: blamed > 0 ? undefined : unexplained };
}

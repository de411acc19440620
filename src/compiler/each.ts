// One question about many documents: compilers run side by side, and the replies come in the documents' order.
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { show } from '../base/errors.js';
import { ask } from './ask.js';
import { asFile, type Document } from './documents.js';
import { CompilerError, isAboutPackage } from './errors.js';
import type { Identity } from './identify.js';
import type { Launch } from './process.js';
import type { Topic } from './question.js';
import type { Reply } from './reply.js';
import { Slots } from './slots.js';

export type Outcome = { file: string } & (
  { reply: Reply; error?: undefined } | { reply?: undefined; error: CompilerError }
);

/** How many documents may wait for an earlier one, for each job. This bounds the memory. */
const documentsPerJob = 8;

/** @throws RangeError unless `jobs` is a count, or absent. */
export function jobCount(jobs: unknown = availableParallelism()): number {
  if (Number.isInteger(jobs) && (jobs as number) > 0) return jobs as number;
  throw new RangeError(`expected the number of jobs to be a whole number from 1 on, found ${show(jobs)}`);
}

/** Any other error would strike every document: a missing compiler, or a wrong flag, for which Typst exits with 2. */
const isOwnFault = (error: unknown): error is CompilerError =>
  error instanceof CompilerError && error.code === 'failed' && error.exitCode !== 2;

/** Leaving the loop stops every compiler. @throws CompilerError for a fault that is no single document's. */
export async function* askEach(
  launch: Launch,
  identity: Identity,
  topic: Topic,
  documents: readonly Document[],
  jobs: number,
): AsyncGenerator<Outcome> {
  const stopper = new AbortController();
  const stop = (): void => stopper.abort(launch.signal?.reason);
  const own = { ...launch, signal: stopper.signal, slots: new Slots(jobs) };
  setMaxListeners(0, own.signal);
  launch.signal?.throwIfAborted();
  launch.signal?.addEventListener('abort', stop);

  let hasDownloaded = false;
  async function outcomeOf({ file, error }: Document): Promise<Outcome> {
    if (error) return { file, error };
    const outcome: Outcome = await ask(own, identity, { ...topic, input: asFile(file) }).then(
      (reply) => ({ file, reply }),
      (error: unknown) => (isOwnFault(error) ? { file, error } : Promise.reject(error)),
    );
    hasDownloaded ||= (outcome.reply ?? outcome.error).diagnostics.includes('downloading @');
    return outcome;
  }

  const pending: Promise<Outcome>[] = [];
  try {
    for (let [index, started] = [0, 0]; index < documents.length; index++) {
      for (; started < Math.min(documents.length, index + jobs * documentsPerJob); started++) {
        pending.push(outcomeOf(documents[started]!));
        // It is awaited in its turn.
        pending.at(-1)!.catch(() => {});
      }
      let outcome = await pending.shift()!;
      if (isAboutPackage(outcome.error)) {
        await Promise.allSettled(pending);
        if (hasDownloaded) outcome = await outcomeOf(documents[index]!);
      }
      launch.signal?.throwIfAborted();
      yield outcome;
    }
  } finally {
    launch.signal?.removeEventListener('abort', stop);
    stop();
    await Promise.allSettled(pending);
  }
}

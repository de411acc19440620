// One input, converted and written. Where the output takes the place of the input, it must first pass the guards.
import { formatOfName, type Format } from '../../io/format.js';
import type { Fault, Notice } from '../../io/input-error.js';
import { convertChunks, type Conversion } from '../../io/pipeline.js';
import { lossNotice } from '../../report/notices.js';
import type { Operation } from '../../tree/tree.js';
import { Refusal, warn, writing } from '../terminal/messages.js';
import { Draft } from './draft.js';
import type { InputFlags, OutputFlags } from './flags.js';
import type { Job } from './jobs.js';
import { copyHint, originalOf, type Original } from './original.js';
import { fileSink, standardOutputSink, type Sink } from './sink.js';
import { chunksOf, nameOf } from './source.js';
import type { Spool } from './spool.js';

/** An output that is complete, and is about to replace its input. */
export interface Replacing extends Pick<Conversion, 'onProgress'> {
  file: string;
  output: Spool;
  from: Format;
  to: Format;
}

export interface Task extends Pick<Conversion, 'first' | 'writes' | 'onProgress'> {
  operation: Operation;
  /** Gives what to write in place of each chunk of the converted text. */
  instead?(): Buffer;
  /** Runs before each chunk is written, and may refuse it. */
  check?(): void;
  /** A sign that the input is not what the command takes it for. It is a warning, and a refusal to replace the input. */
  objection?(): Notice | undefined;
  /** Whether there was nothing to convert, so that an input need not be replaced. */
  isUnchanged?(): boolean;
  /** Refuses an output that would lose something of its input. Without it, a task never replaces its input. */
  prove?(replacing: Replacing): Promise<void> | void;
}

type Flags = InputFlags & OutputFlags;

/** What became known while an input was read. */
interface Reading extends Pick<Replacing, 'from' | 'to'> {
  /** What the text of YAML has and the output lacks, such as `comments`. */
  losses: [what: string, place: Fault][];
}

async function convertInto(sink: Sink, file: string, flags: Flags, task: Task): Promise<Reading> {
  const reading: Reading = { from: 'json', to: 'json', losses: [] };
  const conversion: Conversion = {
    ...flags,
    first: task.first,
    writes: task.writes,
    onProgress: task.onProgress,
    to: flags.to ?? (flags.output === undefined ? undefined : formatOfName(flags.output)),
    onFormats: (from, to) => Object.assign(reading, { from, to }),
    onLoss: (...loss) => reading.losses.push(loss),
  };
  for await (const chunk of convertChunks(chunksOf(file), file, task.operation, conversion)) {
    task.check?.();
    await sink.write(task.instead?.() ?? chunk);
  }
  return reading;
}

async function writeCopy({ file, target }: Job, flags: Flags, task: Task): Promise<void> {
  const template = flags.outDir === undefined ? undefined : file;
  const sink = target === undefined ? standardOutputSink() : fileSink(target, template);
  try {
    const { losses } = await convertInto(sink, file, flags, task);
    for (const loss of losses) warn(lossNotice(...loss), nameOf(file));
    const objection = task.objection?.();
    if (objection) warn(objection, nameOf(file));
    await sink.commit();
  } finally {
    sink.discard();
  }
}

async function replace(original: Original, { file }: Job, flags: Flags, task: Task): Promise<void> {
  if (!task.prove)
    throw new Refusal({ reason: 'the output would replace the input', hint: 'name another file' });
  const draft = await writing(original.file, () => new Draft(original.file));
  try {
    const {
      from,
      to,
      losses: [loss],
    } = await convertInto(draft, file, flags, task);
    if (from === to && !flags.pretty && !flags.compact && task.isUnchanged?.()) return;
    original.requireWritable();
    if (loss) {
      const [what, place] = loss;
      throw new Refusal({
        ...place,
        reason: `expected YAML without ${what}: replacing the file would lose that`,
        hint: copyHint,
      });
    }
    const objection = task.objection?.();
    if (objection) throw new Refusal(objection);
    try {
      await task.prove({ file: original.file, output: draft.content, from, to, onProgress: task.onProgress });
    } finally {
      // A change of the file is the better explanation of a proof that fails.
      original.requireUntouched();
    }
    await draft.commit(() => original.requireUntouched());
  } finally {
    draft.discard();
  }
}

export function writeJob(job: Job, flags: Flags, task: Task): Promise<void> {
  const original = originalOf(job, flags.inPlace);
  return original ? replace(original, job, flags, task) : writeCopy(job, flags, task);
}

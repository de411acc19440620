// What `upgrade` and `downgrade` share: one input, converted and written.
import { formatOfName } from '../../io/format.js';
import { ReprInputError } from '../../io/input-error.js';
import type { Operation } from '../../tree/tree.js';
import { render, tell } from '../terminal/messages.js';
import type { InputFlags, OutputFlags } from './flags.js';
import type { Job } from './jobs.js';
import { convert, type Conversion } from './pipeline.js';
import { fileSink, standardOutputSink } from './sink.js';
import { nameOf } from './source.js';

interface Task extends Pick<Conversion, 'writes' | 'onProgress'> {
  operation: Operation;
  /** Runs before each chunk is written, and may refuse it. */
  check?(): void;
  /** Whether the output would only repeat the input. */
  isUnchanged?(): boolean;
}

export async function writeJob(
  { file, target }: Job,
  flags: InputFlags & OutputFlags,
  task: Task,
): Promise<void> {
  const sink =
    target === undefined
      ? standardOutputSink()
      : fileSink(target, flags.outDir === undefined ? undefined : file);
  const to = flags.to ?? (flags.output === undefined ? undefined : formatOfName(flags.output));
  const isUnchanged = (): boolean =>
    Boolean(flags.inPlace && !flags.pretty && !flags.compact && task.isUnchanged?.());
  function onLoss(what: string): void {
    if (what !== 'comments' || isUnchanged()) return;
    if (flags.inPlace)
      throw new ReprInputError('expected YAML without comments, which --in-place would lose', {
        hint: 'write a copy with -o or --out-dir',
      });
    tell(render('warning', 'the comments of this YAML are not in the output', nameOf(file)));
  }
  try {
    for await (const chunk of convert(file, task.operation, { ...flags, ...task, to, onLoss })) {
      task.check?.();
      await sink.write(chunk);
    }
    if (!isUnchanged()) await sink.commit();
  } finally {
    sink.discard();
  }
}

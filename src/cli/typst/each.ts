// `--each`: one question about many documents, and one dictionary of their results.
import { isatty } from 'node:tty';
import { plural } from '../../base/text.js';
import { documentsOf, type Document } from '../../compiler/documents.js';
import { askEach, jobCount, type Outcome } from '../../compiler/each.js';
import { identify } from '../../compiler/identify.js';
import type { Topic } from '../../compiler/question.js';
import type { Reply } from '../../compiler/reply.js';
import { joined } from '../../compiler/tagged-data.js';
import { formatOfName } from '../../io/format.js';
import { summarize } from '../files/batch.js';
import { writeAll } from '../files/sink.js';
import { standardInput } from '../files/source.js';
import { wantsRendering } from '../rendering.js';
import {
  fromFlags,
  inFile,
  isClosedPipe,
  render,
  renderError,
  tell,
  UsageError,
} from '../terminal/messages.js';
import { isColored, Progress } from '../terminal/terminal.js';
import { launchOf, requireOtherTarget, targetOf, withCompiler } from './call.js';
import { dictionaryChunks, type Entry } from './dictionary.js';
import { resolves, type CallFlags } from './flags.js';
import { Output } from './output.js';

/** Turns replies into entries, and tells of each document's failure and warnings. */
class Results {
  readonly failed: string[] = [];
  private readonly progress = new Progress();

  constructor(
    private readonly total: number,
    private readonly output: Output,
  ) {}

  async *entriesOf(outcomes: AsyncIterable<Outcome>): AsyncGenerator<Entry> {
    let done = 0;
    try {
      for await (const { file, reply, error } of outcomes) {
        const json = reply && (await this.jsonOf(file, reply));
        if (error) {
          const isTold = error.message === error.diagnostics.trim();
          this.tell(
            error.diagnostics + render('error', isTold ? 'Typst failed' : error.message, file, error),
          );
        }
        if (json) yield [file, json];
        else this.failed.push(file);
        this.progress.update(`${++done}/${this.total} documents: ${file}`);
      }
    } finally {
      this.progress.clear();
    }
  }

  private async jsonOf(file: string, reply: Reply): Promise<Buffer | undefined> {
    this.tell(reply.diagnostics);
    try {
      const { chunks, notices } = await this.output.convert(reply, file, { to: 'json', compact: true });
      const json = await joined(chunks);
      for (const notice of notices()) this.tell(render('warning', notice.reason, file, notice));
      return json;
    } catch (error) {
      this.tell(renderError(error, file));
      return undefined;
    }
  }

  private tell(text: string): void {
    if (!text) return;
    this.progress.clear();
    tell(text);
  }
}

/** Under `--raw`, a result is no JSON but lines of text. */
async function* linesOf(entries: AsyncIterable<Entry>): AsyncGenerator<Buffer> {
  for await (const [, lines] of entries) yield lines;
}

function jobsOf({ flags }: Topic): number {
  const given = flags.get('jobs');
  return fromFlags(() => jobCount(given !== undefined && /^\d+$/.test(given) ? Number(given) : given));
}

/** As a bare object, a dictionary with one of these keys could pass for content or for a value. */
const couldBeMistaken = (documents: readonly Document[]): boolean =>
  documents.some(({ file }) => file === 'func' || file === 'type');

/** Asks the compiler about each document that `paths` name, and writes the results. Gives the exit code. */
export async function callTypstOnEach(
  asked: Topic,
  paths: readonly string[],
  flags: CallFlags,
): Promise<number> {
  if (paths.includes(standardInput)) throw new UsageError('expected files for --each, found standard input');
  if (paths.includes('')) throw new UsageError('expected a path, found an empty string');
  const [launch, target, jobs] = [launchOf(flags), targetOf(flags), jobsOf(asked)];
  const format = fromFlags(() => asked.flags.format);
  const topic = {
    ...asked,
    flags: asked.flags.without('jobs'),
    resolves: resolves(flags),
    isColored: isColored(),
  };
  const documents = documentsOf(paths);
  for (const { file } of documents) await inFile(file, () => requireOtherTarget(file, target));

  return withCompiler(async () => {
    const identity = await identify(launch);
    const output = await Output.of(identity, format, flags);
    const results = new Results(documents.length, output);
    const entries = results.entriesOf(askEach(launch, identity, topic, documents, jobs));
    const to = flags.to ?? formatOfName(target ?? '') ?? format;
    const isPlain = (flags.plainDictionaries || wantsRendering(flags)) && !couldBeMistaken(documents);
    const chunks = flags.raw
      ? linesOf(entries)
      : dictionaryChunks(entries, { to, pretty: flags.pretty, isPlain });
    try {
      // On a terminal, the line of progress would overwrite the results so far.
      await writeAll(target === undefined && isatty(1) ? [await joined(chunks)] : chunks, target);
    } catch (error) {
      // A reader that leaves early does not undo the failures so far.
      if (!isClosedPipe(error) || results.failed.length === 0) throw error;
    }
    const done = plural(documents.length - results.failed.length, 'document');
    const summary = output.finish();
    const inputs = documents.map(({ file }) => ({ file, relative: file }));
    return summarize(inputs, results.failed, summary && `${done} ${summary}`);
  });
}
